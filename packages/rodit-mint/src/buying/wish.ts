import { randomTokenId, type Traits } from '@idclaw/facial-tokenid';
import {
  checkContractFields,
  checkHolderFields,
  type DnField,
  formatDn,
  LOCAL_CONTRACT_ID,
} from '@idclaw/rodit-passport';
import { isLocal } from '../contract/costs.js';
import { endDate } from '../contract/dates.js';
import { pricePassport, readTier } from '../pricing.js';
import { requireMintableId } from '../unused-id.js';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const CLOCK_MARGIN_MS = 5 * MINUTE_MS;
const LAST_MOMENT = Date.UTC(9999, 11, 31);

/** The passport that a buyer wants. */
export interface Wish {
  dn: Partial<Record<DnField, string>>;
  webhookUrl?: string;
  /** Default `personal`, unless there are `limits`. */
  tier?: string;
  limits?: { maxRequests: number; windowSeconds: number };
  /** A date or an ISO 8601 time, or milliseconds from now. Default: 365 days. NEAR keeps its date. */
  expires?: string | number;
  tokenId?: string;
  /** For an id that is drawn at random. */
  traits?: Traits;
}

function endOf(expires: string | number, now: number, marginMs: number): string {
  if (typeof expires === 'string') return expires;
  // Days are rounded up, so a seller whose clock is a second behind would count one more.
  const end = now + expires - (expires % DAY_MS === 0 ? marginMs : 0);
  if (!(end <= LAST_MOMENT)) throw new TypeError('A passport must end before the year 10000.');
  return new Date(end).toISOString().replace(/\.\d+/, '');
}

export const holderFieldsOf = (
  { dn, webhookUrl = '' }: Pick<Wish, 'dn' | 'webhookUrl'>,
  contractId = LOCAL_CONTRACT_ID,
) => ({
  userselected_dn: formatDn(dn, { forContract: !isLocal(contractId) }),
  webhook_url: webhookUrl,
});

export const tierOf = ({ tier, limits }: Wish) =>
  readTier(tier) ?? (limits ? undefined : 'personal');

export function priceRequestOf(wish: Wish, now: number, contractId: string) {
  const margin = isLocal(contractId) ? CLOCK_MARGIN_MS : 0;
  const request = {
    tier: tierOf(wish),
    not_after: endOf(wish.expires ?? 365 * DAY_MS, now, margin),
    max_requests: wish.limits?.maxRequests,
    maxrq_window: wish.limits?.windowSeconds,
  };
  if (isLocal(contractId)) return request;
  return { ...request, not_after: endDate(pricePassport(request, {}, now).not_after, now) };
}

/** Equal for two runs that ask for the same, even on different days. */
export function fingerprintOf(wish: Wish): string {
  const { limits, expires, tokenId, traits = {} } = wish;
  const parts = [holderFieldsOf(wish), tierOf(wish), limits?.maxRequests, limits?.windowSeconds];
  return JSON.stringify([...parts, expires, tokenId, Object.entries(traits).sort()]);
}

/**
 * Makes every check that needs no network. It throws the error that the seller or the contract
 * would give, or a `TypeError` for parts that do not go together. Any `contractId` but the
 * local registry's, which is the default, brings the stricter rules of the NEAR contract.
 *
 * @example
 * checkWish({ dn: { nameNotSharedWithFamily: 'Ada' }, tier: 'personal' });
 */
export function checkWish(wish: Wish, contractId: string = LOCAL_CONTRACT_ID): void {
  const { tier, limits, expires, tokenId, traits = {} } = wish;
  if (tier && limits) throw new TypeError('A tier sets the limits: give a tier or limits.');
  if (tierOf(wish) === 'collectible' && expires !== undefined) {
    throw new TypeError('A collectible never expires, so it takes no end date.');
  }
  if (tokenId !== undefined && Object.keys(traits).length > 0) {
    throw new TypeError('An id determines its traits, so give either an id or traits.');
  }
  if (tokenId === undefined) randomTokenId(traits);
  else requireMintableId(tokenId);
  const fields = holderFieldsOf(wish, contractId);
  if (!isLocal(contractId)) checkContractFields(fields);
  checkHolderFields(fields);
  pricePassport(priceRequestOf(wish, Date.now(), contractId));
}
