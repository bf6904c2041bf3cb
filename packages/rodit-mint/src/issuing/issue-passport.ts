import { IdclawError } from '@idclaw/error-envelope';
import {
  checkHolderFields,
  formatRoutes,
  type Metadata,
  passportHeldBy,
  SESSION_ROUTES,
  termsOf,
} from '@idclaw/rodit-passport';
import { holderFieldsOf, type Wish } from '../buying/wish.js';
import type { AccountKey, Chain } from '../chain.js';
import { issuerSigner } from '../selling/terms-signer.js';
import { asIssued } from '../signatures.js';
import { drawUnusedId } from '../unused-id.js';

export interface Issue extends Pick<Wish, 'dn' | 'webhookUrl'> {
  chain: Chain;
  issuer: AccountKey;
  /** Holds the server's passport, whose URLs and family the new one shares. */
  server: { accountId: string; tokenId?: string };
  ownerId: string;
}

const UNBOUNDED = { not_after: '1970-01-01', max_requests: '0', maxrq_window: '0' };

/**
 * Signs and mints a passport with the issuer's own key, and gives its id. It has no end date and no
 * quota, and costs no fee, which only the local registry allows.
 *
 * @example
 * const dn = { nameNotSharedWithFamily: 'Ada' };
 * const tokenId = await issuePassport({ chain, issuer, server, ownerId, dn });
 */
export async function issuePassport(issue: Issue): Promise<string> {
  const { chain, issuer, server, ownerId } = issue;
  const holderFields = holderFieldsOf(issue);
  checkHolderFields(holderFields);
  const own = await passportHeldBy(chain.registry, server);
  if (!own) throw new IdclawError('SERVICE_UNAVAILABLE', 'The server has no passport of its own.');

  const tokenId = await drawUnusedId(chain.registry);
  const permissioned_routes = formatRoutes(SESSION_ROUTES);
  const terms = termsOf(tokenId, { ...own.metadata, ...UNBOUNDED, permissioned_routes });
  const feeData = { token_id: tokenId, mintingfee: '0', mintingfeeaccount: issuer.accountId };
  const signed = await issuerSigner(issuer.signer)(terms, feeData);
  const { token_id: _, ...signedFields } = asIssued(terms);
  const { serviceprovider_signature, fee_signature_base64url: feeSignature } = signed;
  const metadata: Metadata = { ...signedFields, ...holderFields, serviceprovider_signature };
  const order = { tokenId, metadata, ownerId, feeData, feeSignature };
  await chain.walletOf(issuer).mint(order, { onSigned() {} });
  return tokenId;
}
