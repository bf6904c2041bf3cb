import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { isLive, type Passport } from '@idclaw/rodit-passport';
import type { Authority } from '../verify/verifier.js';
import {
  type DelegationStatus,
  keptFor,
  publicStatus,
  type SignedRecord,
  standingOf,
  withRecord,
} from './entry.js';
import { judgeKept } from './judge-subagent.js';
import { keyOf, parseDelegation, signatureOf, signerOf } from './record.js';
import { changeEntry, type KnownEntry, readEntry } from './stored-entry.js';

/** The reply of `POST /api/isauthorizedsigner`. */
export interface SignerAuthorization {
  authorized: boolean;
  tokenId: string;
  base64HashOrDelegateSignerId: string;
  checks: { tokenExists: boolean; tokenActive: boolean; publicKeyAuthorized: boolean };
  failureReasons: (
    | 'token_owner_missing'
    | 'token_suspended'
    | 'owner_public_key_unavailable'
    | 'signature_missing_or_invalid'
    | 'signature_verification_failed'
  )[];
  delegation: { status: DelegationStatus };
}

export async function isActive(
  passport: Passport,
  { trust, clock = Date.now }: Authority,
): Promise<boolean> {
  return isLive(passport, clock()) && !(await trust?.isRevoked(passport.tokenId));
}

async function keepIfValid(
  signed: SignedRecord,
  { passport, ownerKeys }: { passport: Passport; ownerKeys: readonly Uint8Array[] },
  authority: Authority,
): Promise<DelegationStatus> {
  const { delegations, clock = Date.now } = authority;
  const { record } = signed;
  const id = record.base64HashOrDelegateSignerId;
  const keep = (known: KnownEntry) =>
    standingOf(record, known, clock()) === 'valid'
      ? withRecord(known.entry, signed, Math.max(clock(), known.tenure?.since ?? 0))
      : known.entry;
  const changed =
    delegations &&
    (await changeEntry({ ...authority, delegations }, passport, id, keep).catch((error) => {
      // A record that there is no room for still holds when it is presented.
      if (!isIdclawError(error, 'DELEGATION_LIMIT_REACHED')) throw error;
    }));
  const known = changed || (await readEntry(authority, passport, id));
  const now = clock();
  const verdict = standingOf(record, known, now);
  // A subagent whose key was delegated again goes on showing its first record.
  const kept = verdict !== 'invalid' && keptFor(known.entry, keyOf(record));
  return kept && judgeKept(kept, known, { ownerKeys, now }) === 'valid'
    ? 'valid'
    : publicStatus(verdict);
}

/**
 * Checks a delegation record against the passport's current owner, and keeps it if it holds and
 * there is a store. It throws for a malformed record, and `TOKEN_NOT_FOUND`.
 *
 * @example
 * const { authorized } = await authorizeSigner(record, { registry });
 */
export async function authorizeSigner(
  value: unknown,
  authority: Authority,
): Promise<SignerAuthorization> {
  const { registry, verifySignature } = authority;
  const record = parseDelegation(value);
  const { tokenId, base64HashOrDelegateSignerId } = record;
  const passport = await registry.passport(tokenId);
  if (!passport) {
    throw new IdclawError('TOKEN_NOT_FOUND', `No passport has the id ${tokenId}.`, {
      details: { tokenId },
    });
  }
  const isSuspended = await authority.suspensions?.isSuspended(tokenId);
  const tokenActive = !isSuspended && (await isActive(passport, authority));
  const ownerKeys = passport.ownerId ? await registry.ownerKeys(passport.ownerId) : [];
  const signedBy = await signerOf(record, ownerKeys, verifySignature);
  const status =
    signedBy && tokenActive
      ? await keepIfValid({ record, signedBy }, { passport, ownerKeys }, authority)
      : 'invalid';

  const authorized = status === 'valid';
  const reason = () => {
    if (isSuspended) return 'token_suspended';
    if (!passport.ownerId) return 'token_owner_missing';
    if (ownerKeys.length === 0) return 'owner_public_key_unavailable';
    return signatureOf(record) ? 'signature_verification_failed' : 'signature_missing_or_invalid';
  };
  return {
    authorized,
    tokenId,
    base64HashOrDelegateSignerId,
    checks: { tokenExists: true, tokenActive, publicKeyAuthorized: authorized },
    failureReasons: authorized ? [] : [reason()],
    delegation: { status },
  };
}
