import { resolve } from 'node:path';
import type { StateStore } from '@idclaw/state-store';
import { causesOf, type Logger } from '../observe/logger.js';
import type { Settings } from '../settings/definitions.js';

export const STATE_FILE = 'state.sqlite';
/** The nonces that the CLI spends under `--direct`. */
export const DIRECT_FILE = 'direct.sqlite';

/** On NEAR with Redis, a server has no data folder. */
export const keepsFiles = ({ NEAR_CONTRACT_ID, REDIS_URL }: Settings) =>
  !NEAR_CONTRACT_ID || !REDIS_URL;

type StoreSettings = Pick<Settings, 'IDCLAW_DATA_DIR' | Extract<keyof Settings, `REDIS_${string}`>>;

/** Redis if `REDIS_URL` is set, and otherwise SQLite in the data folder. */
export async function openStore(settings: StoreSettings, log?: Logger): Promise<StateStore> {
  const onFault = (error: unknown) => log?.warn({ causes: causesOf(error) }, 'store fault');
  if (!settings.REDIS_URL) {
    const { openSqliteStore } = await import('@idclaw/state-store/sqlite');
    return openSqliteStore({ path: resolve(settings.IDCLAW_DATA_DIR, STATE_FILE), onFault });
  }
  const { openRedisStore } = await import('@idclaw/state-store/redis');
  return openRedisStore({
    url: settings.REDIS_URL,
    prefix: settings.REDIS_PREFIX,
    cluster: settings.REDIS_CLUSTER,
    timeoutMs: settings.REDIS_TIMEOUT,
    onFault,
    onMemoryLoss: () =>
      log?.error('Redis lost its data. Earlier lines, logins and delegations are now refused.'),
  });
}
