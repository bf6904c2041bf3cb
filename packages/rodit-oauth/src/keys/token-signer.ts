import { IdclawError } from '@idclaw/error-envelope';
import { type JWTPayload, SignJWT } from 'jose';
import type { SigningKey } from './signing-keys.js';

/**
 * Web Crypto signs on Node's four pool threads. The store's writes to disk use the same pool, so a
 * flood of token requests gets only half of it.
 */
const MAX_AT_ONCE = 2;
const MAX_WAITING = 2000;

export function createTokenSigner() {
  const waiting: (() => void)[] = [];
  let running = 0;

  return async (claims: JWTPayload, { kid, privateKey }: SigningKey): Promise<string> => {
    if (running < MAX_AT_ONCE) running++;
    else if (waiting.length < MAX_WAITING) await new Promise<void>((next) => waiting.push(next));
    else throw new IdclawError('SERVICE_UNAVAILABLE', 'Too many tokens are waiting to be signed.');
    try {
      const header = { alg: 'RS256', typ: 'at+jwt', kid };
      return await new SignJWT(claims).setProtectedHeader(header).sign(privateKey);
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}
