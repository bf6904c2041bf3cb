/** Ed25519 on raw bytes: 32-byte seeds and public keys, 64-byte signatures. */
export interface Ed25519 {
  readonly name: 'libsodium' | 'noble';
  publicKeyOf(seed: Uint8Array): Uint8Array;
  sign(message: Uint8Array, seed: Uint8Array): Uint8Array;
  /** False for wrong lengths, small-order points and non-canonical encodings. It never throws. */
  verify(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean;
}

/** {@link Ed25519.verify}, or a stand-in that does the same work elsewhere, such as on a thread. */
export type VerifySignature = (
  signature: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
) => boolean | Promise<boolean>;
