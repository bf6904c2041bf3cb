import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { settingError, storePlace } from '@idclaw/server/settings';
import { migrateStore } from '@idclaw/state-store/data-folder';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { facts, good, warning } from '../../shell/output.js';
import { auditAct } from './audit-act.js';

const NEXT_STEP = {
  redis: 'Copied the state to Redis. Start the servers with REDIS_URL.',
  sqlite: 'Copied the state to SQLite. Start one server, without REDIS_URL.',
};

const NOTHING_THERE =
  'Redis held nothing to copy. If your servers have used it, check REDIS_URL and REDIS_PREFIX before you start one: SQLite lacks their used nonces and revocations.';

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
    '--replace':
      "replace the target's sessions and delegations, keeping its used nonces and revocations",
  },
  examples: ['REDIS_URL=redis://127.0.0.1:6380 idclaw store migrate --to redis'],
  usesServerSettings: true,
  async run(shell, { replace, ...options }) {
    const to = options.to?.toLowerCase();
    if (to !== 'redis' && to !== 'sqlite') throw usageError('Pass --to redis or --to sqlite.');
    const { dataDir, redis } = storePlace(shell.setting);
    if (!redis) throw settingError('Set REDIS_URL to the Redis to copy to or from.');
    const { from, copied, warnings } = await migrateStore({ dataDir, redis, to, replace }).catch(
      adviseReplace,
    );
    await auditAct(shell, 'store-migrate', { from, to });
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
    return { json: { from, to, copied }, lines: [good(NEXT_STEP[to]), ...counts] };
  },
};
