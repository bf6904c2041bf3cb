import type { Access } from './access/allowance.js';
import { type AuthOptions, withDefaults } from './auth-options.js';
import { challengeAt, type LoginChallenge } from './login/challenge.js';
import { checkLogin } from './login/check-login.js';
import { readLogin } from './login/read-login.js';
import { silenced } from './login/refusal.js';
import { type Caller, createSessionChecks } from './session/authenticate.js';
import { createHolders } from './session/holders.js';
import { openSession } from './session/open-session.js';

/** The serving side of login. Each refusal is an `IdclawError` with its HTTP status. */
export interface Auth {
  challenge(): LoginChallenge;
  /** Takes the body of `POST /api/login`, unchecked. */
  login(
    body: unknown,
    from?: { address?: string },
  ): Promise<{ jwt_token: string; roditid: string }>;
  /** Takes a request's `Authorization` header, and counts the request against the quotas. */
  authenticate(authorization: string | undefined, access: Access): Promise<Caller>;
  logout(
    authorization: string | undefined,
    options?: Pick<Access, 'onSession'>,
  ): Promise<{ success: true; message: string; sessionClosed: true }>;
}

/**
 * Sets up login and sessions for a service.
 *
 * @example
 * const auth = createAuth({ registry, credentials, store: createMemoryStore() });
 * const { jwt_token } = await auth.login(body);
 * const caller = await auth.authenticate(`Bearer ${jwt_token}`, { route: '/api/notes' });
 */
export function createAuth(options: AuthOptions): Auth {
  const settings = withDefaults(options);
  const holders = createHolders(settings);
  return {
    ...createSessionChecks(settings, holders),
    challenge: () => challengeAt(settings.clock()),
    async login(body, { address } = {}) {
      const checked = await checkLogin(readLogin(body), address, settings).catch((error) => {
        throw options.silentFailures ? silenced(error) : error;
      });
      const { passport, ownerKeys } = checked;
      holders.note(passport.tokenId, passport, ownerKeys, settings.clock());
      return { jwt_token: await openSession(checked, settings), roditid: passport.tokenId };
    },
  };
}
