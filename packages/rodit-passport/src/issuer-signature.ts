import {
  decodeBase64,
  ed25519,
  encodeBase64Url,
  findSigningKey,
  type Signer,
} from '@idclaw/near-keys';
import { sha512 } from '@noble/hashes/sha2.js';
import { METADATA_FIELDS, type Metadata } from './passport.js';

type UnsignedField = 'serviceprovider_signature' | 'webhook_url' | 'userselected_dn';
const UNSIGNED_FIELDS: string[] = ['serviceprovider_signature', 'webhook_url', 'userselected_dn'];

/** The 13 strings that `serviceprovider_signature` covers. */
export type Terms = Omit<Metadata, UnsignedField> & { token_id: string };

/** The three strings that `fee_signature_base64url` covers. */
export type FeeData = { token_id: string; mintingfee: string; mintingfeeaccount: string };

/**
 * Picks the signed terms out of a token's metadata.
 *
 * @example
 * const terms = termsOf(passport.tokenId, passport.metadata);
 */
export function termsOf(tokenId: string, metadata: Omit<Metadata, UnsignedField>): Terms {
  const signed = METADATA_FIELDS.filter((name) => !UNSIGNED_FIELDS.includes(name)).map((name) => [
    name,
    (metadata as Metadata)[name],
  ]);
  return { token_id: tokenId, ...Object.fromEntries(signed) };
}

/**
 * The 64 bytes that an issuer signs: SHA-512 of compact JSON with sorted keys.
 *
 * @example
 * const fingerprint = issuerDigest(terms);
 */
export function issuerDigest(fields: Terms | FeeData): Uint8Array {
  return sha512(new TextEncoder().encode(JSON.stringify(fields, Object.keys(fields).sort())));
}

/**
 * Signs a passport's terms or its fee, in base64url.
 *
 * @example
 * const serviceprovider_signature = await signAsIssuer(terms, issuer);
 */
export async function signAsIssuer(fields: Terms | FeeData, issuer: Signer): Promise<string> {
  return encodeBase64Url(await issuer.sign(issuerDigest(fields)));
}

/**
 * Checks a signature over a passport's terms or its fee.
 *
 * @example
 * isSignedByIssuer(terms, metadata.serviceprovider_signature, issuerKey);
 */
export function isSignedByIssuer(
  fields: Terms | FeeData,
  signature: string,
  issuerKey: Uint8Array,
): boolean {
  const bytes = decodeBase64(signature);
  return bytes !== undefined && ed25519.verify(bytes, issuerDigest(fields), issuerKey);
}

/** {@link isSignedByIssuer} for a caller that can wait, and so can use WebCrypto. */
export async function issuerSigned(
  terms: Terms,
  signature: string,
  issuerKey: Uint8Array,
): Promise<boolean> {
  const bytes = decodeBase64(signature);
  return !!bytes && !!(await findSigningKey(bytes, issuerDigest(terms), [issuerKey]));
}
