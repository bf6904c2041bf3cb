import { IdclawError } from '@idclaw/error-envelope';
import {
  type Authority,
  type DelegationStore,
  type DelegationSummary,
  grantStatus,
  keepGrant,
} from '@idclaw/hola-codec';
import { encodeBase64Url } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import { signerAmong } from '../jwt/signed-jwt.js';
import { type Grant, invalidGrant, parseGrant } from './read-grant.js';

type GrantAuthority = Authority & { delegations: DelegationStore };

const ENDINGS: Record<string, string> = {
  expired: 'has expired',
  revoked: 'was revoked',
  invalid: 'is dated more than 30 s ahead',
};

async function checkSignature(
  { grant, jwt, text }: ReturnType<typeof parseGrant>,
  passport: Passport,
  { registry, verifySignature }: Authority,
) {
  const ownerKeys = await registry.ownerKeys(passport.ownerId);
  const ownerKey = await signerAmong(jwt, ownerKeys, verifySignature);
  if (!ownerKey) throw invalidGrant("No current key of the passport's owner signed the grant.");
  const { tokenId: _, publicKey, ...terms } = grant;
  const keys = { publicKey: encodeBase64Url(publicKey), signedBy: encodeBase64Url(ownerKey) };
  return { ownerKey, signed: { ...terms, ...keys, jwt: text } };
}

/**
 * Checks that a passport's current owner signed a grant, and that it has neither expired nor been
 * revoked. Otherwise it throws `DELEGATION_INVALID`. `signedBy` is the owner's key.
 *
 * @example
 * const { resources, scopes } = await verifyGrant(grant, passport, { registry, delegations });
 */
export async function verifyGrant(
  grant: string,
  passport: Passport,
  authority: GrantAuthority,
): Promise<Grant & { signedBy: Uint8Array }> {
  const parsed = parseGrant(grant);
  if (parsed.grant.tokenId !== passport.tokenId) {
    throw invalidGrant('The grant is for another passport.');
  }
  const { ownerKey, signed } = await checkSignature(parsed, passport, authority);
  const status = await grantStatus(signed, passport, authority);
  if (status === 'valid') return { ...parsed.grant, signedBy: ownerKey };
  const message = `The grant ${ENDINGS[status]}. Ask the passport's holder for a new one.`;
  throw new IdclawError('DELEGATION_INVALID', message, { details: { status } });
}

/**
 * Adds a grant to a holder's list of delegations. Call it only for a caller who has proven to hold
 * the passport. After a revocation it takes a newly signed grant: any other is
 * `DELEGATION_INVALID`, with the earliest `iat` that would do in `details.datedFrom`.
 *
 * @example
 * const { grants } = await registerGrant(body.grant, caller.passport, { registry, delegations });
 */
export async function registerGrant(
  grant: unknown,
  holder: Passport,
  authority: GrantAuthority,
): Promise<DelegationSummary> {
  const parsed = parseGrant(grant);
  if (parsed.grant.tokenId !== holder.tokenId) {
    throw new IdclawError('PERMISSION_DENIED', 'The grant is for another passport.');
  }
  const { signed } = await checkSignature(parsed, holder, authority);
  return keepGrant(signed, holder, authority);
}
