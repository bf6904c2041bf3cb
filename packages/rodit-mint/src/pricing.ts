import { IdclawError } from '@idclaw/error-envelope';
import type { Tier } from '@idclaw/rodit-login-client';
import { nearToYocto, parsePassportDate } from '@idclaw/rodit-passport';

export const DEFAULT_PRICES = { baseFee: 0.28, collectibleFee: 1000 };
export const MINIMUM_FEE = 0.018;
export const ENTERPRISE_FEE_PER_YEAR = 1806;
export const TIERS = {
  personal: { maxRequests: 48, windowSeconds: 60 },
  enterprise: { maxRequests: 4999, windowSeconds: 60 },
  collectible: { maxRequests: 496, windowSeconds: 60 },
} as const;

const DAY_SECONDS = 86_400;
const NO_END = '1970-01-01';
const MAX_DATE_LENGTH = 64;

/** A seller's own figures, in NEAR. */
export interface Prices {
  /** For 100 requests an hour over a year. Default 0.28. */
  baseFee?: number;
  /** Default 1000. */
  collectibleFee?: number;
  /** No passport costs less, whatever its tier. On NEAR, give the one that the seller publishes. */
  minimumFee?: number;
}

/** What a buyer asks for. What the tier sets is ignored. */
export interface PriceRequest {
  tier?: string;
  not_after?: string;
  max_requests?: string | number;
  maxrq_window?: string | number;
}

/** The priced fields as they will be signed, and the fee in NEAR. */
export interface Price {
  not_after: string;
  max_requests: string;
  maxrq_window: string;
  fee: string;
}

const invalid = (field: string, message: string) =>
  new IdclawError('SIGNCLIENT_FEE_PARAMS_INVALID', message, { details: { field } });

export function readTier(given: unknown): Tier | undefined {
  if ((given ?? '') === '') return undefined;
  const name = typeof given === 'string' ? given.toLowerCase() : '';
  if (Object.hasOwn(TIERS, name)) return name as Tier;
  const validTiers = Object.keys(TIERS);
  throw new IdclawError('SIGNCLIENT_TIER_INVALID', `The tiers are ${validTiers.join(', ')}.`, {
    details: { validTiers },
  });
}

function readCount(field: string, given: unknown, most: number): number {
  const isScalar = typeof given === 'string' || typeof given === 'number';
  const count = isScalar && /^\d+$/.test(String(given)) ? Number(given) : 0;
  if (count >= 1 && count <= most) return count;
  throw invalid(field, `${field} must be a whole number from 1 to ${most}.`);
}

function daysUntil(date: unknown, now: number): number {
  const isText = typeof date === 'string' && date.length <= MAX_DATE_LENGTH;
  const end = (isText && parsePassportDate(date)) || 0;
  if (end > now) return Math.ceil((end - now) / (DAY_SECONDS * 1000));
  throw invalid('not_after', 'not_after must be a date or an ISO 8601 time in the future.');
}

/**
 * Prices a passport as buyer and seller both must, to the last digit. It throws
 * `SIGNCLIENT_TIER_INVALID` or `SIGNCLIENT_FEE_PARAMS_INVALID`.
 *
 * @example
 * pricePassport({ tier: 'personal', not_after: '2040-01-31' }, { baseFee: 0.28 }).fee;
 */
export function pricePassport(
  asked: PriceRequest,
  {
    baseFee = DEFAULT_PRICES.baseFee,
    collectibleFee = DEFAULT_PRICES.collectibleFee,
    minimumFee = 0,
  }: Prices = {},
  now = Date.now(),
): Price {
  const tier = readTier(asked.tier);
  const { maxRequests, windowSeconds } = tier
    ? TIERS[tier]
    : {
        maxRequests: readCount('max_requests', asked.max_requests, Number.MAX_SAFE_INTEGER),
        windowSeconds: readCount('maxrq_window', asked.maxrq_window, DAY_SECONDS),
      };

  // The deposit must match exactly, so this bracketing is part of the protocol.
  function feeFor(years: number): number {
    if (tier === 'enterprise') return ENTERPRISE_FEE_PER_YEAR * years;
    return Math.max(MINIMUM_FEE, baseFee * ((maxRequests / 100) * (3600 / windowSeconds) * years));
  }
  const isForGood = tier === 'collectible';
  const listed = isForGood ? collectibleFee : feeFor(daysUntil(asked.not_after, now) / 365);
  const fee = String(Math.max(minimumFee, listed));
  if (nearToYocto(fee) === undefined) {
    throw invalid('mintingfee', `The fee would be ${fee} NEAR, which no deposit can be.`);
  }
  return {
    not_after: isForGood ? NO_END : String(asked.not_after),
    max_requests: String(maxRequests),
    maxrq_window: String(windowSeconds),
    fee,
  };
}
