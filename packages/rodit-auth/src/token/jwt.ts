import { encodeBase64Url, type Signer } from '@idclaw/near-keys';
import { base64url, type JWTVerifyOptions, jwtVerify } from 'jose';
import type { Claims } from './claims.js';

const HEADER = JSON.stringify({ alg: 'EdDSA', typ: 'JWT' });

/** Assembled here because jose signs only with a secret in hand, and a `Signer` shows none. */
export async function signJwt(claims: Claims, signer: Signer): Promise<string> {
  const signed = `${base64url.encode(HEADER)}.${base64url.encode(JSON.stringify(claims))}`;
  return `${signed}.${encodeBase64Url(await signer.sign(new TextEncoder().encode(signed)))}`;
}

/** Gives a reader that resolves to a JWT's claims, or to `undefined` if it does not verify. */
export function createJwtReader(publicKey: Uint8Array) {
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: encodeBase64Url(publicKey) };
  return (jwt: string, options: JWTVerifyOptions): Promise<Claims | undefined> =>
    jwtVerify<Claims>(jwt, jwk, {
      algorithms: ['EdDSA'],
      requiredClaims: ['iat', 'exp', 'session_id'],
      ...options,
    }).then(
      ({ payload }) => payload,
      () => undefined,
    );
}
