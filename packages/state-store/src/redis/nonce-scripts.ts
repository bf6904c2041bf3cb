import { MAX_AHEAD_MS } from '../rules/nonce.js';
import { JOIN_MS, MAX_SPANS } from '../rules/swept.js';
import { script } from './script.js';

/*
 * A nonce is `<keepUntil> <reuseUntil> <latest date> [<earliest date>]`. It has no TTL: Redis would
 * drop it by its own clock and leave no trace. The scripts sweep nonces by `nonce-expiry`, and keep
 * their dates in the marker, by the rules of `rules/swept.ts`.
 */
const SHARED = `
  local expiry, start = shard .. 'nonce-expiry', shard .. 'nonce:'
  local function read(key)
    local numbers = {}
    for number in string.gmatch(redis.call('GET', key) or '', '%S+') do
      numbers[#numbers + 1] = tonumber(number)
    end
    return numbers[1], numbers[2], numbers[3], numbers[4] or numbers[3]
  end
  local function write(key, record)
    redis.call('SET', key, record)
    redis.call('ZADD', expiry, string.match(record, '%S+'), string.sub(key, #start + 1))
  end
  local function kindOf(key) return string.match(key, '^[a-z]', #start + 1) or '-' end
  local function spansOf(kind)
    return cjson.decode(redis.call('HGET', marker, 'swept:' .. kind) or '[]')
  end
  local function noteSwept(kind, from, to)
    local all, spans = spansOf(kind), {}
    all[#all + 1] = { from, to }
    table.sort(all, function(one, other) return one[1] < other[1] end)
    for _, span in ipairs(all) do
      local last = spans[#spans]
      if last and span[1] - last[2] <= ${JOIN_MS} then last[2] = math.max(last[2], span[2])
      else spans[#spans + 1] = span end
    end
    if #spans > ${MAX_SPANS} then
      local smallest, after = math.huge, 2
      for index = 2, #spans do
        local from = spans[index][1]
        local size = (from - spans[index - 1][2]) / (spans[#spans][2] - from + ${JOIN_MS})
        if size < smallest then smallest, after = size, index end
      end
      spans[after - 1][2] = table.remove(spans, after)[2]
    end
    redis.call('HSET', marker, 'swept:' .. kind, cjson.encode(spans))
  end`;

/** Each use sweeps more than it adds. It sweeps first, so that a Redis that is full recovers. */
export const SPEND = script(
  'spend',
  `${SHARED}
  local now, signedAt, hasGrace = tonumber(args[1]), tonumber(args[2]), args[3] == '1'
  local before = '(' .. whole(math.min(now, tonumber(ARGV[2])))
  for _, name in ipairs(redis.call('ZRANGEBYSCORE', expiry, '-inf', before, 'LIMIT', 0, 4)) do
    local _, _, to, from = read(start .. name)
    redis.call('ZREM', expiry, name)
    if to then noteSwept(kindOf(start .. name), from, to) end
    redis.call('DEL', start .. name)
  end

  local keepUntil, reuseUntil, to, from = read(keys[1])
  if keepUntil and math.min(now, signedAt) <= keepUntil then
    return hasGrace and reuseUntil > 0 and now <= reuseUntil and 'spent' or 'replayed'
  end
  local kind = kindOf(keys[1])
  for _, span in ipairs(spansOf(kind)) do
    if span[1] <= signedAt and signedAt <= span[2] then return 'unprovable' end
  end
  if lostAt > 0 and signedAt <= lostAt + ${MAX_AHEAD_MS} then return 'unprovable' end
  if to then noteSwept(kind, from, to) end
  write(keys[1], args[4])
  countWrite()
  return 'spent'`,
);

export const ADD = script(
  'addNonce',
  `${SHARED}
  if (read(keys[1]) or -1) < tonumber(args[1]) then
    write(keys[1], args[2])
    countWrite()
  end`,
);

export const READ_MARKER = script('readMarker', "return redis.call('HGETALL', marker)");

export const ADD_SWEPT = script(
  'addSwept',
  `${SHARED}
  for kind, spans in pairs(cjson.decode(args[1])) do
    for _, span in ipairs(spans) do noteSwept(kind, span[1], span[2]) end
  end`,
);

/** Takes a date for each key, which stands if the key has none. */
export const GIVE_DATES = script(
  'giveDates',
  `${SHARED}
  for index, key in ipairs(keys) do
    local keepUntil, reuseUntil, to = read(key)
    if keepUntil and not to then
      write(key, whole(keepUntil) .. ' ' .. whole(reuseUntil) .. ' ' .. args[index] .. ' 0')
    end
  end`,
);

export const ALL_DATED = script('allDated', "return redis.call('HDEL', marker, 'undated')");
