import type { NonceStore, SpendOutcome } from '@idclaw/hola-codec';
import { checkUse, MAX_AHEAD_MS, spentBy } from '../rules/nonce.js';
import type { Transfer } from '../state-store.js';
import { GET_ALL, lifeOf, pairsOf, READ_PAIR } from './number-pairs.js';
import { script } from './script.js';
import { type Shards, shardOf } from './shards.js';

const KIND = 'nonce:';

const SPEND = script(
  'spend',
  `${READ_PAIR}
  local now, signedAt, hasGrace = tonumber(args[1]), tonumber(args[2]), args[3] == '1'
  local keepUntil, reuseUntil = readPair(keys[1])
  if keepUntil and now <= keepUntil then
    return hasGrace and reuseUntil > 0 and now <= reuseUntil and 'spent' or 'replayed'
  end
  if lostAt > 0 and signedAt <= lostAt + ${MAX_AHEAD_MS} then return 'unprovable' end
  redis.call('SET', keys[1], args[4], 'PX', args[5])
  countWrite()
  return 'spent'`,
);

const ADD = script(
  'addNonce',
  `${READ_PAIR}
  if (readPair(keys[1]) or -1) < tonumber(args[1]) then
    redis.call('SET', keys[1], args[1] .. ' ' .. args[2], 'PX', args[3])
    countWrite()
  end`,
);

export function redisNonces(shards: Shards) {
  const store: NonceStore = {
    async spend(use) {
      checkUse(use);
      const { key, now, signedAt, graceMs } = use;
      const { keepUntil, reuseUntil } = spentBy(use);
      const record = `${keepUntil} ${reuseUntil}`;
      const args = [now, signedAt, graceMs ? 1 : 0, record, lifeOf(keepUntil, now)];
      return shards.run<SpendOutcome>(SPEND, shardOf(key), [KIND + key], args);
    },
    async isSpent(key, now) {
      const [record] = await shards.run<[string | null]>(GET_ALL, shardOf(key), [KIND + key], []);
      return record !== null && now <= Number.parseInt(record, 10);
    },
  };
  const transfer: Pick<Transfer, 'nonces' | 'addNonces'> = {
    async *nonces(now) {
      for await (const { key, pair } of pairsOf(shards, KIND)) {
        const [keepUntil, reuseUntil] = pair;
        if (now <= keepUntil) yield { key, keepUntil, reuseUntil };
      }
    },
    async addNonces(records, now) {
      const adding = records.map(({ key, keepUntil, reuseUntil }) =>
        shards.run(
          ADD,
          shardOf(key),
          [KIND + key],
          [keepUntil, reuseUntil, lifeOf(keepUntil, now)],
        ),
      );
      await Promise.all(adding);
    },
  };
  return { store, transfer };
}
