import type { NonceStore } from '@idclaw/hola-codec';
import type { Signer, VerifySignature } from '@idclaw/near-keys';
import {
  createTrust,
  type Passport,
  type Registry,
  type SuspensionCheck,
  type Trust,
} from '@idclaw/rodit-passport';
import { LOGIN_MODES, type LoginMode } from './login/admit-passport.js';
import { createAudienceCheck } from './login/audience.js';
import type { LoginRecords } from './login-records.js';
import type { SessionStore } from './session-store.js';

export interface AuthOptions {
  registry: Registry;
  /** The service's own key and passport, which should not log in anywhere. */
  credentials: { accountId: string; signer: Signer; tokenId?: string };
  /** `records` remembers the service's former keys, and which passport an account had first. */
  store: { nonces: NonceStore; sessions: SessionStore; records?: LoginRecords };
  /** The names by which clients dial this service. A login made for any other is refused. */
  hosts?: readonly string[];
  /** Default `partner`. */
  mode?: LoginMode;
  /** Default 5,200. */
  sessionTtlSeconds?: number;
  /** Turns every 401 of a login into a bare `INVALID_CREDENTIALS`. */
  silentFailures?: boolean;
  /** Pass one to add the DNS checks. Default: the family check alone. */
  trust?: Trust;
  /** For the look-ups that anyone can cause by trying to log in. Default: `registry`. */
  loginRegistry?: Registry;
  /** Tells the passports that were issued to this service's servers, past ones too. None logs in. */
  isServerPassport?: (passport: Passport) => boolean;
  /** Refuses suspended passports. It must be kept in the same store as the sessions. */
  suspensions?: SuspensionCheck;
  verifySignature?: VerifySignature;
  /** Gives Unix milliseconds. Default `Date.now`. */
  clock?: () => number;
}

export type AuthSettings = ReturnType<typeof withDefaults>;

export function withDefaults(options: AuthOptions) {
  const { registry, credentials, store, mode = 'partner', sessionTtlSeconds = 5200 } = options;
  // A misspelt mode would refuse neither kind of passport.
  if (!LOGIN_MODES.includes(mode)) throw new TypeError(`mode is one of ${LOGIN_MODES.join(', ')}.`);
  if (!Number.isSafeInteger(sessionTtlSeconds) || sessionTtlSeconds < 1) {
    throw new TypeError('sessionTtlSeconds is a whole number above 0.');
  }
  return {
    registry,
    credentials,
    nonces: store.nonces,
    sessions: store.sessions,
    records: store.records,
    isOurAudience: createAudienceCheck(options.hosts ?? []),
    mode,
    sessionTtlSeconds,
    trust: options.trust ?? createTrust({ registry, holder: credentials }),
    loginRegistry: options.loginRegistry ?? registry,
    isServerPassport: options.isServerPassport,
    suspensions: options.suspensions,
    verifySignature: options.verifySignature,
    clock: options.clock ?? Date.now,
  };
}
