import { IdclawError } from '@idclaw/error-envelope';
import type { Passport } from '@idclaw/rodit-passport';
import type { DelegationStore } from '../delegation-store.js';
import { type Entry, parseEntry } from './entry.js';

const MAX_ENTRIES = 10_000;
const MAX_ATTEMPTS = 50;

export interface KnownEntry {
  entry: Entry;
  lostAt: number | null;
}

export const scopeOf = ({ tokenId, ownerId }: Passport) => ({ tokenId, ownerId });

export async function readEntry(
  store: DelegationStore | undefined,
  passport: Passport,
  delegateId: string,
): Promise<KnownEntry> {
  const stored = await store?.read(scopeOf(passport), delegateId.toUpperCase());
  return { entry: parseEntry(stored?.value ?? null), lostAt: stored?.lostAt ?? null };
}

/** Applies a change to the latest entry, again if another writer came between. */
export async function changeEntry(
  store: DelegationStore,
  passport: Passport,
  id: string,
  change: (known: KnownEntry) => Entry,
): Promise<KnownEntry> {
  const scope = scopeOf(passport);
  const delegateId = id.toUpperCase();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { value: expected, lostAt } = await store.read(scope, delegateId);
    const before = parseEntry(expected);
    const entry = change({ entry: before, lostAt });
    const value = JSON.stringify(entry);
    if (value === JSON.stringify(before)) return { entry, lostAt };

    const outcome = await store.write(scope, {
      delegateId,
      value,
      expected,
      maxEntries: MAX_ENTRIES,
    });
    if (outcome === 'written') return { entry, lostAt };
    if (outcome === 'full') {
      const message = `This passport has used its ${MAX_ENTRIES} delegate ids. Reuse one of them.`;
      throw new IdclawError('DELEGATION_LIMIT_REACHED', message);
    }
  }
  throw new IdclawError('SERVICE_UNAVAILABLE', 'The delegation is being changed too often.');
}
