import { encodeBase64Url, type Signer } from '@idclaw/near-keys';
import { type FeeData, signAsIssuer, type Terms } from '@idclaw/rodit-passport';
import { asIssued, type Signatures } from '../signatures.js';

/** Signs a fee, and the terms with the ids of their `serviceprovider_id` reversed. */
export type TermsSigner = (terms: Terms, fee: FeeData) => Promise<Signatures>;

/**
 * Signs with an issuer's key in this process.
 *
 * @example
 * const signer = issuerSigner((await readCredentialsFile('issuer.json')).signer);
 */
export function issuerSigner(issuer: Signer): TermsSigner {
  return async (terms, fee) => ({
    serviceprovider_signature: await signAsIssuer(asIssued(terms), issuer),
    serviceprovider_public_key_base64url: encodeBase64Url(issuer.publicKey),
    fee_signature_base64url: await signAsIssuer(fee, issuer),
  });
}
