import { ulid } from 'ulid';

const VISIBLE_ASCII = /^[\x21-\x7e]{1,128}$/;

/**
 * Makes a ULID, the form of request, token and session ids.
 *
 * @example
 * newUlid(); // '01KDYAK348R1Q7M2Z9TBV5XW0C'
 */
export function newUlid(): string {
  // The library's own source asks the system for each of its 16 characters separately.
  const random = crypto.getRandomValues(new Uint8Array(16));
  let used = 0;
  return ulid(Date.now(), () => (random[used++] as number) / 256);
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
