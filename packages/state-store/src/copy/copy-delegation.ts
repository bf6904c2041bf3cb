import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import type { DelegationStore } from '@idclaw/hola-codec';
import type { DelegationRow } from '../state-store.js';

const MAX_TRIES = 8;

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

export async function copyDelegation(row: DelegationRow, to: DelegationStore): Promise<void> {
  const { delegateId } = row;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const { value: expected } = await to.read(row, delegateId);
    const value = merge(row, expected);
    const write = { delegateId, value, expected, maxEntries: Number.MAX_SAFE_INTEGER };
    if ((await to.write(row, write)) === 'written') return;
  }
  throw new IdclawError('STORE_UNUSABLE', 'The target keeps changing. Stop its servers first.');
}
