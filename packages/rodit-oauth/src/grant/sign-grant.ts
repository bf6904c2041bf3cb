import { IdclawError } from '@idclaw/error-envelope';
import { isDelegateId } from '@idclaw/hola-codec';
import { type Signer, sameKey } from '@idclaw/near-keys';
import { isTokenId, parseIsoTime } from '@idclaw/rodit-passport';
import { bareJwk } from '../jwt/jwk.js';
import { randomJwtId, secondOf, signJwt, timeOf } from '../jwt/signed-jwt.js';
import { normalizeResource, RESOURCE_RULE } from '../resource.js';
import { SCOPE_RULE, splitScopes } from '../scope.js';
import { GRANT_TYP, MAX_GRANT_LENGTH } from './read-grant.js';

/** What a subagent is allowed, and until when. */
export interface GrantTerms {
  delegateId: string;
  /** The subagent's key. */
  publicKey: Uint8Array;
  /** The URLs of the services for which it may get tokens. */
  resources: readonly string[];
  /** A list, or names with spaces between them. Default: none. */
  scope?: string | readonly string[];
  /** A `Date`, or an ISO 8601 time with a zone. */
  expiresAt: Date | string;
}

const unusable = (message: string) => new IdclawError('INVALID_PARAMETER', message);

function expiryOf({ expiresAt }: GrantTerms, iat: number): number {
  const time = typeof expiresAt === 'string' ? parseIsoTime(expiresAt) : expiresAt;
  const exp = time instanceof Date || typeof time === 'number' ? secondOf(Number(time)) : 0;
  if (exp > iat && timeOf(exp) !== undefined) return exp;
  throw unusable('A grant needs an expiry in the future: a Date, or an ISO 8601 time with a zone.');
}

/**
 * Signs a grant, which lets a subagent's key get access tokens for some resources and scopes. It
 * needs only the public half of that key. Unusable terms are `INVALID_PARAMETER`.
 *
 * @example
 * const grant = await signGrant({ tokenId, signer }, {
 *   delegateId: 'worker', publicKey, resources: ['https://notes.example'], scope: 'notes:read', expiresAt,
 * });
 */
export async function signGrant(
  parent: { tokenId: string; signer: Signer },
  terms: GrantTerms & { now?: number },
): Promise<string> {
  const { delegateId, publicKey, resources, scope = [], now = Date.now() } = terms;
  if (!isTokenId(parent.tokenId)) throw unusable('A passport id has 12 lower-case letters.');
  if (delegateId.includes('/') || !isDelegateId(delegateId.toUpperCase())) {
    throw unusable('A delegate id has 1 to 128 characters, and no slash or control character.');
  }
  if (publicKey.length !== 32) throw unusable("A subagent's public key has 32 bytes.");
  if (sameKey(publicKey, parent.signer.publicKey)) {
    throw unusable(
      "A subagent needs a key of its own: with the parent's, it would have no limits.",
    );
  }
  if (!Array.isArray(resources) || resources.length === 0 || !resources.every(normalizeResource)) {
    throw unusable(`A grant names one or more resources, each ${RESOURCE_RULE}.`);
  }
  const scopes = splitScopes([scope].flat().join(' '));
  if (!scopes) throw unusable(`A scope is ${SCOPE_RULE}.`);

  const iat = secondOf(now);
  const claims = {
    iss: parent.tokenId,
    sub: delegateId,
    cnf: { jwk: bareJwk(publicKey) },
    aud: [...new Set(resources)],
    scope: scopes.join(' '),
    iat,
    exp: expiryOf(terms, iat),
    jti: randomJwtId(),
  };
  const grant = await signJwt(GRANT_TYP, claims, parent.signer);
  if (grant.length <= MAX_GRANT_LENGTH) return grant;
  throw unusable(
    `A grant has at most ${MAX_GRANT_LENGTH} characters. Name fewer resources or scopes.`,
  );
}
