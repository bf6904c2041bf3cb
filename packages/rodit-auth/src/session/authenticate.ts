import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { isLive, type Passport } from '@idclaw/rodit-passport';
import { tooManyRequests } from '../access/address-limit.js';
import { type Access, denialOf, hasLimitsOf, quotasFor } from '../access/allowance.js';
import type { AuthSettings } from '../auth-options.js';
import { admitPassport, requireOwnPassport } from '../login/admit-passport.js';
import { isRefusal, refusal } from '../login/refusal.js';
import { recordServer } from '../login/servers.js';
import type { Session } from '../session-store.js';
import { createBearers } from '../token/bearers.js';
import { claimsFor } from '../token/claims.js';
import { signJwt } from '../token/jwt.js';
import type { Holders } from './holders.js';

/** Who made a request. */
export interface Caller {
  tokenId: string;
  sessionId: string;
  /** As last read, which is up to five minutes ago while the registry is down. */
  passport: Passport;
  /** A fresh JWT for the `New-Token` header, near the end of the old one's life. */
  newToken?: string;
}

const ended = (cause?: unknown) =>
  new IdclawError('INVALIDATED_TOKEN', 'The session has ended. Log in again.', { cause });

export function createSessionChecks(settings: AuthSettings, holders: Holders) {
  const { sessions, suspensions, trust, clock, credentials, registry } = settings;
  const bearers = createBearers(settings);

  async function end(session: Session, cause?: unknown): Promise<never> {
    await sessions.end(session.id, clock());
    throw ended(cause);
  }

  async function renew(session: Session, passport: Passport): Promise<string | undefined> {
    try {
      const own = await requireOwnPassport(trust, clock());
      await admitPassport(passport, settings, clock());
      await recordServer(settings.records, credentials);
      const grant = { own, passport, session, status: 'renewed_full_verification' as const };
      const claims = await claimsFor(grant, credentials.signer, clock());
      return await signJwt(claims, credentials.signer);
    } catch (error) {
      if (isRefusal(error)) return end(session, error);
      if (isIdclawError(error, 'SERVICE_UNAVAILABLE')) return undefined;
      throw error;
    }
  }

  return {
    async authenticate(authorization: string | undefined, access: Access): Promise<Caller> {
      const now = clock();
      const header = authorization ?? '';
      const bearer = bearers.known(header, now) ?? (await bearers.verify(header, now));
      // A denial waits for the session's checks, because clients log in again on a 401 only.
      const denial = denialOf(bearer.allowance, access);
      const quotas = denial ? [] : quotasFor(bearer.allowance, access);
      const use = await sessions.use(bearer.sessionId, quotas, now);
      if (use.status === 'ended') throw ended();

      const { session } = use;
      access.onSession?.(session.tokenId);
      // The session stays open, so that each of its requests is told why.
      if (await suspensions?.isSuspended(session.tokenId, { afterStoreCall: true })) {
        throw refusal('RODIT_SUSPENDED');
      }
      const mustWait = registry.prefetch?.(session.tokenId, session.ownerId);
      if (mustWait && !denial && use.status !== 'over-quota') access.onWait?.();
      const { passport, isCurrent } =
        (await holders.passportFor(session, now)) ?? (await end(session));
      if (settings.isServerPassport?.(passport)) await end(session);
      // A renewal can bring the end forward, or change the limits.
      if (!isLive(passport, now) || !hasLimitsOf(bearer.allowance, passport)) await end(session);
      if (denial) throw denial;
      if (use.status === 'over-quota') {
        throw tooManyRequests("The passport's quota is used up.", use.retryAfterMs);
      }
      const isDue = isCurrent && now >= bearer.renewFrom;
      const newToken = isDue ? await renew(session, passport) : undefined;
      return { tokenId: session.tokenId, sessionId: session.id, passport, newToken };
    },

    /** Asks for a genuine JWT alone: no expiry, quota, address rule or outage keeps a session open. */
    async logout(authorization: string | undefined, { onSession }: Pick<Access, 'onSession'> = {}) {
      const sessionId = await bearers.sessionIdOf(authorization ?? '', clock());
      onSession?.(sessionId.split('_')[1] ?? '');
      if (!(await sessions.end(sessionId, clock()))) throw ended();
      return { success: true, message: 'The session has ended.', sessionClosed: true } as const;
    },
  };
}
