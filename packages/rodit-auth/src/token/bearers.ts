import { IdclawError } from '@idclaw/error-envelope';
import { LRUCache } from 'lru-cache';
import { type Allowance, allowanceOf } from '../access/allowance.js';
import type { AuthSettings } from '../auth-options.js';
import { createJwtReader } from './jwt.js';

/** A JWT whose signature has been verified. Times are Unix milliseconds. */
export interface Bearer {
  authorization: string;
  sessionId: string;
  renewFrom: number;
  expiresAt: number;
  allowance: Allowance;
}

const MAX_CACHED_CHARACTERS = 16_000_000;
const TAIL_LENGTH = 12;

const invalid = () =>
  new IdclawError(
    'INVALID_TOKEN',
    'The bearer token is malformed, forged or expired. Log in again.',
  );

/** Verifies each JWT once. Its session is another matter, and is checked on every request. */
export function createBearers({ credentials }: AuthSettings) {
  const readJwt = createJwtReader(credentials.signer.publicKey);
  // Keyed by the end of the signature, which saves hashing some 2 kB on every request.
  const verified = new LRUCache<string, Bearer>({
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: ({ authorization }) => authorization.length,
  });

  async function claimsOf(authorization: string, now: number, clockTolerance = 0) {
    const jwt = /^Bearer +(\S.*)$/i.exec(authorization)?.[1];
    if (!jwt) {
      throw new IdclawError('MISSING_TOKEN', 'Log in, and send "Authorization: Bearer <JWT>".');
    }
    const options = { audience: credentials.accountId, currentDate: new Date(now), clockTolerance };
    const claims = await readJwt(jwt, options);
    if (!claims) throw invalid();
    return claims;
  }

  return {
    /** The session of a genuine JWT of any age. It is not cached, so it admits no request. */
    async sessionIdOf(authorization: string, now: number): Promise<string> {
      return (await claimsOf(authorization, now, Number.MAX_SAFE_INTEGER)).session_id;
    },

    known(authorization: string, now: number): Bearer | undefined {
      const bearer = verified.get(authorization.slice(-TAIL_LENGTH));
      return bearer?.authorization === authorization && now < bearer.expiresAt ? bearer : undefined;
    },

    async verify(authorization: string, now: number): Promise<Bearer> {
      const claims = await claimsOf(authorization, now);
      const bearer = {
        authorization,
        sessionId: claims.session_id,
        renewFrom: (claims.exp - (claims.exp - claims.iat) / 5) * 1000,
        expiresAt: claims.exp * 1000,
        allowance: allowanceOf(claims),
      };
      verified.set(authorization.slice(-TAIL_LENGTH), bearer);
      return bearer;
    },
  };
}
