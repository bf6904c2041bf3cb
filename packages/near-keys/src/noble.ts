import { getPublicKey, hashes, Point, sign } from '@noble/ed25519';
import { sha512 } from '@noble/hashes/sha2.js';
import { hex } from '@scure/base';
import type { Ed25519 } from './ed25519.js';
import { isWellFormed } from './well-formed.js';

// Done at each use, not at import, so that the module stays free of side effects.
function provideHash(): void {
  hashes.sha512 ??= sha512;
}

const littleEndian = (bytes: Uint8Array) =>
  BigInt(`0x${hex.encode(Uint8Array.from(bytes).reverse())}`);

/**
 * R = [S]B - [k]A, as libsodium and WebCrypto check it. noble's own `verify` multiplies both sides
 * by 8, and so passes signatures that they refuse.
 */
function equationHolds(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const [r, s] = [signature.subarray(0, 32), littleEndian(signature.subarray(32))];
  const digest = sha512.create().update(r).update(publicKey).update(message).digest();
  const kA = Point.fromBytes(publicKey).multiplyUnsafe(littleEndian(digest) % Point.CURVE().n);
  return Point.BASE.multiplyUnsafe(s).subtract(kA).toHex() === hex.encode(r);
}

/**
 * Ed25519 in plain JavaScript, which runs everywhere.
 *
 * @example
 * nobleEd25519.verify(signature, message, publicKey);
 */
export const nobleEd25519: Ed25519 = {
  name: 'noble',
  publicKeyOf(seed) {
    provideHash();
    return getPublicKey(seed);
  },
  sign(message, seed) {
    provideHash();
    return sign(message, seed);
  },
  verify(signature, message, publicKey) {
    try {
      return isWellFormed(signature, publicKey) && equationHolds(signature, message, publicKey);
    } catch {
      return false;
    }
  },
};
