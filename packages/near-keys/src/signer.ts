import { ed25519 } from '#ed25519';

/** Signs without showing its secret, which may as well live in a vault or a hardware key. */
export interface Signer {
  readonly publicKey: Uint8Array;
  sign(message: Uint8Array): Promise<Uint8Array>;
}

/**
 * Makes the secret of a new key.
 *
 * @example
 * const signer = signerFromSeed(randomSeed());
 */
export function randomSeed(): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(32));
}

/**
 * Wraps a 32-byte seed. Logging or serialising the signer does not show the seed.
 *
 * @example
 * const signature = await signerFromSeed(seed).sign(message);
 */
export function signerFromSeed(seed: Uint8Array): Signer {
  if (seed.length !== 32) throw new TypeError('An Ed25519 seed has 32 bytes.');
  const secret = Uint8Array.from(seed);
  return {
    publicKey: ed25519.publicKeyOf(secret),
    sign: async (message) => ed25519.sign(message, secret),
  };
}
