import { isTokenId, type Passport } from '@idclaw/rodit-passport';
import { quotasFor } from '../access/allowance.js';
import { allowanceFor, takeQuotas } from '../access/sessionless.js';
import { type AuthOptions, withDefaults } from '../auth-options.js';
import { admitCaller, admitHolder, requireOwnPassport } from './admit-passport.js';
import { isRefusal, refusal } from './refusal.js';
import { hasServed } from './servers.js';

/** A passport, and the keys of the account that owns it. */
export interface Holding {
  passport: Passport;
  ownerKeys: readonly Uint8Array[];
}

/** A login's rules, for another way of proving a passport's key. Refusals are a login's errors. */
export interface Admission {
  /** Gives `null` if there is no such passport. It admits nobody. */
  find(tokenId: string): Promise<Holding | null>;
  /** Call it once `key`, one of the owner's, is known to have signed. */
  admit(passport: Passport, proof: { key: Uint8Array; address?: string }): Promise<void>;
  /** The keys that `admit` would accept from an allowed address: none for a refused passport. */
  admittedKeys(holding: Holding): Promise<Uint8Array[]>;
  /** Counts one request against the passport's quotas, or throws `RATE_LIMIT_EXCEEDED`. */
  count(passport: Passport, route: string): Promise<void>;
}

/**
 * Applies the checks of a login to a caller who proves a key in another way and gets no session.
 *
 * @example
 * const admission = createAdmission({ registry, credentials, store });
 * await admission.admit(passport, { key, address });
 */
export function createAdmission(options: AuthOptions): Admission {
  const settings = withDefaults(options);
  const { loginRegistry: registry, trust, clock } = settings;
  return {
    async find(tokenId) {
      const passport = isTokenId(tokenId) ? await registry.passport(tokenId) : null;
      return passport && { passport, ownerKeys: await registry.ownerKeys(passport.ownerId) };
    },

    async admit(passport, { key, address }) {
      const own = await requireOwnPassport(trust, clock());
      if (!passport.hasMetadata) throw refusal('RODIT_MISSING_METADATA');
      if (await hasServed({ ownerId: passport.ownerId, key }, own, settings)) {
        throw refusal('INVALID_CREDENTIALS');
      }
      await admitCaller(passport, address, settings);
    },

    async admittedKeys({ passport, ownerKeys }) {
      const own = await requireOwnPassport(trust, clock());
      if (!passport.hasMetadata) return [];
      try {
        await admitHolder(passport, settings);
      } catch (error) {
        if (isRefusal(error)) return [];
        throw error;
      }
      const { ownerId } = passport;
      const served = await Promise.all(
        ownerKeys.map((key) => hasServed({ ownerId, key }, own, settings)),
      );
      return ownerKeys.filter((_, index) => !served[index]);
    },

    count: (passport, route) =>
      takeQuotas(passport.tokenId, quotasFor(allowanceFor(passport), { route }), settings),
  };
}
