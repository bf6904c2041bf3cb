import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import { parseJsonText } from '../json-text.js';

export const MAX_KEYS = 16;
/** For a verifier whose clock is behind, and an instance that is late to read the file. */
export const OVERLAP_MARGIN_SECONDS = 60;

/** A private RSA key. A rotation adds the dates, in seconds since 1970. */
export interface StoredKey extends JWK {
  /** It is published at once, and signs from then on. */
  nbf?: number;
  /** It is published until then. */
  exp?: number;
}

export const unusableKeys = (source: string, problem: string) =>
  new IdclawError('KEY_INVALID', `${source} ${problem}`);

/** Web Crypto does the work off the main thread. */
export async function generateStoredKey(): Promise<StoredKey & { kid: string }> {
  const { privateKey } = await generateKeyPair('RS256', { modulusLength: 2048, extractable: true });
  const jwk = await exportJWK(privateKey);
  return { kid: await calculateJwkThumbprint(jwk), use: 'sig', alg: 'RS256', ...jwk };
}

export const formatKeySet = (keys: StoredKey[]) => `${JSON.stringify({ keys }, null, 2)}\n`;

const isDate = (value: unknown) =>
  value === undefined || (Number.isSafeInteger(value) && Math.abs(Number(value)) < 1e11);

function problemOf(key: unknown): string | undefined {
  if (!isJsonObject(key) || key.kty !== 'RSA') return 'is not an RSA key';
  if (typeof key.n !== 'string' || typeof key.e !== 'string') return 'has no "n" and "e"';
  if ((key.alg ?? 'RS256') !== 'RS256' || (key.use ?? 'sig') !== 'sig') {
    return 'is not for RS256 signatures';
  }
  if (key.kid !== undefined && (typeof key.kid !== 'string' || key.kid === '')) {
    return 'has a "kid" that is not text';
  }
  if (isDate(key.nbf) && isDate(key.exp)) return undefined;
  return 'has an "nbf" or "exp" that is not in seconds since 1970';
}

/** Checks the form of a JWK Set. No message quotes it. */
export function parseKeySet(text: string, source: string): StoredKey[] {
  if (text.trimStart().startsWith('-----BEGIN')) {
    throw unusableKeys(source, 'is in PEM form. It must be a JWK Set.');
  }
  const set = parseJsonText(text, (problem) => unusableKeys(source, problem));
  const keys = isJsonObject(set) ? set.keys : undefined;
  if (!Array.isArray(keys) || keys.length === 0 || keys.length > MAX_KEYS) {
    throw unusableKeys(source, `must be a JWK Set: {"keys": […]} with 1 to ${MAX_KEYS} RSA keys.`);
  }
  for (const [index, key] of keys.entries()) {
    const problem = problemOf(key);
    if (problem) throw unusableKeys(source, `is unusable: key ${index + 1} ${problem}.`);
  }
  return keys;
}
