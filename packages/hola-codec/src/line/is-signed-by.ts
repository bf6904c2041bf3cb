import { ed25519 } from '@idclaw/near-keys';
import { decodeBase32 } from '../verify/base32.js';
import type { Hola } from './parse-hola.js';

/** It says nothing of whose key that is. */
export function isSignedBy({ signature, signedText }: Hola, publicKey: Uint8Array): boolean {
  const bytes = decodeBase32(signature);
  if (bytes?.length !== 64 || publicKey.length !== 32) return false;
  return ed25519.verify(bytes, new TextEncoder().encode(signedText), publicKey);
}
