import type { SignedIdStore } from '@idclaw/rodit-mint';
import type { SignedIdRow } from '../state-store.js';
import { script } from './script.js';
import { ALL_SHARDS, type Shards, shardOf } from './shards.js';

const KEYS = ['signed-ids'];

const TIE = script(
  'tieSignedId',
  `if redis.call('HSETNX', keys[1], args[1], args[2]) == 1 then countWrite() end
  return redis.call('HGET', keys[1], args[1]) == args[2] and 1 or 0`,
);

const PAGE = script(
  'pageOfSignedIds',
  "return redis.call('HSCAN', keys[1], args[1], 'COUNT', 500)",
);

export function redisSignedIds(shards: Shards) {
  const store: SignedIdStore = {
    tie: async (tokenId, fingerprint) =>
      (await shards.run(TIE, shardOf(tokenId), KEYS, [tokenId, fingerprint])) === 1,
  };
  async function* all(): AsyncIterable<SignedIdRow> {
    for (const shard of ALL_SHARDS) {
      let cursor = '0';
      do {
        const [next, fields] = await shards.run<[string, string[]]>(PAGE, shard, KEYS, [cursor]);
        cursor = next;
        for (let at = 0; at < fields.length; at += 2) {
          yield { tokenId: fields[at] as string, fingerprint: fields[at + 1] as string };
        }
      } while (cursor !== '0');
    }
  }
  return { store, all };
}
