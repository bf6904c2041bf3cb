import { IdclawError } from '@idclaw/error-envelope';
import { implicitAccountKey, isAccountId, parsePublicKey, sameKey } from '@idclaw/near-keys';
import { type Passport, type Registry, readPassport, type Token } from '@idclaw/rodit-passport';
import { LRUCache } from 'lru-cache';
import { startChangeLog } from './ledger/change-log.js';
import type { Database } from './ledger/connection.js';
import type { Ledger } from './ledger/ledger.js';

const MB = 1024 * 1024;
const ENTRY_OVERHEAD = 300;
const MAX_HELD = 1000;
const POSSIBLE_TOKEN_ID = /^[^\p{Cs}\0]{1,256}$/u;

/** The reads that verifying and logging in need, straight from the ledger. */
export interface LedgerReads extends Pick<Registry, 'passport' | 'passportsOf' | 'ownerKeys'> {
  /** `requests` are the reads that the cache could not answer. */
  stats(): { requests: number; cacheHits: number; cacheEntries: number };
}

interface Options {
  recheckMs: number;
  onRead?: (passport: Passport) => void;
}

function keysOf({ accounts }: Ledger, accountId: string): Uint8Array[] {
  const spelt = implicitAccountKey(accountId);
  if (!accounts.find(accountId)) return spelt ? [spelt] : [];
  const isSpelt = (key: Uint8Array) => Number(spelt !== undefined && sameKey(key, spelt));
  return accounts
    .keysOf(accountId)
    .filter(
      ({ publicKey, permission }) =>
        permission === 'FullAccess' && publicKey.startsWith('ed25519:'),
    )
    .map(({ publicKey }) => parsePublicKey(publicKey))
    .sort((a, b) => isSpelt(b) - isSpelt(a));
}

/** An entry has no time to live: it stays until its row changes, or until room is needed. */
export function createLedgerReads(database: Database, ledger: Ledger, options: Options) {
  const cacheOf = <T>(maxSize: number) => new LRUCache<string, Promise<T>>({ maxSize });
  const caches = {
    token: cacheOf<Passport | null>(64 * MB),
    holdings: cacheOf<readonly Passport[]>(16 * MB),
    keys: cacheOf<readonly Uint8Array[]>(24 * MB),
  };
  const counts = { requests: 0, cacheHits: 0 };
  let takeChanges: ReturnType<typeof startChangeLog> | undefined;
  let currentUntil = 0;

  function catchUp(): void {
    const now = performance.now();
    if (now < currentUntil) return;
    takeChanges ??= startChangeLog(database);
    const changes = takeChanges();
    if (changes === 'unknown') for (const cache of Object.values(caches)) cache.clear();
    else for (const { kind, id } of changes) caches[kind].delete(id);
    currentUntil = now + options.recheckMs;
  }

  /** What is absent is not kept, so a flood of unknown ids evicts nothing. */
  function cached<T>(
    cache: LRUCache<string, Promise<T>>,
    none: T,
    load: (id: string) => T | undefined,
  ) {
    return (id: string): Promise<T> => {
      try {
        catchUp();
        const kept = cache.get(id);
        counts[kept ? 'cacheHits' : 'requests']++;
        if (kept) return kept;
        const value = load(id);
        if (value === undefined) return Promise.resolve(none);
        const settled = Promise.resolve(value);
        cache.set(id, settled, { size: ENTRY_OVERHEAD + JSON.stringify(value).length });
        return settled;
      } catch (cause) {
        const message = 'The registry is unavailable: it cannot use its ledger.';
        return Promise.reject(
          new IdclawError('SERVICE_UNAVAILABLE', message, { retryAfterSeconds: 1, cause }),
        );
      }
    };
  }

  function parse(token: Token): Passport {
    const passport = readPassport(token);
    options.onRead?.(passport);
    return passport;
  }

  const reads: LedgerReads = {
    passport: cached(caches.token, null, (tokenId) => {
      const token = POSSIBLE_TOKEN_ID.test(tokenId) ? ledger.tokens.find(tokenId) : undefined;
      return token && parse(token);
    }),
    passportsOf: cached(caches.holdings, [], (accountId) => {
      const held = isAccountId(accountId)
        ? ledger.tokens.ownedBy(accountId, 0, MAX_HELD).read()
        : [];
      return held.length > 0 ? held.map(parse) : undefined;
    }),
    ownerKeys: cached(caches.keys, [], (accountId) =>
      isAccountId(accountId) ? keysOf(ledger, accountId) : undefined,
    ),
    stats: () => ({
      ...counts,
      cacheEntries: Object.values(caches).reduce((sum, cache) => sum + cache.size, 0),
    }),
  };

  return {
    reads,
    /** Makes the next read look for changes first. */
    noteChange(): void {
      currentUntil = 0;
    },
  };
}
