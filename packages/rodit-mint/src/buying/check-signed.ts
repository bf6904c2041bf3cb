import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, implicitAccountId } from '@idclaw/near-keys';
import type { SignedTerms } from '@idclaw/rodit-login-client';
import {
  type FeeData,
  isLive,
  type Registry,
  readPassport,
  type Terms,
  termsOf,
} from '@idclaw/rodit-passport';
import { issuersOf, requireSigner } from '../contract/state.js';
import { signaturesOver } from '../signatures.js';

const distrust = (fault: string) =>
  new IdclawError('SERVER_REPLY_INVALID', `The server ${fault}. Nothing was paid.`);

async function isIssuer(registry: Registry, terms: Terms, issuerId: string): Promise<boolean> {
  for await (const ownerId of issuersOf(registry, terms.serviceprovider_id)) {
    if (ownerId === issuerId) return true;
  }
  return false;
}

/** Checks that a reply makes the working passport that was asked for, at the fee that was shown. */
export async function checkSigned(
  registry: Registry,
  reply: SignedTerms,
  asked: Partial<Terms>,
  fee: FeeData,
) {
  const terms = termsOf(reply.token_id, reply);
  for (const [name, value] of Object.entries(terms)) {
    const wanted = asked[name as keyof Terms] ?? value;
    if (typeof value !== 'string' || value !== wanted) {
      throw distrust(`signed another ${name} than was asked for`);
    }
  }
  const signatures = signaturesOver(terms, fee, reply);
  if (!signatures) throw distrust('did not sign these terms, this fee and this fee account');
  const passport = readPassport({ token_id: terms.token_id, owner_id: '', metadata: terms });
  if (!isLive(passport, Date.now())) throw distrust('signed a passport that is not valid now');
  const key = decodeBase64(signatures.serviceprovider_public_key_base64url);
  const issuerId = implicitAccountId(key ?? new Uint8Array());
  if (!(await isIssuer(registry, terms, issuerId))) {
    throw distrust("signed with a key that is none of this registry's issuers");
  }
  await requireSigner(registry, [issuerId]);
  const { token_id: _, ...fields } = terms;
  return {
    signedFields: { ...fields, serviceprovider_signature: signatures.serviceprovider_signature },
    feeSignature: signatures.fee_signature_base64url,
  };
}
