import { hex } from '@scure/base';

const SIGN_BIT = 0x80;

// All are little-endian, as they are sent.
const PRIME = /* @__PURE__ */ hex.decode(`ed${'ff'.repeat(30)}7f`);
const ORDER = /* @__PURE__ */ hex.decode(`edd3f55c1a631258d69cf7a2def9de14${'00'.repeat(15)}10`);
/** The y of each point whose order is 1, 2, 4 or 8. */
const SMALL_ORDER = /* @__PURE__ */ [
  `01${'00'.repeat(31)}`,
  `ec${'ff'.repeat(30)}7f`,
  '00'.repeat(32),
  '26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05',
  'c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a',
].map((digits) => hex.decode(digits));

/** Compares the 32 bytes from `start` with `other`, leaving out the `ignored` bits of the last. */
function compare(bytes: Uint8Array, start: number, other: Uint8Array, ignored = 0): number {
  let difference = ((bytes[start + 31] as number) & ~ignored) - (other[31] as number);
  for (let index = 30; difference === 0 && index >= 0; index--) {
    difference = (bytes[start + index] as number) - (other[index] as number);
  }
  return difference;
}

const startsWithStrongPoint = (bytes: Uint8Array) =>
  compare(bytes, 0, PRIME, SIGN_BIT) < 0 &&
  SMALL_ORDER.every((y) => compare(bytes, 0, y, SIGN_BIT) !== 0);

/**
 * What libsodium demands before it does any arithmetic, and other libraries may not: the right
 * lengths, one spelling of each number, and no point of small order as the key or as R.
 */
export function isWellFormed(signature: Uint8Array, publicKey: Uint8Array): boolean {
  return (
    signature.length === 64 &&
    publicKey.length === 32 &&
    compare(signature, 32, ORDER) < 0 &&
    startsWithStrongPoint(signature) &&
    startsWithStrongPoint(publicKey)
  );
}
