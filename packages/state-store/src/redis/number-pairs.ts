import { script } from './script.js';
import type { Shards } from './shards.js';

/** Nonces and quotas are each a key that begins with two numbers, with spaces between. */
export const READ_PAIR = `
  local function readPair(key)
    local first, second = string.match(redis.call('GET', key) or '', '(%S+) (%S+)')
    return tonumber(first), tonumber(second)
  end`;

/** Redis drops a key by its own clock, a little after the callers' clock has ended it. */
export const lifeOf = (until: number, now: number) => Math.max(0, Math.ceil(until - now)) + 1000;

export const GET_ALL = script('getAll', "return redis.call('MGET', unpack(keys))");

export async function* pairsOf(shards: Shards, kind: string) {
  for await (const { shard, names } of shards.scan(kind)) {
    const keys = names.map((name) => kind + name);
    const values = await shards.run<(string | null)[]>(GET_ALL, shard, keys, []);
    for (const [index, key] of names.entries()) {
      const pair = values[index]?.split(' ').map(Number) as
        | [number, number, ...number[]]
        | undefined;
      if (pair) yield { key, pair };
    }
  }
}
