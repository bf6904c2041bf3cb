import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { settingError } from '@idclaw/server/settings';
import { historyOf, openStore, STATE_FILE } from '@idclaw/server/store';
import { copyState } from '@idclaw/state-store';
import { lockFolder } from '@idclaw/state-store/sqlite';
import type { Command, Shell } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { facts, good, warning } from '../../shell/output.js';

const NEXT_STEP = {
  redis: 'Copied the state to Redis. Start the servers with REDIS_URL.',
  sqlite: 'Copied the state to SQLite. Start one server, without REDIS_URL.',
};

const NOTHING_THERE =
  'Redis held nothing to copy. If your servers have used it, check REDIS_URL and REDIS_PREFIX before you start one: SQLite lacks what they spent and revoked.';

const settingsFor = ({ setting }: Shell, REDIS_URL: string | undefined) => ({
  REDIS_URL,
  REDIS_PREFIX: setting('REDIS_PREFIX'),
  REDIS_CLUSTER: setting('REDIS_CLUSTER'),
  REDIS_TIMEOUT: setting('REDIS_TIMEOUT'),
  IDCLAW_DATA_DIR: setting('IDCLAW_DATA_DIR'),
});

/** The store that was last used is checked for a loss, so that a copy does not hide one. */
async function open(shell: Shell, url: string | undefined, isSource: boolean) {
  const settings = settingsFor(shell, url);
  const { receiptFile, lastKind, isSwitched, wasUsed } = historyOf(settings);
  const opening = lastKind ? { receiptFile } : { wasUsed: wasUsed && isSource };
  const store = await openStore(settings, isSwitched ? {} : opening);
  shell.onExit(() => store.close());
  return store;
}

async function makeCurrent(shell: Shell, url: string | undefined) {
  const settings = settingsFor(shell, url);
  const { receiptFile } = historyOf(settings);
  rmSync(receiptFile, { force: true });
  const store = await openStore(settings, { receiptFile });
  await store.ping().finally(store.close);
}

function adviseReplace(error: unknown): never {
  if (!isIdclawError(error) || error.details?.reason !== 'target-in-use') throw error;
  const details = { ...error.details, hint: 'The option is --replace.' };
  throw new IdclawError('STORE_UNUSABLE', error.message, { details });
}

export const command: Command<{ to?: string; replace?: boolean }> = {
  details:
    'Stop every server first. It copies between the data folder and REDIS_URL, and leaves the source as it is.',
  options: {
    '--to <store>': 'redis or sqlite',
    '--replace': "replace the target's sessions and delegations, and keep all that it refuses",
  },
  examples: ['REDIS_URL=redis://127.0.0.1:6380 idclaw store migrate --to redis'],
  usesServerSettings: true,
  async run(shell, { replace, ...options }) {
    const to = options.to?.toLowerCase();
    if (to !== 'redis' && to !== 'sqlite') throw usageError('Pass --to redis or --to sqlite.');
    const url = shell.setting('REDIS_URL');
    if (!url) throw settingError('Set REDIS_URL to the Redis to copy to or from.');
    const dataDir = shell.setting('IDCLAW_DATA_DIR');
    const file = resolve(dataDir, STATE_FILE);
    if (to === 'redis' && !existsSync(file)) {
      throw settingError(`There is no ${file}. Set IDCLAW_DATA_DIR to the server's data folder.`);
    }

    shell.onExit(lockFolder(dataDir).release);
    const redis = await open(shell, url, to === 'sqlite');
    const warnings = await redis.warnings();
    const sqlite = await open(shell, undefined, to === 'redis');
    const [source, target] = to === 'redis' ? [sqlite, redis] : [redis, sqlite];
    const copied = await copyState(source, target, { replace }).catch(adviseReplace);
    await Promise.all([source.close(), target.close()]);
    await makeCurrent(shell, to === 'redis' ? url : undefined);
    if (to === 'redis') shell.tell(...warnings.map(warning));
    else if (Object.values(copied).every((count) => count === 0))
      shell.tell(warning(NOTHING_THERE));

    const counts = facts({
      '  Spent nonces': copied.nonces,
      '  Sessions': copied.sessions,
      '  Delegations': copied.delegations,
      '  Quotas': copied.quotas,
      '  Signed ids': copied.signedIds,
    });
    return { json: { from: source.kind, to, copied }, lines: [good(NEXT_STEP[to]), ...counts] };
  },
};
