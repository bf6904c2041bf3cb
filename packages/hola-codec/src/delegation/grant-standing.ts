import { encodeBase64Url } from '@idclaw/near-keys';
import { MAX_AHEAD_MS } from '../line/format.js';
import { type DelegationVerdict, endOf, type SignedGrant } from './entry.js';
import type { KnownEntry } from './stored-entry.js';

export const isSameGrant = (one: SignedGrant, other: SignedGrant) =>
  one.grantId === other.grantId &&
  one.issuedAt === other.issuedAt &&
  one.publicKey === other.publicKey;

/** Judges a grant that the current owner signed. What ends a record of its id ends it too. */
export function grantStanding(
  grant: SignedGrant,
  known: KnownEntry,
  now: number,
): DelegationVerdict {
  if (grant.issuedAt > now + MAX_AHEAD_MS) return 'invalid';
  const kept = known.entry.grants?.find((other) => isSameGrant(grant, other));
  const end = endOf({ signedAt: grant.issuedAt, registeredAt: kept?.registeredAt }, known);
  if (end) return end;
  // What was kept before the passport came back has ended, whatever its date.
  if (kept && kept.keptAt < (known.tenure?.since ?? 0)) return 'revoked';
  return now >= grant.expiresAt ? 'expired' : 'valid';
}

export function judgeKeptGrant(
  grant: SignedGrant,
  known: KnownEntry,
  { ownerKeys, now }: { ownerKeys: readonly Uint8Array[]; now: number },
): DelegationVerdict {
  const isOwners = ownerKeys.some((key) => encodeBase64Url(key) === grant.signedBy);
  return isOwners ? grantStanding(grant, known, now) : 'invalid';
}
