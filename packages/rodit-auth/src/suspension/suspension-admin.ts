import { IdclawError } from '@idclaw/error-envelope';
import { isTokenId, type Passport, requirePassport } from '@idclaw/rodit-passport';
import { type AuthOptions, type AuthSettings, withDefaults } from '../auth-options.js';
import { requireOwnPassport } from '../login/admit-passport.js';
import { isServerAccount } from '../login/servers.js';
import type { Suspension, SuspensionStore } from './suspension-store.js';

const MAX_REASON_LENGTH = 200;

/** The three suspension routes, each giving its reply. */
export interface SuspensionAdmin {
  /** Takes an id in any case and an optional `reason`, both unchecked. */
  suspend(
    tokenId: string,
    request: { by: Passport; reason?: unknown },
  ): Promise<Suspension & { suspended: true; changed: boolean }>;
  resume(tokenId: string): Promise<{ tokenId: string; suspended: false; changed: boolean }>;
  list(page: { limit: number; cursor?: string }): Promise<{
    suspensions: Suspension[];
    nextCursor: string | null;
    /** When the store last lost data. A suspension from before then may be missing. */
    storeLostAt: string | null;
  }>;
}

function reasonFrom(value: unknown): string | null {
  if (value == null) return null;
  if (typeof value === 'string' && value.length <= MAX_REASON_LENGTH) return value.trim() || null;
  const message = `"reason" must be a string of at most ${MAX_REASON_LENGTH} characters.`;
  throw new IdclawError('INVALID_PARAMETER', message);
}

async function belongsToServer(passport: Passport, settings: AuthSettings): Promise<boolean> {
  const { ownerId } = passport;
  const own = await requireOwnPassport(settings.trust, settings.clock());
  if (ownerId === own.ownerId || settings.isServerPassport?.(passport)) return true;
  // An account's keys are its holder's choice, so only the account says that it has served.
  return isServerAccount(ownerId, settings);
}

/**
 * Suspends and resumes other people's passports. Call it only for an administrator.
 *
 * @example
 * const admin = createSuspensionAdmin({ registry, credentials, store, suspensions });
 * await admin.suspend(tokenId, { by: caller.passport, reason: 'Its key may have leaked.' });
 */
export function createSuspensionAdmin(
  options: AuthOptions & { suspensions: SuspensionStore },
): SuspensionAdmin {
  const settings = withDefaults(options);
  const { registry, suspensions } = options;
  return {
    async suspend(id, { by, reason: given }) {
      const reason = reasonFrom(given);
      const passport = await requirePassport(registry, id);
      const { tokenId } = passport;
      if (passport.ownerId === by.ownerId) {
        const message = 'You cannot suspend your own passport. Ask another administrator.';
        throw new IdclawError('PERMISSION_DENIED', message);
      }
      if (await belongsToServer(passport, settings)) {
        throw new IdclawError('PERMISSION_DENIED', "A server's passport cannot be suspended.");
      }
      const outcome = await suspensions.suspend({ tokenId, suspendedBy: by.tokenId, reason });
      return { ...outcome.suspension, suspended: true, changed: outcome.changed };
    },

    async resume(id) {
      const tokenId = id.toLowerCase();
      const changed = isTokenId(tokenId) && (await suspensions.resume(tokenId));
      // A mistyped id must not read as success. A burnt passport can still be taken off the list.
      if (!changed) await requirePassport(registry, id);
      return { tokenId, suspended: false, changed };
    },

    async list({ limit, cursor = '' }) {
      if (cursor && !isTokenId(cursor)) {
        throw new IdclawError('INVALID_PARAMETER', 'cursor must be an earlier nextCursor.');
      }
      const { suspensions: all, lostAt } = await suspensions.list();
      const rest = all.filter(({ tokenId }) => tokenId > cursor);
      const page = rest.slice(0, limit);
      return {
        suspensions: page,
        nextCursor: rest.length > limit ? (page.at(-1)?.tokenId ?? null) : null,
        storeLostAt: lostAt === null ? null : new Date(lostAt).toISOString(),
      };
    },
  };
}
