import { IdclawError } from '@idclaw/error-envelope';
import type { AddressLimitStore } from '../address-limit-store.js';
import { parseAddress } from './address-ranges.js';

/** A steady rate with a burst, or a count for each window. */
export type AddressRate =
  { perMinute: number; burst: number } | { limit: number; windowMs: number };

export function tooManyRequests(message: string, waitMs: number): IdclawError {
  const retryAfterSeconds = Math.max(1, Math.ceil(waitMs / 1000));
  return new IdclawError('RATE_LIMIT_EXCEEDED', `${message} Try again in ${retryAfterSeconds} s.`, {
    retryAfterSeconds,
    details: { retryAfterSeconds },
  });
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function subscriberOf(text: string): string {
  const address = parseAddress(text);
  if (!address) return 'unknown';
  return 'parts' in address
    ? address.parts
        .slice(0, 4)
        .map((part) => part.toString(16))
        .join(':')
    : address.toString();
}

/**
 * Makes a limit for callers without a session. The function that it returns counts one request,
 * and throws `RATE_LIMIT_EXCEEDED` past the limit. An IPv6 /64 counts as one address.
 *
 * @param name - Keeps this limit's counts apart from others in the store.
 * @example
 * const limit = createAddressLimit(store.addressLimits, 'public', { perMinute: 600, burst: 100 });
 * await limit('203.0.113.7');
 */
export function createAddressLimit(
  store: AddressLimitStore,
  name: string,
  rate: AddressRate,
  clock: () => number = Date.now,
): (address: string) => Promise<void> {
  return async (address) => {
    const key = `${name}:${subscriberOf(address)}`;
    const waitMs = await ('burst' in rate
      ? store.takeFromBucket(key, rate, clock())
      : store.takeFromWindow(key, rate, clock()));
    if (waitMs > 0) throw tooManyRequests('Too many requests came from this address.', waitMs);
  };
}
