import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import type { StateStore } from '@idclaw/state-store';
import { openSqliteStore, type SqliteStoreOptions } from '@idclaw/state-store/sqlite';
import { causesOf, type Logger } from '../observe/logger.js';
import type { Settings } from '../settings/definitions.js';

export const STATE_FILE = 'state.sqlite';
/** Its first line is the kind of store that was last used. */
const RECEIPT_FILE = 'state.receipt';

/** On NEAR with Redis, a server has no data folder. */
export const keepsFiles = ({ NEAR_CONTRACT_ID, REDIS_URL }: Settings) =>
  !NEAR_CONTRACT_ID || !REDIS_URL;

type StoreSettings = Pick<Settings, 'IDCLAW_DATA_DIR' | Extract<keyof Settings, `REDIS_${string}`>>;
type Opening = Pick<SqliteStoreOptions, 'receiptFile' | 'wasUsed' | 'upgrade'>;

const LOSS =
  'lost its data. Sessions have ended, and earlier lines, logins and delegations are refused.';

const inFolder = ({ IDCLAW_DATA_DIR }: StoreSettings, name: string) =>
  resolve(IDCLAW_DATA_DIR, name);
const hasContent = (path: string) => existsSync(path) && statSync(path).size > 0;

/** What the data folder knows of the store that the settings name. */
export function historyOf(settings: StoreSettings) {
  const receiptFile = inFolder(settings, RECEIPT_FILE);
  const lastKind = hasContent(receiptFile)
    ? /redis|sqlite/.exec(readFileSync(receiptFile, 'utf8'))?.[0]
    : undefined;
  const hasStateFile = hasContent(inFolder(settings, STATE_FILE));
  const hasLedger = hasContent(inFolder(settings, 'registry.sqlite'));
  return {
    receiptFile,
    lastKind,
    hasStateFile,
    hasLedger,
    isSwitched: lastKind !== undefined && lastKind !== (settings.REDIS_URL ? 'redis' : 'sqlite'),
    // A folder from a backup or from format 1 has no receipt, but its other files show a start.
    wasUsed: settings.REDIS_URL ? hasLedger || hasStateFile : hasLedger && !hasStateFile,
  };
}

/** How a server opens its store. It refuses to leave state behind that a migration would keep. */
export function openingFor(settings: Settings): Opening {
  const { receiptFile, lastKind, hasStateFile, hasLedger, isSwitched, wasUsed } =
    historyOf(settings);
  // A server that needs no folder heeds only one that was used on NEAR.
  if (!keepsFiles(settings) && (hasLedger || !(lastKind || hasStateFile))) return {};
  if (!isSwitched || !hasStateFile) return { receiptFile, wasUsed };
  const file = inFolder(settings, STATE_FILE);
  const advice = settings.REDIS_URL
    ? `The state is in ${file}, and Redis lacks it. Unset REDIS_URL, or run "idclaw store migrate --to redis".`
    : `The state is in Redis, and ${file} is out of date. Set REDIS_URL, and to leave Redis run "idclaw store migrate --to sqlite --replace".`;
  const lastResort = 'Or delete that file, which ends all sessions and delegations.';
  throw new IdclawError('STORE_UNUSABLE', `${advice} ${lastResort}`);
}

/** Redis if `REDIS_URL` is set, and otherwise SQLite in the data folder. */
export async function openStore(
  settings: StoreSettings,
  opening: Opening,
  log?: Logger,
): Promise<StateStore> {
  const shared = {
    ...opening,
    onFault: (error: unknown) => log?.warn({ causes: causesOf(error) }, 'store fault'),
    onMemoryLoss: () => log?.error(`${settings.REDIS_URL ? 'Redis' : STATE_FILE} ${LOSS}`),
  };
  if (!settings.REDIS_URL)
    return openSqliteStore({ ...shared, path: inFolder(settings, STATE_FILE) });
  const { openRedisStore } = await import('@idclaw/state-store/redis');
  return openRedisStore({
    ...shared,
    url: settings.REDIS_URL,
    prefix: settings.REDIS_PREFIX,
    cluster: settings.REDIS_CLUSTER,
    timeoutMs: settings.REDIS_TIMEOUT,
  });
}
