import { ACCESS_LAG_MS, MAX_LEAD_MS } from '../rules/session.js';
import { READ_PAIR } from './number-pairs.js';
import { script } from './script.js';

/** Every script here takes these keys first. */
export const SESSION_KEYS = ['sessions', 'session-order', 'session-expiry'];

/** A record is `<lastAccessedAt> <expiresAt> <sort key> <JSON>`, and a sort key ends in the id. */
const SHARED = `
  local records, order, expiry = keys[1], keys[2], keys[3]
  local function idIn(sortKey) return string.match(sortKey, '[^:]+$') end
  local function remove(sortKey)
    redis.call('HDEL', records, idIn(sortKey))
    redis.call('ZREM', order, sortKey)
    redis.call('ZREM', expiry, sortKey)
  end
  local function find(id)
    local record = redis.call('HGET', records, id)
    if not record then return end
    local expiresAt, createdAt = string.match(record, '^%d+ (%d+) [^:]+:(%d+)')
    return record, tonumber(createdAt), tonumber(expiresAt)
  end
  local function sweep(now, most)
    local expired = redis.call('ZRANGEBYSCORE', expiry, '-inf', now, 'LIMIT', 0, most)
    for _, sortKey in ipairs(expired) do remove(sortKey) end
    return #expired
  end`;

/** Each login sweeps more than it adds, so expired sessions never pile up. */
export const OPEN = script(
  'openSession',
  `${SHARED}
  local tokenId, sortKey, record, sweepBy, expiresAt, most = unpack(args)
  redis.call('HSET', records, idIn(sortKey), record)
  redis.call('ZREM', order, sortKey)
  local first, last = '[' .. tokenId .. ':', '(' .. tokenId .. ';'
  local excess = redis.call('ZLEXCOUNT', order, first, last) + 1 - tonumber(most)
  if excess > 0 then
    for _, old in ipairs(redis.call('ZRANGEBYLEX', order, first, last, 'LIMIT', 0, excess)) do
      remove(old)
    end
  end
  redis.call('ZADD', order, 0, sortKey)
  redis.call('ZADD', expiry, expiresAt, sortKey)
  sweep(sweepBy, 8)`,
);

const TAKE_QUOTAS = `
  local wait, counted = 0, {}
  for index = 1, #keys - 3 do
    local limit, windowMs = tonumber(args[index * 2 + 1]), tonumber(args[index * 2 + 2])
    local used, endsAt = readPair(keys[index + 3])
    local latestEnd = math.ceil(now + windowMs)
    if not used or now >= endsAt then used, endsAt = 0, latestEnd end
    if endsAt > latestEnd then
      endsAt = latestEnd
      local cut = whole(used) .. ' ' .. whole(endsAt)
      redis.call('SET', keys[index + 3], cut, 'PX', whole(endsAt - now + 1000))
    end
    if used >= limit then wait = math.max(wait, math.ceil(endsAt - now)) end
    counted[index] = { whole(used + 1) .. ' ' .. whole(endsAt), whole(endsAt - now + 1000) }
  end
  if wait == 0 then
    for index, quota in ipairs(counted) do
      redis.call('SET', keys[index + 3], quota[1], 'PX', quota[2])
    end
  end`;

/** After the id and the time come a limit and a window for each quota's key. */
export const USE = script(
  'useSession',
  `${SHARED} ${READ_PAIR}
  local id, now = args[1], tonumber(args[2])
  local record, createdAt, expiresAt = find(id)
  if not record or now >= expiresAt or createdAt > now + ${MAX_LEAD_MS} then return {} end
  local accessedAt, rest = string.match(record, '^(%d+)(.*)')
  if now - tonumber(accessedAt) >= ${ACCESS_LAG_MS} then
    record = whole(now) .. rest
    redis.call('HSET', records, id, record)
  end
  ${TAKE_QUOTAS}
  return { record, wait }`,
);

/** Takes what `USE` takes, and ignores the id. */
export const TAKE = script(
  'takeQuotas',
  `${READ_PAIR}
  local now = tonumber(args[2])
  ${TAKE_QUOTAS}
  return wait`,
);

/** Removes even a session that seems to have expired, since the clock may be ahead. */
export const END = script(
  'endSession',
  `${SHARED}
  local record, createdAt, expiresAt = find(args[1])
  if not record then return 0 end
  local sortKey = string.match(record, '^%d+ %d+ (%S+)')
  remove(sortKey)
  local endedUpTo = tonumber(redis.call('HGET', marker, 'endedUpTo')) or 0
  redis.call('HSET', marker, 'endedUpTo', whole(math.max(createdAt, endedUpTo)))
  countWrite()
  return tonumber(args[2]) < expiresAt and 1 or 0`,
);

export const PAGE = script(
  'pageOfSessions',
  `${SHARED}
  local page = redis.call('ZRANGEBYLEX', order, '(' .. args[1], '+', 'LIMIT', 0, args[2])
  for index, sortKey in ipairs(page) do page[index] = redis.call('HGET', records, idIn(sortKey)) end
  return page`,
);

export const COUNT = script(
  'countSessions',
  `${SHARED}
  return { redis.call('ZCOUNT', expiry, '(' .. args[1], '+inf'), redis.call('ZCARD', expiry) }`,
);

export const SWEEP = script('sweepSessions', `${SHARED} return sweep(args[1], 200)`);
