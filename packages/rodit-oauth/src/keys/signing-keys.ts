import {
  CompactSign,
  type CryptoKey,
  calculateJwkThumbprint,
  compactVerify,
  importJWK,
  type JWK,
} from 'jose';
import { OVERLAP_MARGIN_SECONDS, parseKeySet, type StoredKey, unusableKeys } from './key-set.js';

export interface SigningKey {
  kid: string;
  privateKey: CryptoKey;
}

/** An issuer's RSA keys. `now` is in Unix milliseconds. */
export interface SigningKeys {
  /** The first private key whose `nbf`, if it has one, has come. */
  signing(now: number): SigningKey;
  /** The public half of every key, apart from retired ones whose tokens have all expired. */
  published(now: number, tokenTtlSeconds: number): JWK[];
}

async function importKey(stored: StoredKey, index: number, source: string) {
  const { kty, n, e, d, p, q, dp, dq, qi, nbf = 0, exp = Infinity } = stored;
  try {
    const kid = stored.kid ?? (await calculateJwkThumbprint({ kty, n, e }));
    const jwk = { kty, n, e, kid, use: 'sig', alg: 'RS256' };
    const publicKey = await importJWK(jwk);
    if (d === undefined) return { kid, jwk, nbf, exp };
    const privateKey = (await importJWK({ ...jwk, d, p, q, dp, dq, qi })) as CryptoKey;
    // Halves that do not match would sign tokens that nobody can verify.
    const trial = new CompactSign(new Uint8Array(1)).setProtectedHeader({ alg: 'RS256' });
    await compactVerify(await trial.sign(privateKey), publicKey);
    return { kid, jwk, nbf, exp, privateKey };
  } catch {
    throw unusableKeys(source, `is unusable: key ${index + 1} is damaged, or has under 2048 bits.`);
  }
}

/**
 * Reads a JWK Set of private RSA keys. Anything else is `KEY_INVALID`.
 *
 * @param source - What an error calls the text, such as its file name.
 * @example
 * const keys = await parseSigningKeys(await secrets.get('oauth-keys'));
 */
export async function parseSigningKeys(text: string, source = 'The key set'): Promise<SigningKeys> {
  const keys = await Promise.all(
    parseKeySet(text, source).map((key, index) => importKey(key, index, source)),
  );
  if (new Set(keys.map(({ kid }) => kid)).size < keys.length) {
    throw unusableKeys(source, 'has two keys with the same "kid".');
  }
  const signers = keys.flatMap(({ kid, nbf, privateKey }) =>
    privateKey ? [{ kid, nbf, privateKey }] : [],
  );
  const oldest = signers.at(-1);
  if (!oldest) throw unusableKeys(source, 'has public keys only. One must be private, to sign.');

  // If no key's time has come, this clock is behind the one that rotated.
  const signing = (now: number) => signers.find(({ nbf }) => nbf * 1000 <= now) ?? oldest;
  return {
    signing,
    published(now, tokenTtlSeconds) {
      const current = signing(now);
      const isNeeded = ({ kid, exp }: (typeof keys)[number], index: number) => {
        // The rotation may have assumed a shorter life for tokens than this server gives them.
        const replacedAt = index && Math.min(...keys.slice(0, index).map(({ nbf }) => nbf));
        const end = Math.max(exp, replacedAt + tokenTtlSeconds + OVERLAP_MARGIN_SECONDS);
        return kid === current.kid || now < end * 1000;
      };
      return keys.filter(isNeeded).map(({ jwk }) => ({ ...jwk }));
    },
  };
}
