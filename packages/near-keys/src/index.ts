import { ed25519 as platformEd25519 } from '#ed25519';
import type { Ed25519 } from './ed25519.js';

export { implicitAccountId, implicitAccountKey, isAccountId } from './account-id.js';
export { decodeBase64, encodeBase64Url } from './base64.js';
export {
  type Credentials,
  formatCredentials,
  type NewCredentials,
  parseCredentials,
} from './credentials.js';
export type { Ed25519, VerifySignature } from './ed25519.js';
export { findSigningKey } from './find-signing-key.js';
export {
  formatPublicKey,
  parsePrivateKey,
  parsePublicKey,
  sameKey,
} from './key-text.js';
export { looksLikePrivateKey } from './looks-like-private-key.js';
export { nobleEd25519 } from './noble.js';
export { randomSeed, type Signer, signerFromSeed } from './signer.js';
export { webCryptoVerify } from './web-crypto.js';

/**
 * The fastest Ed25519 at hand: libsodium on Node when it loads, otherwise noble.
 *
 * @example
 * ed25519.verify(signature, message, publicKey);
 */
export const ed25519: Ed25519 = platformEd25519;
