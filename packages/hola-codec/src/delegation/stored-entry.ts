import { IdclawError } from '@idclaw/error-envelope';
import type { Passport, Tenure } from '@idclaw/rodit-passport';
import type { DelegationScope, DelegationStore } from '../delegation-store.js';
import type { Authority } from '../verify/verifier.js';
import { type Entry, parseEntry, withRevocation } from './entry.js';
import {
  foldedUpTo,
  foldRevocation,
  MAX_ATTEMPTS,
  NEVER_REFUSED,
  roomOfRevocations,
  takeRevocationSlot,
  tooBusy,
} from './unseen-revocations.js';

const MAX_IDS_WITH_RECORDS = 10_000;

/** All that can end the delegations of one id. */
export interface KnownEntry {
  entry: Entry;
  lostAt: number | null;
  tenure: Tenure | undefined;
}

export const scopeOf = ({ tokenId, ownerId }: Passport) => ({ tokenId, ownerId });

/** An id with no entry counts as revoked at the folded date, and a new entry inherits that. */
async function load(store: DelegationStore, scope: DelegationScope, delegateId: string) {
  const { value, lostAt } = await store.read(scope, delegateId);
  const entry = parseEntry(value);
  if (value === null) entry.revokedAt = await foldedUpTo(store, scope);
  return { value, entry, lostAt };
}

export async function readEntry(
  { delegations, registry }: Authority,
  passport: Passport,
  id: string,
): Promise<KnownEntry> {
  const tenure = await registry.tenureOf?.(passport);
  const stored = delegations && (await load(delegations, scopeOf(passport), id.toUpperCase()));
  return { entry: stored?.entry ?? parseEntry(null), lostAt: stored?.lostAt ?? null, tenure };
}

/** Applies a change to the latest entry, again if another writer came between. */
export async function changeEntry(
  authority: Authority & { delegations: DelegationStore },
  passport: Passport,
  id: string,
  change: (known: KnownEntry) => Entry,
): Promise<KnownEntry> {
  const { delegations: store, registry } = authority;
  const scope = scopeOf(passport);
  const delegateId = id.toUpperCase();
  const tenure = await registry.tenureOf?.(passport);
  let maxEntries = MAX_IDS_WITH_RECORDS;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { value: expected, entry: before, lostAt } = await load(store, scope, delegateId);
    const entry = change({ entry: before, lostAt, tenure });
    const value = JSON.stringify(entry);
    if (value === JSON.stringify(before)) return { entry, lostAt, tenure };

    const outcome = await store.write(scope, { delegateId, value, expected, maxEntries });
    if (outcome === 'written') {
      // A revocation that was folded while this entry was on its way may have been of this id.
      const folded = expected === null ? await foldedUpTo(store, scope) : null;
      if (folded === null || folded === before.revokedAt) return { entry, lostAt, tenure };
      return { entry: await revokeEntry(store, passport, id, folded), lostAt, tenure };
    }
    if (outcome === 'full') {
      const allowed = MAX_IDS_WITH_RECORDS + (await roomOfRevocations(store, scope));
      if (allowed <= maxEntries) {
        const message = `This passport has records for ${MAX_IDS_WITH_RECORDS} delegate ids. Reuse one of them.`;
        throw new IdclawError('DELEGATION_LIMIT_REACHED', message);
      }
      maxEntries = allowed;
    }
  }
  throw tooBusy();
}

/** No bound refuses this, and it needs no registry. */
export async function revokeEntry(
  store: DelegationStore,
  passport: Passport,
  id: string,
  now: number,
): Promise<Entry> {
  const scope = scopeOf(passport);
  const delegateId = id.toUpperCase();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { value: expected, entry: before } = await load(store, scope, delegateId);
    const entry = withRevocation(before, now);
    const value = JSON.stringify(entry);
    if (value === expected) return entry;
    if (expected === null && !(await takeRevocationSlot(store, scope, delegateId))) {
      await foldRevocation(store, scope, now);
      // The folded date does not reach an entry that was made meanwhile.
      if ((await store.read(scope, delegateId)).value === null) return entry;
      continue;
    }
    const write = { delegateId, value, expected, ...NEVER_REFUSED };
    if ((await store.write(scope, write)) === 'written') return entry;
  }
  throw tooBusy();
}
