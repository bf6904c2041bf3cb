import { ed25519 } from '#ed25519';
import type { VerifySignature } from './ed25519.js';
import { webCryptoVerify } from './web-crypto.js';

/**
 * Finds which of an account's keys made a signature, trying them in order.
 *
 * @example
 * const key = await findSigningKey(signature, message, await registry.ownerKeys(ownerId));
 */
export async function findSigningKey(
  signature: Uint8Array,
  message: Uint8Array,
  publicKeys: readonly Uint8Array[],
  verify: VerifySignature = ed25519.name === 'libsodium' ? ed25519.verify : webCryptoVerify,
): Promise<Uint8Array | undefined> {
  for (const publicKey of publicKeys) {
    const verdict = verify(signature, message, publicKey);
    if (verdict === true || (await verdict)) return publicKey;
  }
  return undefined;
}
