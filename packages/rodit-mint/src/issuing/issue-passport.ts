import { IdclawError } from '@idclaw/error-envelope';
import {
  type Passport,
  passportHeldBy,
  requirePassport,
  signAsIssuer,
} from '@idclaw/rodit-passport';
import type { Enrolment } from '../buying/enrol.js';
import { requireUnexpired } from '../buying/expiry.js';
import { holderFieldsOf } from '../buying/wish.js';
import type { AccountKey } from '../chain.js';
import { ensureFunds } from '../funds.js';
import { requireOwnerKey } from '../holding/owner-key.js';
import { type Issuing, requireLocalRegistry, signNewPassport } from './operate.js';
import { type OwnTerms, signedFieldsOf } from './own-terms.js';

export interface Issue extends Issuing {
  /** Who gets the passport. Save its key first. */
  owner: AccountKey;
}

/** A length of time gives another end on each run, so only whether there is one is compared. */
function isOnTerms({ tokenId, metadata, notAfter }: Passport, terms: OwnTerms): boolean {
  const { not_after, ...fields } = { ...signedFieldsOf(terms), ...holderFieldsOf(terms) };
  const held: Record<string, string> = metadata;
  return (
    Object.entries(fields).every(([name, value]) => held[name] === value) &&
    (notAfter === null ? not_after === metadata.not_after : !not_after.startsWith('1970')) &&
    tokenId === (terms.tokenId ?? tokenId)
  );
}

/**
 * Mints a passport on the local registry with the issuer's own key, for no fee. An owner that
 * holds one on these terms gets no second, and one that holds another is `KEY_FILE_EXISTS`.
 *
 * @example
 * const terms = { dn: { nameNotSharedWithFamily: 'Ada' }, expires: 'never', limits: 'none' };
 * const { passport } = await issuePassport({ chain, issuer, server, owner, terms });
 */
export async function issuePassport(issue: Issue): Promise<Enrolment> {
  const { chain, issuer, owner, terms } = issue;
  const { registry } = chain;
  requireLocalRegistry(registry.contractId, "issue a passport on the operator's own terms");
  const held = await passportHeldBy(registry, owner);
  if (held) {
    requireUnexpired(held, registry.contractId);
    if (isOnTerms(held, terms)) return { passport: held, isNew: false };
    const message = `This key already holds the passport ${held.tokenId}, on other terms.`;
    throw new IdclawError('KEY_FILE_EXISTS', message);
  }
  await requireOwnerKey(registry, owner);
  const { tokenId, metadata } = await signNewPassport(issue);
  // Without an account the owner could not replace its key.
  if (chain.sponsor) await ensureFunds(chain, owner, 0n);
  const feeData = { token_id: tokenId, mintingfee: '0', mintingfeeaccount: issuer.accountId };
  const feeSignature = await signAsIssuer(feeData, issuer.signer);
  const order = { tokenId, metadata, ownerId: owner.accountId, feeData, feeSignature };
  await chain.walletOf(issuer).mint(order, { onSigned() {} });
  chain.onStep?.(`Minted ${tokenId}.`);
  return { passport: await requirePassport(registry, tokenId), isNew: true };
}
