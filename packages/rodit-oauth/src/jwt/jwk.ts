import { encodeBase64Url, signerFromSeed } from '@idclaw/near-keys';
import { calculateJwkThumbprint } from 'jose';

/** An Ed25519 key as a JSON Web Key. Without `alg`, it matches both `EdDSA` and `Ed25519`. */
export interface PublicJwk {
  kty: 'OKP';
  crv: 'Ed25519';
  x: string;
  /** The RFC 7638 thumbprint. */
  kid: string;
  use: 'sig';
}

export interface PrivateJwk extends PublicJwk {
  /** The secret seed. */
  d: string;
}

export const bareJwk = (publicKey: Uint8Array) =>
  ({ kty: 'OKP', crv: 'Ed25519', x: encodeBase64Url(publicKey) }) as const;

/**
 * Writes a public key as a JSON Web Key.
 *
 * @example
 * const { kid } = await publicJwk(signer.publicKey);
 */
export async function publicJwk(publicKey: Uint8Array): Promise<PublicJwk> {
  if (publicKey.length !== 32) throw new TypeError('An Ed25519 public key has 32 bytes.');
  const jwk = bareJwk(publicKey);
  return { ...jwk, kid: await calculateJwkThumbprint(jwk), use: 'sig' };
}

/**
 * Writes a 32-byte seed as the private JSON Web Key that OAuth client libraries take.
 *
 * @example
 * const jwk = await privateJwk(parsePrivateKey(credentials.private_key));
 */
export async function privateJwk(seed: Uint8Array): Promise<PrivateJwk> {
  return { ...(await publicJwk(signerFromSeed(seed).publicKey)), d: encodeBase64Url(seed) };
}
