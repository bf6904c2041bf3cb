const BASE58 = '[1-9A-HJ-NP-Za-km-z]';
const MARKED = /(?:ed25519|secp256k1):|(?:private|secret)_key"|PRIVATE KEY-----/i;
const SEED_PHRASE = /^(?:[a-z]{3,8}\s+){11}(?:(?:[a-z]{3,8}\s+){12})?[a-z]{3,8}$/;
const HEX = /^(?:0x)?(?:[\da-f]{64}){1,2}$/i;
const BASE58_KEY = new RegExp(`^(?:${BASE58}{42,44}|${BASE58}{86,88})$`);
const BASE64_KEY = /^(?:[\w+/-]{43}=?|[\w+/-]{86}(?:==)?)$/;

/** Random base64 changes case all along. A long name or a path, in the same alphabet, does not. */
const isBase64Key = (text: string) =>
  BASE64_KEY.test(text) && (text.match(/[A-Z]/g) ?? []).length >= text.length / 6;

const isEncodedKey = (text: string) => HEX.test(text) || BASE58_KEY.test(text) || isBase64Key(text);

/**
 * Tells whether text that should be a name or a path could be a private key, and so must not be
 * shown, sent or made a file's name. It knows NEAR's text, a credentials file, a seed phrase, and 32
 * or 64 bytes in base58, hex or base64, also as the last part of a path. A public key and an
 * implicit account's id have the same forms, so they count too.
 *
 * @example
 * if (looksLikePrivateKey(name)) throw new Error('That is a key, not a name.');
 */
export function looksLikePrivateKey(given: string): boolean {
  const text = given.trim().replace(/^["']|["']$/g, '');
  if (MARKED.test(text) || SEED_PHRASE.test(text) || isEncodedKey(text)) return true;
  const name = text.slice(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
  return isEncodedKey(name.replace(/\.json$/i, ''));
}
