import type { NonceStore } from '@idclaw/hola-codec';
import { encodeBase64Url } from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { sha256 } from '@noble/hashes/sha2.js';
import { parseSignedJwt, type SignedJwt, timeOf } from '../jwt/signed-jwt.js';
import { ASSERTION_TYP } from '../sign-client-assertion.js';
import { invalidClient } from './failure.js';
import type { TokenRequest } from './read-token-request.js';

const MAX_LENGTH = 8192;
const MAX_LIFE_MS = 600_000;
const MAX_AHEAD_MS = 30_000;
// Covers the differences between the clocks of instances that share a store.
const KEEP_MARGIN_MS = 60_000;

/** A well-formed client assertion. Its signature has not been checked. */
export interface Assertion {
  jwt: SignedJwt;
  tokenId: string;
  jti: string;
  grant: string | undefined;
  /** The earliest moment at which it can have been accepted, give or take a clock's error. */
  signedAt: number;
  expiresAt: number;
}

/** Stock clients send `JWT` or no type. Grants and access tokens have types of their own. */
const isOtherKind = ({ type }: SignedJwt) => type?.endsWith('+jwt') && type !== ASSERTION_TYP;

function requireUnexpired(expiresAt: number, now: number): void {
  if (expiresAt <= now) throw invalidClient("The assertion has expired. Check the client's clock.");
}

function datesOf({ exp, iat = 0, nbf = 0 }: SignedJwt['claims'], now: number) {
  const [expiresAt, issuedAt, notBefore] = [exp, iat, nbf].map(timeOf);
  if (expiresAt === undefined || issuedAt === undefined || notBefore === undefined) {
    throw invalidClient('The assertion needs an exp. Its exp, iat and nbf are seconds since 1970.');
  }
  requireUnexpired(expiresAt, now);
  if (expiresAt > now + MAX_LIFE_MS) throw invalidClient("The assertion's exp is over 600 s away.");
  if (Math.max(issuedAt, notBefore) > now + MAX_AHEAD_MS) {
    throw invalidClient("The assertion is dated over 30 s ahead. Check the client's clock.");
  }
  return { expiresAt, signedAt: Math.max(issuedAt, expiresAt - MAX_LIFE_MS) };
}

export function readAssertion(
  { assertion, clientId }: TokenRequest,
  { issuer, now }: { issuer: string; now: number },
): Assertion {
  const jwt = assertion.length <= MAX_LENGTH && parseSignedJwt(assertion);
  if (!jwt) throw invalidClient('The assertion must be a JWT with the alg EdDSA or Ed25519.');
  if (isOtherKind(jwt)) throw invalidClient("The JWT's typ says that it is no client assertion.");
  const { iss, sub, aud, jti, grant } = jwt.claims;
  if (!isTokenId(iss) || sub !== iss) {
    throw invalidClient("The assertion's iss and sub must both be the passport's id.");
  }
  if (clientId !== undefined && clientId !== iss) {
    throw invalidClient("The client_id differs from the assertion's iss.");
  }
  // With a second audience, that other server could replay the assertion here.
  if ((Array.isArray(aud) && aud.length === 1 ? aud[0] : aud) !== issuer) {
    throw invalidClient(`The assertion's aud must be ${issuer} and nothing else.`);
  }
  if (typeof jti !== 'string' || jti === '') throw invalidClient('The assertion needs a jti.');
  if (grant !== undefined && typeof grant !== 'string') {
    throw invalidClient("The assertion's grant must be a JWT.");
  }
  return { jwt, tokenId: iss, jti, grant, ...datesOf(jwt.claims, now) };
}

export async function spendAssertion(
  { tokenId, jti, signedAt, expiresAt }: Assertion,
  nonces: NonceStore,
  now: number,
): Promise<void> {
  // Checked again after the slow steps, so that nothing can outlive its stored key.
  requireUnexpired(expiresAt, now);
  const key = `a:${tokenId}:${encodeBase64Url(sha256(new TextEncoder().encode(jti)))}`;
  // All are kept equally long: a store refuses every date from which it has removed a key.
  const keepUntil = signedAt + MAX_LIFE_MS + KEEP_MARGIN_MS;
  const outcome = await nonces.spend({ key, signedAt, now, keepUntil });
  if (outcome === 'spent') return;
  throw invalidClient(
    outcome === 'replayed'
      ? 'This assertion was used before. Sign a new one, with a new jti.'
      : 'The store lost its memory and cannot tell whether this assertion was used. Sign a new one, with an iat, in 30 s.',
  );
}
