import type { DelegationScope, DelegationStore } from '@idclaw/hola-codec';
import type { ScopedTable } from '../records.js';
import type { DelegationRow } from '../state-store.js';
import { script } from './script.js';
import { type Shards, shardOf } from './shards.js';

const KIND = 'delegations:';
const EXPORT_PAGE = 500;

const READ = script('readDelegation', "return { lostAt, redis.call('HGET', keys[1], args[1]) }");

const WRITE = script(
  'writeDelegation',
  `local id, value, most, expected = unpack(args)
  local held = redis.call('HGET', keys[1], id)
  if held ~= (expected or false) then return 'conflict' end
  if not held and redis.call('HLEN', keys[1]) >= tonumber(most) then return 'full' end
  redis.call('HSET', keys[1], id, value)
  redis.call('ZADD', keys[2], 0, id)
  countWrite()
  return 'written'`,
);

const REMOVE = script(
  'removeDelegation',
  `if redis.call('HGET', keys[1], args[1]) ~= args[2] then return 0 end
  redis.call('HDEL', keys[1], args[1])
  redis.call('ZREM', keys[2], args[1])
  countWrite()
  return 1`,
);

const PAGE = script(
  'pageOfDelegations',
  `local page = redis.call('ZRANGEBYLEX', keys[2], args[1], '+', 'LIMIT', 0, args[2])
  for index, id in ipairs(page) do page[index] = { id, redis.call('HGET', keys[1], id) } end
  return { lostAt, page }`,
);

function placeOf({ tokenId, ownerId }: DelegationScope): [shard: number, keys: string[]] {
  const scope = JSON.stringify([tokenId, ownerId]);
  return [shardOf(tokenId), [KIND + scope, `delegation-order:${scope}`]];
}

export function redisDelegations(shards: Shards): ScopedTable {
  const store: DelegationStore = {
    async read(scope, delegateId) {
      type Reply = [number, string | null];
      const [lostAt, value] = await shards.run<Reply>(READ, ...placeOf(scope), [delegateId]);
      return { value, lostAt: lostAt || null };
    },
    write(scope, { delegateId, value, expected, maxEntries }) {
      const args = [delegateId, value, maxEntries, ...(expected === null ? [] : [expected])];
      return shards.run(WRITE, ...placeOf(scope), args);
    },
    async list(scope, { limit, after }) {
      type Reply = [number, [string, string][]];
      const from = after === undefined ? '-' : `(${after}`;
      const [lostAt, page] = await shards.run<Reply>(PAGE, ...placeOf(scope), [from, limit]);
      const entries = page.map(([delegateId, value]) => ({ delegateId, value }));
      return { entries, lostAt: lostAt || null };
    },
  };

  async function* rowsOf(scope: DelegationScope): AsyncIterable<DelegationRow> {
    let after: string | undefined;
    do {
      const { entries } = await store.list(scope, { limit: EXPORT_PAGE, after });
      yield* entries.map((entry) => ({ ...scope, ...entry }));
      after = entries[EXPORT_PAGE - 1]?.delegateId;
    } while (after !== undefined);
  }

  async function* all() {
    for await (const { names } of shards.scan(KIND)) {
      for (const name of names) {
        const [tokenId, ownerId]: [string, string] = JSON.parse(name);
        yield* rowsOf({ tokenId, ownerId });
      }
    }
  }

  const remove: ScopedTable['remove'] = async (scope, id, expected) =>
    (await shards.run<number>(REMOVE, ...placeOf(scope), [id, expected])) === 1;
  return { store, remove, all };
}
