import { isJsonObject } from '@idclaw/error-envelope';
import { decodeBase64 } from '@idclaw/near-keys';
import type { SignedTerms } from '@idclaw/rodit-login-client';
import {
  type FeeData,
  formatProviderId,
  isSignedByIssuer,
  parseProviderId,
  type Terms,
} from '@idclaw/rodit-passport';

export type Signatures = Omit<SignedTerms, keyof Terms | 'fee_data'>;

/** A new passport lists its seller's provider ids backwards. */
export function asIssued(terms: Terms): Terms {
  const provider = parseProviderId(terms.serviceprovider_id);
  if (!provider) return terms;
  const ids = [...provider.ids].reverse();
  return { ...terms, serviceprovider_id: formatProviderId({ ...provider, ids }) };
}

/** The signatures in a reply, if both are of exactly these terms and this fee. */
export function signaturesOver(terms: Terms, fee: FeeData, reply: unknown): Signatures | undefined {
  const textOf = (name: keyof Signatures) =>
    isJsonObject(reply) && typeof reply[name] === 'string' ? reply[name] : '';
  const signatures = {
    serviceprovider_signature: textOf('serviceprovider_signature'),
    serviceprovider_public_key_base64url: textOf('serviceprovider_public_key_base64url'),
    fee_signature_base64url: textOf('fee_signature_base64url'),
  };
  const key = decodeBase64(signatures.serviceprovider_public_key_base64url);
  const areValid =
    key?.length === 32 &&
    isSignedByIssuer(terms, signatures.serviceprovider_signature, key) &&
    isSignedByIssuer(fee, signatures.fee_signature_base64url, key);
  return areValid ? signatures : undefined;
}
