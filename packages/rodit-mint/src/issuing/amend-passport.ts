import {
  checkHolderFields,
  type Passport,
  requirePassport,
  withName,
} from '@idclaw/rodit-passport';
import type { AccountKey } from '../chain.js';
import {
  callAsOperator,
  type Operation,
  requireLocalRegistry,
  signAsOwnIssuer,
} from './operate.js';
import { type Allowances, allowanceFields } from './own-terms.js';

/** What is left out stays. With nothing given, the passport lasts a year from now at least. */
export interface Renewal extends Operation, Allowances {
  issuer: AccountKey;
  tokenId: string;
}

function changedFields({ expires, tier, limits }: Allowances, { notAfter }: Passport) {
  const { not_after, ...quota } = allowanceFields({ expires, tier, limits });
  const setsQuota = tier !== undefined || limits !== undefined;
  const endsSooner = notAfter !== null && !(notAfter > Date.parse(not_after));
  const setsEnd =
    expires !== undefined || tier?.toLowerCase() === 'collectible' || (!setsQuota && endsSooner);
  return { ...(setsEnd && { not_after }), ...(setsQuota && quota) };
}

/**
 * Gives a passport on the local registry a new end or new limits, also after it has expired. A
 * length of time counts from now. The id and the owner stay.
 *
 * @example
 * await renewPassport({ chain, operator, issuer, tokenId, expires: '2040-01-31' });
 */
export async function renewPassport(renewal: Renewal): Promise<Passport> {
  const { registry } = renewal.chain;
  requireLocalRegistry(registry.contractId, 'renew a passport');
  const passport = await requirePassport(registry, renewal.tokenId);
  const { tokenId } = passport;
  const metadata = { ...passport.metadata, ...changedFields(renewal, passport) };
  const signed = await signAsOwnIssuer(registry, renewal.issuer.signer, { tokenId, metadata });
  const { not_after, max_requests, maxrq_window, serviceprovider_signature } = signed;
  const changes = { not_after, max_requests, maxrq_window, serviceprovider_signature };
  await callAsOperator(renewal, 'idclaw_renew', { token_id: tokenId, ...changes });
  return requirePassport(registry, tokenId);
}

/**
 * Changes the name in a passport on the local registry, and nothing else.
 *
 * @example
 * await renamePassport({ chain, operator, tokenId, name: 'Grace' });
 */
export async function renamePassport(
  renaming: Operation & { tokenId: string; name: string },
): Promise<Passport> {
  const { registry } = renaming.chain;
  requireLocalRegistry(registry.contractId, 'rename a passport');
  if (!renaming.name.trim()) throw new TypeError('A name cannot be empty.');
  const { tokenId, metadata } = await requirePassport(registry, renaming.tokenId);
  const userselected_dn = withName(metadata.userselected_dn, renaming.name);
  checkHolderFields({ ...metadata, userselected_dn });
  await callAsOperator(renaming, 'idclaw_rename', { token_id: tokenId, userselected_dn });
  return requirePassport(registry, tokenId);
}
