import type { Drop, DropStore } from '@idclaw/hola-codec';
import { script } from './script.js';
import type { Shards } from './shards.js';

/** A step reads by recipient and counts by signer, so only one shard for all makes it atomic. */
const SHARD = 0;
const KIND = 'drops:';

/**
 * A recipient has three keys, each by signer: the lines, their order and their expiry. A signer has
 * one, of its recipients by expiry. Redis deletes each key when its last line expires. No step
 * counts as a write, since a lost line is no reason to end every session.
 */
const SLOTS = `
  local lines, order, expiry = unpack(keys)
  local recipient, now = args[1], tonumber(args[2])
  local function filledBy(signer) return shard .. 'drops-from:' .. signer end
  local function remove(signer)
    redis.call('HDEL', lines, signer)
    redis.call('ZREM', order, signer)
    redis.call('ZREM', expiry, signer)
    redis.call('ZREM', filledBy(signer), recipient)
  end
  local function read(signer)
    local line, expiresAt = redis.call('HGET', lines, signer), redis.call('ZSCORE', expiry, signer)
    if line and expiresAt and tonumber(expiresAt) > now then return { signer, line, expiresAt } end
  end`;

const PUT = script(
  'putDrop',
  `${SLOTS}
  local signer, line, expiresAt, most, onlyIfEmpty = unpack(args, 3)
  for _, expired in ipairs(redis.call('ZRANGEBYSCORE', expiry, '-inf', args[2], 'LIMIT', 0, 16)) do
    remove(expired)
  end
  redis.call('ZREMRANGEBYSCORE', filledBy(signer), '-inf', args[2])
  if read(signer) then
    if onlyIfEmpty == '1' then return 1 end
  elseif redis.call('ZCARD', filledBy(signer)) >= tonumber(most) then return 0 end

  local last = tonumber(redis.call('ZREVRANGE', order, 0, 0, 'WITHSCORES')[2]) or 0
  redis.call('HSET', lines, signer, line)
  redis.call('ZADD', order, whole(last + 1), signer)
  redis.call('ZADD', expiry, expiresAt, signer)
  redis.call('ZADD', filledBy(signer), expiresAt, recipient)
  local lifetime = math.max(tonumber(expiresAt) - now, 1)
  for _, key in ipairs({ lines, order, expiry, filledBy(signer) }) do
    if redis.call('PTTL', key) < lifetime then redis.call('PEXPIRE', key, whole(lifetime)) end
  end
  return 1`,
);

const TAKE = script(
  'takeDrop',
  `${SLOTS}
  while true do
    local signer = args[3] or redis.call('ZREVRANGE', order, 0, 0)[1]
    if not signer then return false end
    local drop = read(signer)
    remove(signer)
    if drop or args[3] then return drop or false end
  end`,
);

const LIST = script(
  'listDrops',
  `${SLOTS}
  local drops = {}
  for _, signer in ipairs(redis.call('ZRANGE', order, 0, -1)) do drops[#drops + 1] = read(signer) end
  return drops`,
);

type Row = [signer: string, line: string, expiresAt: string];

const keysOf = (recipient: string) =>
  [KIND, 'drop-order:', 'drop-expiry:'].map((kind) => kind + recipient);

function dropOf(recipient: string, [signer, line, expiresAt]: Row): Drop {
  return { recipient, signer, line, expiresAt: Number(expiresAt) };
}

export function redisDrops(shards: Shards) {
  const store: DropStore = {
    async put({ recipient, signer, line, expiresAt }, { now, maxPerSigner, onlyIfEmpty }) {
      const args = [recipient, now, signer, line, expiresAt, maxPerSigner, onlyIfEmpty ? 1 : 0];
      return (await shards.run(PUT, SHARD, keysOf(recipient), args)) === 1;
    },
    async take({ recipient, signer }, now) {
      const args = [recipient, now, ...(signer ? [signer] : [])];
      const row = await shards.run<Row | null>(TAKE, SHARD, keysOf(recipient), args);
      return row && dropOf(recipient, row);
    },
  };

  async function* all(now: number): AsyncIterable<Drop> {
    for await (const { names } of shards.scan(KIND)) {
      for (const recipient of names) {
        const rows = await shards.run<Row[]>(LIST, SHARD, keysOf(recipient), [recipient, now]);
        yield* rows.map((row) => dropOf(recipient, row));
      }
    }
  }
  return { store, all };
}
