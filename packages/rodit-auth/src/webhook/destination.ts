import ipaddr from 'ipaddr.js';
import { type AddressTest, allowedAddresses, parseAddress } from '../access/address-ranges.js';

const HOOK_PATHS = ['/hooks/wake', '/hooks/agent'];
// The library calls every IPv6 address without a special use "unicast", assigned or not.
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

// Parsing a host outside ASCII takes the square of its length.
const MAX_URL_LENGTH = 2048;

/** Where a passport's `webhook_url` leads: nowhere if it is unfit. */
export function hookUrls(text: string): URL[] {
  if (text.length > MAX_URL_LENGTH) return [];
  // Existing passports may hold a bare host and port.
  const full = text.includes('://') ? text : `https://${text}`;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return [];
  return url.pathname === '/' ? HOOK_PATHS.map((path) => new URL(path + url.search, url)) : [url];
}

function isPublic(address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  return address.range() === 'unicast' && (!('parts' in address) || address.match(GLOBAL_IPV6));
}

/** The first address that may be dialled, spelled so that the system reads it as it was judged. */
export function permittedAddress(
  addresses: readonly string[],
  rules: { url: URL; webhookCidr: string; isAllowedAnyway: AddressTest },
): string | undefined {
  const isInCidr = allowedAddresses(rules.webhookCidr) ?? (() => true);
  const isHttps = rules.url.protocol === 'https:';
  for (const address of addresses.map(parseAddress)) {
    if (!address) continue;
    const text = address.toString();
    if (rules.isAllowedAnyway(text) || (isHttps && isPublic(address) && isInCidr(text)))
      return text;
  }
  return undefined;
}
