import { errors, type JWTPayload, jwtVerify } from 'jose';
import type { AuthInfo, Caller } from './caller.js';
import type { KeySet } from './fetch-key-set.js';
import type { Rules } from './options.js';

/** How far the issuer's clock may be ahead. A token's end is exact. */
const SKEW_SECONDS = 60;

export const EXPIRED = 'The token has expired.';
export const UNKNOWN_KEY = 'The token is signed with a key that the issuer does not publish.';
export const MALFORMED = 'This is not an access token.';
const EARLY = 'The token is not valid yet. Check the clocks.';
const BY_CLAIM: Record<string, string> = { iss: 'The token is from another issuer.', nbf: EARLY };

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';

function refusalOf(error: unknown): string {
  // Anything else is a fault of a published key, and says nothing about the token.
  if (!(error instanceof errors.JOSEError) || error instanceof errors.JWKSInvalid) throw error;
  if (error instanceof errors.JWKSNoMatchingKey) return UNKNOWN_KEY;
  if (error instanceof errors.JWTExpired) return EXPIRED;
  if (error instanceof errors.JWSSignatureVerificationFailed) return 'The signature is wrong.';
  return (error instanceof errors.JWTClaimValidationFailed && BY_CLAIM[error.claim]) || MALFORMED;
}

function callerOf({ sub, owner, scope = '', act }: JWTPayload): Caller | undefined {
  const delegateId = (act as { sub?: unknown } | null | undefined)?.sub;
  if (!isName(sub) || !isName(owner) || typeof scope !== 'string') return undefined;
  // A subagent that cannot be named must not pass as its parent.
  if (act !== undefined && !isName(delegateId)) return undefined;
  return Object.freeze({
    tokenId: sub,
    ownerAccountId: owner,
    scopes: Object.freeze(scope.split(' ').filter(Boolean)),
    ...(isName(delegateId) && { delegateId }),
  });
}

/** What a valid token says, or the reason why it is invalid. */
export async function verifyToken(
  token: string,
  keys: KeySet,
  { issuer, resourceUrl }: Rules,
): Promise<AuthInfo | string> {
  const checks = { algorithms: ['RS256'], typ: 'at+jwt', issuer, clockTolerance: SKEW_SECONDS };
  const claims = await jwtVerify(token, keys.find, checks).then(
    ({ payload }) => payload,
    refusalOf,
  );
  if (typeof claims === 'string') return claims;

  const { aud, iat, exp } = claims;
  const caller = callerOf(claims);
  if (!caller || iat === undefined || exp === undefined) return MALFORMED;
  if (iat > Date.now() / 1000 + SKEW_SECONDS) return EARLY;
  if (exp <= Date.now() / 1000) return EXPIRED;
  if ('cnf' in claims) return 'The token is bound to a key, so it is not a bearer token.';
  const isOurs = (name: unknown) =>
    isName(name) && URL.canParse(name) && new URL(name).href === resourceUrl.href;
  if (![aud].flat().some(isOurs)) return 'The token is for another resource.';

  return Object.freeze({
    token,
    clientId: caller.tokenId,
    scopes: caller.scopes as string[],
    expiresAt: exp,
    resource: new URL(resourceUrl),
    extra: Object.freeze({ caller }),
  });
}
