import {
  decodeBase64,
  encodeBase64Url,
  findSigningKey,
  type Signer,
  type VerifySignature,
} from '@idclaw/near-keys';
import { base64url, decodeJwt, decodeProtectedHeader } from 'jose';

/** Two names for one algorithm. We send the first, which more libraries know. */
export const ED25519_ALGORITHMS = ['EdDSA', 'Ed25519'];

/** A JWT that names Ed25519, taken apart. Its signature has not been checked. */
export interface SignedJwt {
  /** The header's `typ` in lower case, without the optional `application/`. */
  type: string | undefined;
  claims: Record<string, unknown>;
  signedBytes: Uint8Array;
  signature: Uint8Array;
}

/** Assembled here because jose signs only with a secret in hand, and a `Signer` shows none. */
export async function signJwt(typ: string, claims: object, signer: Signer): Promise<string> {
  const signed = [{ alg: 'EdDSA', typ }, claims]
    .map((part) => base64url.encode(JSON.stringify(part)))
    .join('.');
  return `${signed}.${encodeBase64Url(await signer.sign(new TextEncoder().encode(signed)))}`;
}

export function parseSignedJwt(jwt: string): SignedJwt | undefined {
  const [, signed, encodedSignature = ''] = /^([\w-]+\.[\w-]+)\.([\w-]{86})$/.exec(jwt) ?? [];
  const signature = decodeBase64(encodedSignature);
  if (!signed || !signature) return undefined;
  try {
    const { alg = '', typ, crit } = decodeProtectedHeader(jwt);
    if (!ED25519_ALGORITHMS.includes(alg) || crit !== undefined) return undefined;
    if (typ !== undefined && typeof typ !== 'string') return undefined;
    const type = typ?.toLowerCase().replace(/^application\//, '');
    const signedBytes = new TextEncoder().encode(signed);
    return { type, claims: decodeJwt(jwt), signedBytes, signature };
  } catch {
    return undefined;
  }
}

/** Uses our strict Ed25519: Web Crypto accepts weak keys, under which anyone can sign. */
export function signerAmong(
  { signature, signedBytes }: SignedJwt,
  keys: readonly Uint8Array[],
  verify: VerifySignature | undefined,
): Promise<Uint8Array | undefined> {
  return findSigningKey(signature, signedBytes, keys, verify);
}

export const randomJwtId = () => encodeBase64Url(crypto.getRandomValues(new Uint8Array(16)));

export const secondOf = (time: number) => Math.floor(time / 1000);

/** A JWT's date in Unix milliseconds, if it is one that a `Date` can hold. */
export function timeOf(claim: unknown): number | undefined {
  return typeof claim === 'number' && claim >= 0 && claim <= 8.64e12 ? claim * 1000 : undefined;
}
