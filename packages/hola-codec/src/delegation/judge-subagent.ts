import { isIdclawError } from '@idclaw/error-envelope';
import { encodeBase64Url } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import type { Authority } from '../verify/verifier.js';
import { type DelegationVerdict, keptFor, type SignedRecord, standingOf } from './entry.js';
import { type DelegationRecord, keyOf, parseDelegation, signerOf } from './record.js';
import { type KnownEntry, readEntry } from './stored-entry.js';

interface Claim {
  passport: Passport;
  /** In upper case. */
  delegateId: string;
  publicKey: Uint8Array;
}

function recordFor(claim: Claim, presented: unknown): DelegationRecord | undefined {
  try {
    const record = parseDelegation(presented);
    const isForClaim =
      record.tokenId === claim.passport.tokenId &&
      record.base64HashOrDelegateSignerId.toUpperCase() === claim.delegateId &&
      keyOf(record) === encodeBase64Url(claim.publicKey);
    return isForClaim ? record : undefined;
  } catch (error) {
    if (isIdclawError(error)) return undefined;
    throw error;
  }
}

export function judgeKept(
  { record, signedBy }: SignedRecord,
  { entry, lostAt }: KnownEntry,
  { ownerKeys, now }: { ownerKeys: readonly Uint8Array[]; now: number },
): DelegationVerdict {
  const isOwners = ownerKeys.some((key) => encodeBase64Url(key) === signedBy);
  return isOwners ? standingOf(record, entry, { now, lostAt }) : 'invalid';
}

/** Judges a subagent by the record that it presents, and failing that by the one that is kept. */
export async function judgeSubagent(
  claim: Claim,
  presented: unknown,
  { registry, delegations, verifySignature, clock = Date.now }: Authority,
): Promise<DelegationVerdict> {
  const ownerKeys = await registry.ownerKeys(claim.passport.ownerId);
  const record = presented === undefined ? undefined : recordFor(claim, presented);
  const signedBy = record && (await signerOf(record, ownerKeys, verifySignature));
  const known = await readEntry(delegations, claim.passport, claim.delegateId);
  const now = clock();

  const kept = keptFor(known.entry, encodeBase64Url(claim.publicKey));
  const byKept = kept && judgeKept(kept, known, { ownerKeys, now });
  if (byKept === 'valid') return byKept;
  if (record && signedBy) return judgeKept({ record, signedBy }, known, { ownerKeys, now });
  if (presented !== undefined) return 'invalid';
  if (byKept) return byKept;

  // Where a missing record is only a warning, leaving it out must not undo what ended the id.
  const { revokedAt, expiresAt } = known.entry;
  if (revokedAt !== null) return 'revoked';
  return expiresAt !== null && now >= expiresAt ? 'expired' : 'missing';
}
