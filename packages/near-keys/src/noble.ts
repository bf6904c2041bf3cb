import { getPublicKey, hashes, Point, sign, verify } from '@noble/ed25519';
import { sha512 } from '@noble/hashes/sha2.js';
import type { Ed25519 } from './ed25519.js';

// Done at each use, not at import, so that the module stays free of side effects.
function provideHash(): void {
  hashes.sha512 ??= sha512;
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
    provideHash();
    try {
      // libsodium refuses a small-order R as well as a small-order key; noble only the key.
      return (
        verify(signature, message, publicKey, { zip215: false }) &&
        !Point.fromBytes(signature.subarray(0, 32)).isSmallOrder()
      );
    } catch {
      return false;
    }
  },
};
