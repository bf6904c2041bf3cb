import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

/** Tells whether an IP address lies in a set. Text that is no address never does. */
export type AddressTest = (address: string) => boolean;

// Room for the longest IPv6 address with the name of an interface.
const MAX_ADDRESS_LENGTH = 100;

export function parseAddress(text: string): Address | undefined {
  if (text.length > MAX_ADDRESS_LENGTH) return undefined;
  // The library also reads "1" and "0x7f.1", which no peer is called and no operator means.
  const isPlain = text.includes(':')
    ? ipaddr.IPv6.isValid(text)
    : ipaddr.IPv4.isValidFourPartDecimal(text);
  return isPlain ? ipaddr.process(text) : undefined;
}

function parseRange(text: string): Range | undefined {
  const [base = '', length, ...extra] = text.split('/');
  const address = parseAddress(base);
  if (!address || extra.length > 0 || !/^\d{1,3}$/.test(length ?? '0')) return undefined;
  const width = address.kind() === 'ipv4' ? 32 : 128;
  const mappedBits = width === 32 && base.includes(':') ? 96 : 0;
  const bits = length === undefined ? width : Number(length) - mappedBits;
  return bits >= 0 && bits <= width ? [address, bits] : undefined;
}

function within(ranges: readonly Range[]): AddressTest {
  return (text) => {
    const address = ranges.length > 0 ? parseAddress(text) : undefined;
    return ranges.some(
      ([base, bits]) => address?.kind() === base.kind() && address.match(base, bits),
    );
  };
}

/**
 * Reads CIDR ranges or single addresses. A malformed one is a `TypeError`.
 *
 * @example
 * addressRanges(['10.0.0.0/8', '::1'])('::ffff:10.1.2.3'); // true
 */
export function addressRanges(cidrs: readonly string[]): AddressTest {
  return within(
    cidrs.map((cidr) => {
      const range = parseRange(cidr);
      if (!range) throw new TypeError(`${JSON.stringify(cidr)} is not an address or a CIDR range.`);
      return range;
    }),
  );
}

/** Reads a passport's CIDR list, or gives `null` for anywhere. An unreadable range allows nobody. */
export function allowedAddresses(list: string): AddressTest | null {
  const cidrs = list.split(/[\s,]+/).filter(Boolean);
  if (cidrs.length === 0 || cidrs.includes('0.0.0.0/0')) return null;
  return within(cidrs.map(parseRange).filter((range) => range !== undefined));
}
