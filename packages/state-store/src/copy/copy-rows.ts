import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import type { DelegationStore } from '@idclaw/hola-codec';
import type { RecordRow, RecordStore } from '../records.js';
import type { DelegationRow } from '../state-store.js';

const MAX_TRIES = 8;
const maxEntries = Number.MAX_SAFE_INTEGER;

function parseEntry(value: string): Record<string, unknown> | undefined {
  try {
    const entry: unknown = JSON.parse(value);
    return isJsonObject(entry) ? entry : undefined;
  } catch {
    return undefined;
  }
}

function pickTime(pick: (...times: number[]) => number, ...values: unknown[]): number | null {
  const times = values.filter((value) => typeof value === 'number');
  return times.length > 0 ? pick(...times) : null;
}

/**
 * The one place where the store looks inside an entry: the source's records stand, under the later
 * revocation and the earlier expiry of the two.
 */
function merge({ tokenId, value }: DelegationRow, held: string | null): string {
  if (held === null || held === value) return value;
  const [source, target] = [parseEntry(value), parseEntry(held)];
  if (!source || !target) {
    const message = `The stores disagree on a delegation of ${tokenId}, and one entry is unreadable.`;
    throw new IdclawError('STORE_UNUSABLE', message);
  }
  return JSON.stringify({
    ...source,
    expiresAt: pickTime(Math.min, source.expiresAt, target.expiresAt),
    revokedAt: pickTime(Math.max, source.revokedAt, target.revokedAt),
  });
}

async function untilWritten(attempt: () => Promise<string>): Promise<void> {
  for (let tries = 0; tries < MAX_TRIES; tries++) if ((await attempt()) === 'written') return;
  throw new IdclawError('STORE_UNUSABLE', 'The target keeps changing. Stop its servers first.');
}

export const copyDelegation = (row: DelegationRow, to: DelegationStore) =>
  untilWritten(async () => {
    const { delegateId } = row;
    const { value: expected } = await to.read(row, delegateId);
    return to.write(row, { delegateId, value: merge(row, expected), expected, maxEntries });
  });

export const copyRecord = ({ table, key, value }: RecordRow, to: RecordStore) =>
  untilWritten(async () => {
    const { value: expected } = await to.read(table, key);
    if (expected !== null && expected >= value) return 'written';
    return to.write(table, { key, value, expected, maxEntries });
  });
