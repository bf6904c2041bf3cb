import type { AddressLimitStore } from '@idclaw/rodit-auth';
import { checkRate, MAX_ADDRESSES, REQUEST_COST } from '../rules/address.js';
import { MAX_SKEW_MS } from '../rules/clock.js';
import { script } from './script.js';
import { SHARD_COUNT, type Shards, shardOf } from './shards.js';

/**
 * Counters share a hash, and a sorted set tells when each would be back at zero. A flood of
 * addresses pushes out those nearest to that, so the heaviest callers are the last to be forgotten.
 */
const SHARED = `
  local counters, idle, key, now = keys[1], keys[2], args[1], tonumber(args[2])
  local count, time = string.match(redis.call('HGET', counters, key) or '', '(%S+) (%S+)')
  count, time = tonumber(count), tonumber(time)
  local function save(idleAt)
    redis.call('HSET', counters, key, whole(count) .. ' ' .. whole(time))
    if redis.call('ZADD', idle, whole(idleAt), key) == 1 then
      local dropped = redis.call('ZRANGEBYSCORE', idle, '-inf', whole(now - 1000), 'LIMIT', 0, 2)
      if #dropped == 0 and redis.call('ZCARD', idle) > ${MAX_ADDRESSES / SHARD_COUNT} then
        local nearest = redis.call('ZRANGE', idle, 0, 1)
        dropped = { nearest[1] == key and nearest[2] or nearest[1] }
      end
      if #dropped > 0 then
        redis.call('HDEL', counters, unpack(dropped))
        redis.call('ZREM', idle, unpack(dropped))
      end
    end
    if redis.call('PTTL', idle) < idleAt - now + 1000 then
      redis.call('PEXPIRE', counters, whole(idleAt - now + 60000))
      redis.call('PEXPIRE', idle, whole(idleAt - now + 60000))
    end
    return 0
  end`;

const BUCKET = script(
  'takeFromBucket',
  `${SHARED}
  local burst, perMinute = tonumber(args[3]), tonumber(args[4])
  if time and time > now + ${MAX_SKEW_MS} then count, time = 0, now end
  local refill = math.max(0, now - (time or now)) * perMinute
  count, time = math.max(0, (count or 0) - refill) + ${REQUEST_COST}, math.max(now, time or now)
  local excess = count - burst * ${REQUEST_COST}
  if excess > 0 then return math.ceil(excess / perMinute) end
  return save(time + count / perMinute)`,
);

const WINDOW = script(
  'takeFromWindow',
  `${SHARED}
  local latestEnd = math.ceil(now + tonumber(args[4]))
  if not count or now >= time then count, time = 0, latestEnd end
  if time > latestEnd then
    time = latestEnd
    save(time)
  end
  if count >= tonumber(args[3]) then return math.ceil(time - now) end
  count = count + 1
  return save(time)`,
);

export function redisAddressLimits(shards: Shards): AddressLimitStore {
  return {
    async takeFromBucket(key, rate, now) {
      checkRate(rate);
      const args = [key, now, rate.burst, rate.perMinute];
      return shards.run(BUCKET, shardOf(key), ['buckets', 'buckets-idle'], args);
    },
    takeFromWindow: (key, { limit, windowMs }, now) =>
      shards.run(WINDOW, shardOf(key), ['windows', 'windows-idle'], [key, now, limit, windowMs]),
  };
}
