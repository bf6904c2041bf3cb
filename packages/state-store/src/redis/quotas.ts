import type { Transfer } from '../state-store.js';
import { lifeOf, pairsOf, READ_PAIR } from './number-pairs.js';
import { script } from './script.js';
import { type Shards, shardOf } from './shards.js';

export const QUOTA_KIND = 'quota:';

const ADD = script(
  'addQuota',
  `${READ_PAIR}
  local used, endsAt = readPair(keys[1])
  if not used or endsAt <= tonumber(args[1]) or used < tonumber(args[2]) then
    redis.call('SET', keys[1], args[2] .. ' ' .. args[3], 'PX', args[4])
  end`,
);

export function quotaTransfer(shards: Shards): Pick<Transfer, 'quotas' | 'addQuotas'> {
  return {
    async *quotas(now) {
      for await (const { key, pair } of pairsOf(shards, QUOTA_KIND)) {
        const [used, endsAt] = pair;
        if (now < endsAt) yield { key, used, endsAt };
      }
    },
    async addQuotas(records, now) {
      const adding = records.map(({ key, used, endsAt }) => {
        const shard = shardOf(key.slice(0, key.indexOf(':')));
        return shards.run(ADD, shard, [QUOTA_KIND + key], [now, used, endsAt, lifeOf(endsAt, now)]);
      });
      await Promise.all(adding);
    },
  };
}
