import { encodeBase64Url } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import type { Authority } from '../verify/verifier.js';
import { type DelegationVerdict, keptFor, type SignedRecord, standingOf } from './entry.js';
import { signerOf } from './record.js';
import { type Claim, recordFor } from './record-for.js';
import { type KnownEntry, readEntry } from './stored-entry.js';

export function judgeKept(
  { record, signedBy }: SignedRecord,
  known: KnownEntry,
  { ownerKeys, now }: { ownerKeys: readonly Uint8Array[]; now: number },
): DelegationVerdict {
  const isOwners = ownerKeys.some((key) => encodeBase64Url(key) === signedBy);
  return isOwners ? standingOf(record, known, now) : 'invalid';
}

/** Judges a subagent by the record that it presents, and failing that by the one that is kept. */
export async function judgeSubagent(
  claim: Claim,
  passport: Passport,
  presented: unknown,
  authority: Authority,
): Promise<DelegationVerdict> {
  const { registry, verifySignature, clock = Date.now } = authority;
  const ownerKeys = await registry.ownerKeys(passport.ownerId);
  const record = presented === undefined ? undefined : recordFor(claim, presented);
  const signedBy = record && (await signerOf(record, ownerKeys, verifySignature));
  const known = await readEntry(authority, passport, claim.delegateId);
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
