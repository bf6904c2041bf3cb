import { createPrivateKey, createPublicKey, sign } from 'node:crypto';
import type { Ed25519 } from './ed25519.js';

/** RFC 8410: what precedes the seed in a PKCS #8 key. */
const PKCS8_PREFIX = '302e020100300506032b657004220420';

function privateKeyOf(seed: Uint8Array) {
  // Not from Buffer's pool, whose memory other buffers share.
  const key = Buffer.alloc(48, PKCS8_PREFIX, 'hex');
  key.set(seed, 16);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/** Signs with Node's own Ed25519, which is slower than libsodium but needs no loading. */
export const opensslSigning: Pick<Ed25519, 'publicKeyOf' | 'sign'> = {
  publicKeyOf(seed) {
    const { x = '' } = createPublicKey(privateKeyOf(seed)).export({ format: 'jwk' });
    return new Uint8Array(Buffer.from(x, 'base64url'));
  },
  sign: (message, seed) => new Uint8Array(sign(null, message, privateKeyOf(seed))),
};
