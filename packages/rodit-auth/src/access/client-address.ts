import { type AddressTest, parseAddress } from './address-ranges.js';

/** One entry of `X-Forwarded-For`, which some proxies write with brackets or a port. */
export function addressOfHop(hop: string): string {
  const address = hop.trim().replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  // Falling back to the proxy's own address would lend the caller the proxy's place.
  return parseAddress(address) ? address : 'unknown';
}

/**
 * Finds the caller behind trusted proxies. `X-Forwarded-For` is read from the right, and only as
 * far as trusted proxies wrote it, since the caller can put anything on its left.
 *
 * @example
 * clientAddress('10.0.0.1', 'forged, 203.0.113.7', addressRanges(['10.0.0.0/8'])); // '203.0.113.7'
 */
export function clientAddress(
  peer: string,
  forwardedFor: string | undefined,
  isTrustedProxy: AddressTest,
): string {
  if (!forwardedFor) return peer;
  const hops = forwardedFor.split(',');
  let address = peer;
  while (hops.length > 0 && isTrustedProxy(address)) address = addressOfHop(hops.pop() ?? '');
  return address;
}
