import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { isDelegateId } from '@idclaw/hola-codec';
import { decodeBase64 } from '@idclaw/near-keys';
import { isTokenId } from '@idclaw/rodit-passport';
import { parseSignedJwt, type SignedJwt, signerAmong, timeOf } from '../jwt/signed-jwt.js';
import { normalizeResource } from '../resource.js';
import { splitScopes } from '../scope.js';

export const GRANT_TYP = 'idclaw-grant+jwt';
export const MAX_GRANT_LENGTH = 4096;
const MAX_ID_LENGTH = 128;

/** A holder's signed permission for a subagent's key to get access tokens, within limits. */
export interface Grant {
  /** The parent's passport. */
  tokenId: string;
  delegateId: string;
  /** The subagent's key. */
  publicKey: Uint8Array;
  resources: string[];
  /** The most that a token may have. With none, a token proves identity alone. */
  scopes: string[];
  /** Unix milliseconds, as is `expiresAt`. */
  issuedAt: number;
  expiresAt: number;
  /** The JWT's `jti`. */
  grantId: string;
}

export const invalidGrant = (message: string) => new IdclawError('DELEGATION_INVALID', message);

function keyIn(cnf: unknown): Uint8Array | undefined {
  const { kty, crv, x } = isJsonObject(cnf) && isJsonObject(cnf.jwk) ? cnf.jwk : ({} as never);
  const key = kty === 'OKP' && crv === 'Ed25519' && typeof x === 'string' && decodeBase64(x);
  return key && key.length === 32 ? key : undefined;
}

function resourcesIn(aud: unknown): string[] | undefined {
  const resources = [aud].flat();
  return resources.length > 0 && resources.every(normalizeResource)
    ? (resources as string[])
    : undefined;
}

export function parseGrant(text: unknown): { grant: Grant; jwt: SignedJwt; text: string } {
  const jwt = typeof text === 'string' && text.length <= MAX_GRANT_LENGTH && parseSignedJwt(text);
  if (!jwt || jwt.type !== GRANT_TYP) {
    throw invalidGrant(
      `A grant is an Ed25519 JWT of type ${GRANT_TYP}, of at most ${MAX_GRANT_LENGTH} characters.`,
    );
  }
  function claim<T>(name: string, read: (value: unknown) => T | undefined | false): T {
    const value = read((jwt as SignedJwt).claims[name]);
    if (value !== undefined && value !== false) return value;
    throw invalidGrant(`The grant's claim '${name}' is missing or malformed.`);
  }
  const grant = {
    tokenId: claim('iss', (iss) => isTokenId(iss) && iss),
    delegateId: claim('sub', (sub) => typeof sub === 'string' && isDelegateId(sub) && sub),
    publicKey: claim('cnf', keyIn),
    resources: claim('aud', resourcesIn),
    scopes: claim('scope', (scope = '') => typeof scope === 'string' && splitScopes(scope)),
    issuedAt: claim('iat', timeOf),
    expiresAt: claim('exp', timeOf),
    grantId: claim(
      'jti',
      (jti) => typeof jti === 'string' && jti !== '' && jti.length <= MAX_ID_LENGTH && jti,
    ),
  };
  return { grant, jwt, text: String(text) };
}

/**
 * Reads a grant without checking its signature or its expiry. It throws `DELEGATION_INVALID` for
 * anything that is not a well-formed grant.
 *
 * @example
 * const { delegateId, resources, scopes, expiresAt } = readGrant(grant);
 */
export function readGrant(grant: string): Grant {
  return parseGrant(grant).grant;
}

/**
 * Tells whether a key signed a grant. It says nothing of ownership, expiry or revocation, and
 * throws `DELEGATION_INVALID` for anything that is not a well-formed grant.
 *
 * @example
 * const isMine = await isGrantSignedBy(grant, signer.publicKey);
 */
export async function isGrantSignedBy(grant: string, publicKey: Uint8Array): Promise<boolean> {
  return (await signerAmong(parseGrant(grant).jwt, [publicKey], undefined)) !== undefined;
}
