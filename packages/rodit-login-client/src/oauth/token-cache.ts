import { isIdclawError } from '@idclaw/error-envelope';
import { normalizeResource } from '@idclaw/rodit-oauth/client';
import { remember } from './recent.js';

const RENEW_BEFORE_MS = 30_000;
const PAUSE_IN_OUTAGE_MS = 2000;

export interface AccessToken {
  accessToken: string;
  /** What it was given, which may be less than was asked for. */
  scopes: string[];
  /** Unix milliseconds, by this machine's clock. */
  expiresAt: number;
}

interface Entry {
  token?: AccessToken;
  renewAt: number;
  pending?: Promise<AccessToken>;
}

type RequestToken = (resource: string, scope: string) => Promise<AccessToken>;

const isOutage = (error: unknown) =>
  isIdclawError(error) && (error.status >= 500 || error.status === 429);

export type TokenCache = ReturnType<typeof createTokenCache>;

/** Keeps tokens until shortly before they expire, with one request however many calls wait. */
export function createTokenCache(request: RequestToken) {
  const entries = new Map<string, Entry>();
  const keyOf = (resource: string, scope: string) => `${normalizeResource(resource)} ${scope}`;

  async function renew(entry: Entry, resource: string, scope: string): Promise<AccessToken> {
    try {
      entry.token = await request(resource, scope);
      const { expiresAt } = entry.token;
      entry.renewAt = expiresAt - Math.min(RENEW_BEFORE_MS, (expiresAt - Date.now()) / 2);
    } catch (error) {
      if (!isOutage(error) || !entry.token || entry.token.expiresAt <= Date.now()) throw error;
      entry.renewAt = Math.min(Date.now() + PAUSE_IN_OUTAGE_MS, entry.token.expiresAt);
    }
    return entry.token;
  }

  return {
    async get(resource: string, scope = ''): Promise<AccessToken> {
      const key = keyOf(resource, scope);
      const entry = entries.get(key) ?? { renewAt: 0 };
      remember(entries, key, entry);
      if (entry.token && Date.now() < entry.renewAt) return entry.token;
      entry.pending ??= renew(entry, resource, scope).finally(() => {
        entry.pending = undefined;
      });
      return entry.pending;
    },
    /** Drops a token that a service refused, unless another call has replaced it already. */
    forget(resource: string, refused: AccessToken): void {
      const entry = entries.get(keyOf(resource, ''));
      if (entry?.token === refused) entry.token = undefined;
    },
  };
}
