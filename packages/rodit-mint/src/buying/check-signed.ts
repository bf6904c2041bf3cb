import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, implicitAccountId } from '@idclaw/near-keys';
import type { SignedTerms } from '@idclaw/rodit-login-client';
import {
  type FeeData,
  formatProviderId,
  isLive,
  parseProviderId,
  type Registry,
  readPassport,
  type Terms,
  termsOf,
} from '@idclaw/rodit-passport';
import { signaturesOver } from '../signatures.js';

const MOST_ROOTS = 8;

const distrust = (fault: string) =>
  new IdclawError('SERVER_REPLY_INVALID', `The server ${fault}. Nothing was paid.`);

async function isIssuer(registry: Registry, terms: Terms, key: string): Promise<boolean> {
  const issuerId = implicitAccountId(decodeBase64(key) ?? new Uint8Array());
  const { contractId = '', ids = [] } = parseProviderId(terms.serviceprovider_id) ?? {};
  for (const id of ids.slice(0, MOST_ROOTS)) {
    const root = await registry.passport(formatProviderId({ contractId, ids: [id] }));
    if (root?.ownerId === issuerId) return true;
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
  if (!(await isIssuer(registry, terms, signatures.serviceprovider_public_key_base64url))) {
    throw distrust("signed with a key that is none of this registry's issuers");
  }
  const { token_id: _, ...fields } = terms;
  return {
    signedFields: { ...fields, serviceprovider_signature: signatures.serviceprovider_signature },
    feeSignature: signatures.fee_signature_base64url,
  };
}
