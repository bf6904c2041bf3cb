import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import type { RedisStoreOptions } from '../redis.js';
import { openSqliteStore, type SqliteStoreOptions } from '../sqlite.js';
import type { FullStateStore } from '../state-store.js';
import { LEDGER_FILE, RECEIPT_FILE, STATE_FILE } from './files.js';

/** Where a server's state is: in Redis if one is named, and otherwise in the data folder. */
export interface StorePlace {
  dataDir: string;
  redis?: Pick<RedisStoreOptions, 'url' | 'prefix' | 'cluster' | 'timeoutMs'>;
}

export type Opening = Omit<SqliteStoreOptions, 'path'>;

const inFolder = ({ dataDir }: StorePlace, name: string) => resolve(dataDir, name);
const hasContent = (path: string) => existsSync(path) && statSync(path).size > 0;

/**
 * What the data folder knows of the store at this place. It opens nothing.
 *
 * @example
 * const { lastKind, isSwitched } = historyOf({ dataDir: '.idclaw' });
 */
export function historyOf(place: StorePlace) {
  const receiptFile = inFolder(place, RECEIPT_FILE);
  const lastKind = hasContent(receiptFile)
    ? /redis|sqlite/.exec(readFileSync(receiptFile, 'utf8'))?.[0]
    : undefined;
  const hasStateFile = hasContent(inFolder(place, STATE_FILE));
  const hasLedger = hasContent(inFolder(place, LEDGER_FILE));
  return {
    receiptFile,
    lastKind,
    hasStateFile,
    hasLedger,
    isSwitched: lastKind !== undefined && lastKind !== (place.redis ? 'redis' : 'sqlite'),
    // A folder from a backup or from format 1 has no receipt, but its other files show a start.
    wasUsed: place.redis ? hasLedger || hasStateFile : hasLedger && !hasStateFile,
  };
}

/**
 * The options with which a server opens its store, so that a loss of state is noticed. It throws
 * `STORE_UNUSABLE` rather than leave state behind that a migration would keep.
 *
 * @example
 * const store = await openStore(place, openingFor(place));
 */
export function openingFor(place: StorePlace, { needsFolder = true } = {}): Opening {
  const { receiptFile, lastKind, hasStateFile, hasLedger, isSwitched, wasUsed } = historyOf(place);
  // A server that needs no folder heeds only one that was used on NEAR.
  if (!needsFolder && (hasLedger || !(lastKind || hasStateFile))) return {};
  if (!isSwitched || !hasStateFile) return { receiptFile, wasUsed };
  const file = inFolder(place, STATE_FILE);
  const advice = place.redis
    ? `The state is in ${file}, and Redis lacks it. Unset REDIS_URL, or run "idclaw store migrate --to redis".`
    : `The state is in Redis, and ${file} is out of date. Set REDIS_URL, and to leave Redis run "idclaw store migrate --to sqlite --replace".`;
  const lastResort = 'Or delete that file, which ends all sessions and delegations.';
  throw new IdclawError('STORE_UNUSABLE', `${advice} ${lastResort}`);
}

/**
 * Opens the store at this place. The Redis client loads only for Redis.
 *
 * @example
 * const store = await openStore({ dataDir: '.idclaw' }, { upgrade: false });
 */
export async function openStore(place: StorePlace, opening: Opening): Promise<FullStateStore> {
  if (!place.redis) return openSqliteStore({ ...opening, path: inFolder(place, STATE_FILE) });
  const { openRedisStore } = await import('../redis.js');
  return openRedisStore({ ...opening, ...place.redis });
}
