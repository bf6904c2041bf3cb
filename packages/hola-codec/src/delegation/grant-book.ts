import { IdclawError } from '@idclaw/error-envelope';
import type { Passport } from '@idclaw/rodit-passport';
import type { DelegationStore } from '../delegation-store.js';
import type { Authority } from '../verify/verifier.js';
import { isActive } from './authorize-signer.js';
import {
  type DelegationStatus,
  type Entry,
  keptFor,
  publicStatus,
  type SignedGrant,
} from './entry.js';
import { grantStanding, isSameGrant } from './grant-standing.js';
import { judgeKept } from './judge-subagent.js';
import { needsNewSignature, newFrom } from './new-signature.js';
import { changeEntry, type KnownEntry, readEntry } from './stored-entry.js';
import { type DelegationSummary, summarize } from './summary.js';

const MAX_GRANTS_PER_ID = 8;

type NamedGrant = SignedGrant & { delegateId: string };

const invalid = (message: string) => new IdclawError('DELEGATION_INVALID', message);

/** A session and an old grant must not lift a revocation: that takes the parent's key. */
function requireUsable(grant: SignedGrant, known: KnownEntry, now: number): void {
  const standing = grantStanding(grant, known, now);
  if (standing === 'invalid') throw invalid('The grant is dated more than 30 s ahead.');
  if (now >= grant.expiresAt) throw invalid('The grant has expired.');
  if (standing === 'valid') return;
  const datedFrom = newFrom(known.entry.grantsUpTo ?? -1, known, { extendsExpiry: false, now });
  if (grant.issuedAt < datedFrom * 1000) throw needsNewSignature(datedFrom, 'grant');
}

/** Makes room by dropping the oldest grant, and a valid one only if there is no other. */
function withGrant(grant: SignedGrant, known: KnownEntry, now: number): Entry {
  const { entry, lostAt, tenure } = known;
  const keptAt = Math.max(now, tenure?.since ?? 0);
  // It comes after what is stored, even if another instance's clock is ahead of ours.
  const registeredAt = Math.max(keptAt, entry.revokedAt ?? 0, lostAt ?? 0);
  const others = (entry.grants ?? []).filter((other) => !isSameGrant(grant, other));
  if (others.length >= MAX_GRANTS_PER_ID) {
    const ended = others.findIndex((other) => grantStanding(other, known, now) !== 'valid');
    others.splice(Math.max(ended, 0), 1);
  }
  const grantsUpTo = Math.max(entry.grantsUpTo ?? 0, Math.ceil(grant.issuedAt / 1000));
  return { ...entry, grantsUpTo, grants: [...others, { ...grant, keptAt, registeredAt }] };
}

/**
 * Tells whether a grant has expired, or was ended by a revocation, a transfer or a loss of the
 * store. The caller must have checked its signature, as `@idclaw/rodit-oauth` does.
 *
 * @example
 * await grantStatus(signedGrant, passport, { registry, delegations }); // 'valid'
 */
export async function grantStatus(
  grant: NamedGrant,
  passport: Passport,
  authority: Authority,
): Promise<DelegationStatus> {
  const { clock = Date.now } = authority;
  const known = await readEntry(authority, passport, grant.delegateId);
  return publicStatus(grantStanding(grant, known, clock()));
}

/**
 * Adds a grant to a holder's delegations. The caller must have checked its signature, as
 * `registerGrant` of `@idclaw/rodit-oauth` does.
 *
 * @example
 * const { grants } = await keepGrant(signedGrant, passport, { registry, delegations });
 */
export async function keepGrant(
  { delegateId, ...grant }: NamedGrant,
  holder: Passport,
  authority: Authority & { delegations: DelegationStore },
): Promise<DelegationSummary> {
  const { registry, clock = Date.now } = authority;
  if (!(await isActive(holder, authority))) throw invalid('The passport is not active.');
  const present = { ownerKeys: await registry.ownerKeys(holder.ownerId), now: clock() };
  const known = await changeEntry(authority, holder, delegateId, (before) => {
    const record = keptFor(before.entry, grant.publicKey);
    if (record && judgeKept(record, before, present) === 'valid') {
      throw invalid(
        'This key has a delegation record, which a grant cannot limit. Revoke it, or use a new key.',
      );
    }
    requireUsable(grant, before, present.now);
    return withGrant(grant, before, present.now);
  });
  // A revocation may have overtaken it.
  requireUsable(grant, known, present.now);
  return summarize(delegateId, known, present);
}
