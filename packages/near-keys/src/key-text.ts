import { IdclawError } from '@idclaw/error-envelope';
import { base58 } from '@scure/base';
import { ed25519 } from '#ed25519';

const PREFIX = 'ed25519:';
const KEY_TEXT = /^(?:ed25519:)?([1-9A-HJ-NP-Za-km-z]{32,88})$/;

function decode(text: string): Uint8Array | undefined {
  const digits = KEY_TEXT.exec(text.trim())?.[1];
  return digits === undefined ? undefined : base58.decode(digits);
}

/**
 * Compares two public keys. It does not take constant time, so it is not for secrets.
 *
 * @example
 * ownerKeys.some((key) => sameKey(key, signer.publicKey));
 */
export function sameKey(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/**
 * Writes a public key as NEAR does.
 *
 * @example
 * formatPublicKey(signer.publicKey); // 'ed25519:AKnL4NNf…'
 */
export function formatPublicKey(publicKey: Uint8Array): string {
  return PREFIX + base58.encode(publicKey);
}

/**
 * Reads NEAR's text of an Ed25519 public key, or throws `KEY_INVALID`.
 *
 * @example
 * parsePublicKey('ed25519:AKnL4NNf3DGWZJS6cPknBuEGnVsV4A4m5tgebLHaRSZ9');
 */
export function parsePublicKey(text: string): Uint8Array {
  const bytes = decode(text);
  if (bytes?.length === 32) return bytes;
  throw new IdclawError('KEY_INVALID', 'A public key is "ed25519:" and 32 bytes in base58.');
}

/** Writes a seed as NEAR does: the seed, then its public key. */
export function formatPrivateKey(seed: Uint8Array): string {
  return PREFIX + base58.encode(Uint8Array.of(...seed, ...ed25519.publicKeyOf(seed)));
}

/**
 * Reads NEAR's text of a private key to its seed, or throws `KEY_INVALID` without quoting it.
 *
 * @example
 * const signer = signerFromSeed(parsePrivateKey(text));
 */
export function parsePrivateKey(text: string): Uint8Array {
  const bytes = decode(text);
  if (bytes?.length !== 32 && bytes?.length !== 64) {
    throw new IdclawError(
      'KEY_INVALID',
      'A private key is "ed25519:" and 64 or 32 bytes in base58.',
    );
  }
  const seed = bytes.slice(0, 32);
  if (bytes.length === 64 && !sameKey(bytes.subarray(32), ed25519.publicKeyOf(seed))) {
    throw new IdclawError('KEY_INVALID', 'The two halves of the private key do not match.');
  }
  return seed;
}
