import type { AuthInfo } from './caller.js';
import type { KeySet } from './fetch-key-set.js';
import { watchIssuerKeys } from './issuer-keys.js';
import type { Rules } from './options.js';
import { MALFORMED, UNKNOWN_KEY, verifyToken } from './verify-token.js';

const MAX_TOKEN_LENGTH = 8192;
const MAX_REMEMBERED = 10_000;
const JWT = /^[\w-]+\.[\w-]+\.[\w-]+$/;
/** The end of the signature. Hashing a whole token would be most of the cost of a request. */
const indexOf = (token: string) => token.slice(-24);

/** Checks tokens against the issuer's keys, and remembers those that passed. */
export function createTokenChecker(rules: Rules) {
  const issuerKeys = watchIssuerKeys(rules);
  const passed = new Map<string, { auth: AuthInfo; keys: KeySet }>();

  async function verifyWith(token: string, keys: KeySet | undefined) {
    if (!keys) return undefined;
    const auth = await verifyToken(token, keys, rules);
    if (typeof auth === 'string') return auth;
    if (passed.size >= MAX_REMEMBERED) passed.delete(passed.keys().next().value ?? '');
    passed.set(indexOf(token), { auth, keys });
    return auth;
  }

  return {
    /** A token that passed before, has not expired, and whose keys are still the issuer's. */
    recall(token: string): AuthInfo | undefined {
      const entry = passed.get(indexOf(token));
      if (entry?.auth.token !== token || entry.auth.expiresAt * 1000 <= Date.now())
        return undefined;
      return entry.keys === issuerKeys.atHand() ? entry.auth : undefined;
    },

    /** What the token says, why it is invalid, or `undefined` if the keys cannot be had. */
    async verify(token: string): Promise<AuthInfo | string | undefined> {
      if (token.length > MAX_TOKEN_LENGTH || !JWT.test(token)) return MALFORMED;
      const known = issuerKeys.atHand();
      const outcome = await verifyWith(token, known ?? (await issuerKeys.fetched()));
      if (outcome !== UNKNOWN_KEY || (!known && !issuerKeys.isFailing())) return outcome;
      return verifyWith(token, await issuerKeys.searched());
    },
  };
}
