import { IdclawError } from '@idclaw/error-envelope';
import type { DelegationScope, DelegationStore } from '../delegation-store.js';
import { parseEntry, withRevocation } from './entry.js';

/**
 * Anyone with a JWT can revoke made-up ids, so ids without a record have a bound of their own.
 * Each takes a slot. Once the slots are gone, their revocations are folded into one date, which
 * ends the older records of every id that has no entry.
 */
const MAX_SLOTS = 1000;
const PAGE = 1000;
const FOLDED = 'FOLDED';
const WITHOUT_SLOT = 'WITHOUT-SLOT';

export const NEVER_REFUSED = { maxEntries: Number.MAX_SAFE_INTEGER, isRevocation: true };

/** Each lost race is another writer's progress, so only a faulty store uses these up. */
export const MAX_ATTEMPTS = 1000;
export const tooBusy = () =>
  new IdclawError('SERVICE_UNAVAILABLE', 'The delegation is being changed too often.');

/** No account id has a space, so these are never an owner's scope. */
const slotsOf = (scope: DelegationScope) => ({ ...scope, ownerId: `${scope.ownerId} slots` });
const totalsOf = (scope: DelegationScope) => ({ ...scope, ownerId: `${scope.ownerId} totals` });

export async function takeRevocationSlot(
  store: DelegationStore,
  scope: DelegationScope,
  delegateId: string,
): Promise<boolean> {
  const write = {
    delegateId,
    value: '{}',
    expected: null,
    maxEntries: MAX_SLOTS,
    isRevocation: true,
  };
  return (await store.write(slotsOf(scope), write)) !== 'full';
}

export async function foldedUpTo(store: DelegationStore, scope: DelegationScope) {
  return parseEntry((await store.read(totalsOf(scope), FOLDED)).value).revokedAt;
}

export async function foldRevocation(store: DelegationStore, scope: DelegationScope, now: number) {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { value: expected } = await store.read(totalsOf(scope), FOLDED);
    const value = JSON.stringify(withRevocation(parseEntry(expected), now));
    const write = { delegateId: FOLDED, value, expected, ...NEVER_REFUSED };
    if (value === expected || (await store.write(totalsOf(scope), write)) === 'written') return;
  }
  throw tooBusy();
}

async function countWithoutRecords(store: DelegationStore, scope: DelegationScope) {
  let count = 0;
  let after: string | undefined;
  do {
    const { entries } = await store.list(scope, { limit: PAGE, after });
    count += entries
      .map(({ value }) => parseEntry(value))
      .filter(({ kept, grants }) => kept.length === 0 && !grants).length;
    after = entries[PAGE - 1]?.delegateId;
  } while (after !== undefined);
  return count;
}

/** How many entries were made by a revocation, and so do not count against the records. */
export async function roomOfRevocations(store: DelegationStore, scope: DelegationScope) {
  const slots = (await store.list(slotsOf(scope), { limit: MAX_SLOTS })).entries.length;
  const { value: counted } = await store.read(totalsOf(scope), WITHOUT_SLOT);
  if (counted !== null) return slots + Number(JSON.parse(counted).count);
  // Format 1 has such entries without slots. Counting them reads the whole table, so it is kept.
  const count = Math.max(0, (await countWithoutRecords(store, scope)) - slots);
  const value = JSON.stringify({ count });
  const write = { delegateId: WITHOUT_SLOT, value, expected: null, maxEntries: PAGE };
  await store.write(totalsOf(scope), write);
  return slots + count;
}
