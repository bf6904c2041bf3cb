import { encodeTime } from 'ulid';

const VISIBLE_ASCII = /^[\x21-\x7e]{1,128}$/;

/**
 * Makes a ULID, the form of request, token and session ids.
 *
 * @example
 * newUlid(); // '01KDYAK348R1Q7M2Z9TBV5XW0C'
 */
export function newUlid(): string {
  // Runtimes draw UUIDs from a pool, which is many times quicker than asking for bytes each time.
  // A UUID's first 8 and last 12 digits are wholly random: the 80 bits that a ULID needs.
  const uuid = crypto.randomUUID();
  const fortyBits = (digits: string) => encodeTime(Number.parseInt(digits, 16), 8);
  const random = fortyBits(uuid.slice(0, 8) + uuid.slice(24, 26)) + fortyBits(uuid.slice(26));
  return encodeTime(Date.now()) + random;
}

/**
 * Picks the first header value that is fit to echo and to log, or else makes a new id.
 *
 * @example
 * requestIdFrom(headers['x-request-id'], headers['x-correlation-id']);
 */
export function requestIdFrom(...offered: unknown[]): string {
  const isFit = (value: unknown): value is string =>
    typeof value === 'string' && VISIBLE_ASCII.test(value);
  return offered.find(isFit) ?? newUlid();
}
