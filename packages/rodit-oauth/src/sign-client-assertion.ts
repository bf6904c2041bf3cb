import type { Signer } from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { readGrant } from './grant/read-grant.js';
import { randomJwtId, secondOf, signJwt } from './jwt/signed-jwt.js';

/** The `client_assertion_type` of a token request. */
export const CLIENT_ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

export const ASSERTION_TYP = 'client-authentication+jwt';
// A verifier refuses an older one anyway, and a shorter life would fail on a clock that is behind.
const LIFETIME_SECONDS = 300;

/** A holder with its passport's id, or a subagent with the grant that names its key. */
export type OAuthClient =
  | { signer: Signer; tokenId: string; grant?: string }
  | { signer: Signer; tokenId?: string; grant: string };

/**
 * Signs a client assertion: the JWT that proves a passport's key in one token request. `issuer` is
 * the server's public origin, as its discovery document gives it.
 *
 * @example
 * const assertion = await signClientAssertion({ tokenId, signer }, { issuer: 'https://id.example.com' });
 */
export async function signClientAssertion(
  { signer, tokenId, grant }: OAuthClient,
  { issuer, now = Date.now() }: { issuer: string; now?: number },
): Promise<string> {
  const id = grant === undefined ? tokenId : readGrant(grant).tokenId;
  if (!isTokenId(id)) throw new TypeError('tokenId is a passport id: 12 lower-case letters.');
  if (tokenId !== undefined && tokenId !== id) {
    throw new TypeError('The grant is for another passport.');
  }
  const iat = secondOf(now);
  const exp = iat + LIFETIME_SECONDS;
  const claims = { iss: id, sub: id, aud: issuer, iat, exp, jti: randomJwtId(), grant };
  return signJwt(ASSERTION_TYP, claims, signer);
}
