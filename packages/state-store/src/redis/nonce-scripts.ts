import { MAX_AHEAD_MS } from '../rules/nonce.js';
import { JOIN_MS, MAX_SPANS } from '../rules/swept.js';
import { script } from './script.js';

const MINUTE_MS = 60_000;
const SWEPT_AT_ONCE = 32;

/*
 * A nonce is `<keepUntil> <reuseUntil> <latest date> [<earliest date>]`. It has no TTL: Redis would
 * drop it by its own clock and leave no trace. Its name waits in a list for the minute in which it
 * expires, which takes a third of the memory that a place in a sorted set does. `nonce-expiry`
 * orders those lists.
 */
const SHARED = `
  local expiry, start, due = shard .. 'nonce-expiry', shard .. 'nonce:', shard .. 'nonces-due:'
  local function parse(record)
    if not record then return end
    local keepUntil, reuseUntil, to, from = string.match(record, '(%S+) (%S+) ?(%S*) ?(%S*)')
    return tonumber(keepUntil), tonumber(reuseUntil), tonumber(to), tonumber(from) or tonumber(to)
  end
  local function write(key, record, dueAt)
    redis.call('SET', key, record)
    if redis.call('RPUSH', due .. dueAt, string.sub(key, #start + 1)) == 1 then
      redis.call('ZADD', expiry, dueAt, dueAt)
    end
  end`;

/** The end of the minute in which a nonce expires, and so the name of its list. */
export const dueAt = (keepUntil: number) => Math.ceil(keepUntil / MINUTE_MS) * MINUTE_MS;

/** Keeps the dates of removed nonces in the marker, by the rules of `rules/swept.ts`. */
const NOTE_SWEPT = `
  local function noteSwept(kind, all)
    local spans = {}
    for _, span in ipairs(cjson.decode(redis.call('HGET', marker, 'swept:' .. kind) or '[]')) do
      all[#all + 1] = span
    end
    table.sort(all, function(one, other) return one[1] < other[1] end)
    for _, span in ipairs(all) do
      local last = spans[#spans]
      if last and span[1] - last[2] <= ${JOIN_MS} then last[2] = math.max(last[2], span[2])
      else spans[#spans + 1] = span end
    end
    while #spans > ${MAX_SPANS} do
      local smallest, after = math.huge, 2
      for index = 2, #spans do
        local from = spans[index][1]
        local size = (from - spans[index - 1][2]) / (spans[#spans][2] - from + ${JOIN_MS})
        if size < smallest then smallest, after = size, index end
      end
      spans[after - 1][2] = table.remove(spans, after)[2]
    end
    if #spans > 0 then redis.call('HSET', marker, 'swept:' .. kind, cjson.encode(spans)) end
  end`;

/** Its first write removes something, which is the only kind that a full Redis lets a script begin with. */
const SWEEP = `
  local before = math.min(now, tonumber(ARGV[2]))
  local upTo = before == now and args[1] or ARGV[2]
  for _, minute in ipairs(redis.call('ZRANGEBYSCORE', expiry, '-inf', '(' .. upTo, 'LIMIT', '0', '2')) do
    ${NOTE_SWEPT}
    local names = redis.call('LRANGE', due .. minute, 0, ${SWEPT_AT_ONCE - 1})
    if #names < ${SWEPT_AT_ONCE} then redis.call('ZREM', expiry, minute) end
    redis.call('LTRIM', due .. minute, ${SWEPT_AT_ONCE}, -1)
    local expired, dates = {}, {}
    for _, name in ipairs(names) do
      local keepUntil, _, to, from = parse(redis.call('GET', start .. name))
      -- One that has been written again since is in a later list too.
      if keepUntil and keepUntil < before then
        local kind = string.match(name, '^[a-z]') or '-'
        dates[kind] = dates[kind] or {}
        if to then table.insert(dates[kind], { from, to }) end
        expired[#expired + 1] = start .. name
      end
    end
    for kind, spans in pairs(dates) do noteSwept(kind, spans) end
    if #expired > 0 then redis.call('DEL', unpack(expired)) end
  end`;

/** Each use sweeps more than it adds. It sweeps first, so that a Redis that is full recovers. */
export const SPEND = script(
  'spend',
  `${SHARED}
  local now, signedAt, hasGrace = tonumber(args[1]), tonumber(args[2]), args[3] == '1'
  ${SWEEP}

  local keepUntil, reuseUntil, to, from = parse(redis.call('GET', keys[1]))
  if keepUntil and math.min(now, signedAt) <= keepUntil then
    return hasGrace and reuseUntil > 0 and now <= reuseUntil and 'spent' or 'replayed'
  end
  local kind = string.match(keys[1], '^[a-z]', #start + 1) or '-'
  local swept = redis.call('HGET', marker, 'swept:' .. kind)
  if swept then
    for _, span in ipairs(cjson.decode(swept)) do
      if span[1] <= signedAt and signedAt <= span[2] then return 'unprovable' end
    end
  end
  if lostAt > 0 and signedAt <= lostAt + ${MAX_AHEAD_MS} then return 'unprovable' end
  if to then
    ${NOTE_SWEPT}
    noteSwept(kind, { { from, to } })
  end
  write(keys[1], args[4], args[5])
  countWrite()
  return 'spent'`,
);

export const ADD = script(
  'addNonce',
  `${SHARED}
  if (parse(redis.call('GET', keys[1])) or -1) < tonumber(args[1]) then
    write(keys[1], args[2], args[3])
    countWrite()
  end`,
);

export const READ_MARKER = script('readMarker', "return redis.call('HGETALL', marker)");

export const ADD_SWEPT = script(
  'addSwept',
  `${NOTE_SWEPT}
  for kind, spans in pairs(cjson.decode(args[1])) do noteSwept(kind, spans) end`,
);

/** Takes a date for each key, which stands if the key has none. */
export const GIVE_DATES = script(
  'giveDates',
  `${SHARED}
  for index, key in ipairs(keys) do
    local keepUntil, reuseUntil, to = parse(redis.call('GET', key))
    if keepUntil and not to then
      local record = whole(keepUntil) .. ' ' .. whole(reuseUntil) .. ' ' .. args[index] .. ' 0'
      write(key, record, whole(math.ceil(keepUntil / ${MINUTE_MS}) * ${MINUTE_MS}))
    end
  end`,
);

export const ALL_DATED = script('allDated', "return redis.call('HDEL', marker, 'undated')");
