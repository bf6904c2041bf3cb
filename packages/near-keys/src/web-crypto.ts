import { nobleEd25519 } from './noble.js';
import { isWellFormed } from './well-formed.js';

const ALGORITHM = { name: 'Ed25519' };
const MAX_KEYS = 4096;

type ImportedKey = Awaited<ReturnType<typeof crypto.subtle.importKey>>;

/** By the key's bytes, not by its array, which the caller may fill again. */
const importedKeys = /* @__PURE__ */ new Map<string, ImportedKey>();

const nameOf = (publicKey: Uint8Array): string =>
  Reflect.apply(String.fromCharCode, null, publicKey);

/** WebCrypto refuses shared memory. */
const unshared = (bytes: Uint8Array) =>
  (bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes)) as Uint8Array<ArrayBuffer>;

/** Works on copies, since the caller's bytes could change between our checks and the platform's. */
async function verifyWithNewKey(...parts: [Uint8Array, Uint8Array, Uint8Array]): Promise<boolean> {
  const [signature, message, publicKey] = parts.map((part) => new Uint8Array(part)) as typeof parts;
  try {
    const raw = unshared(publicKey);
    const key = await crypto.subtle.importKey('raw', raw, ALGORITHM, false, ['verify']);
    if (importedKeys.size >= MAX_KEYS) importedKeys.delete(importedKeys.keys().next().value ?? '');
    importedKeys.set(nameOf(publicKey), key);
    return await crypto.subtle.verify(ALGORITHM, key, unshared(signature), unshared(message));
  } catch {
    // An older browser, a page that is not on HTTPS, or a key that this platform will not import.
    return nobleEd25519.verify(signature, message, publicKey);
  }
}

/**
 * Verifies with the platform's WebCrypto, or with noble where that has no Ed25519. Its verdicts are
 * those of `ed25519.verify`. It is the default of every asynchronous check where libsodium is absent.
 *
 * @example
 * const isValid = await webCryptoVerify(signature, message, publicKey);
 */
export async function webCryptoVerify(
  signature: Uint8Array,
  message: Uint8Array,
  publicKey: Uint8Array,
): Promise<boolean> {
  if (!isWellFormed(signature, publicKey)) return false;
  const key = importedKeys.get(nameOf(publicKey));
  if (!key) return verifyWithNewKey(signature, message, publicKey);
  return await crypto.subtle.verify(ALGORITHM, key, unshared(signature), unshared(message));
}
