import type { Cluster, Redis } from 'ioredis';
import { MAX_SKEW_MS } from '../rules/clock.js';

export const FORMAT = 2;
/** Its keys are valid in the present format, but its nonces have no dates: see `dateOldNonces`. */
export const OLDER_FORMAT = 1;

export interface Script {
  name: string;
  lua: string;
}

/**
 * Runs before every script. KEYS[1] is the shard's marker, and ARGV[1] what this instance last saw
 * of it: its epoch, its count of writes and its `lostAt`. A marker that is gone, has another epoch
 * or has counted fewer writes means that Redis forgot something. The first instance to find that
 * raises `lostAt`, from which the others can tell that the loss is already on record.
 *
 * A promoted replica may lack writes that no living instance saw. So the marker names its master,
 * and another master that has a predecessor is a loss. After a restart a master has none.
 */
const GUARD = `
local marker = KEYS[1]
local shard = string.sub(marker, 1, -#'marker' - 1)
local function whole(number) return string.format('%.0f', number) end

local found = redis.call('HMGET', marker, 'format', 'epoch', 'writes', 'lostAt', 'master', 'notices')
local replication = redis.pcall('INFO', 'replication')
if type(replication) ~= 'string' then replication = '' end
if string.find(replication, 'role:slave', 1, true) then
  return redis.error_reply('READONLY this is a replica, which may be behind its master')
end
local function idAfter(name)
  local _, last = string.find(replication, name, 1, true)
  return last and string.sub(replication, last + 1, last + 40)
end
local master = idAfter('master_replid:')

if found[1] == '${OLDER_FORMAT}' then redis.call('HSET', marker, 'format', ${FORMAT}, 'undated', 1)
elseif found[1] and found[1] ~= '${FORMAT}' then
  return redis.error_reply('ERR the stored state has format ' .. found[1] .. '; upgrade idclaw')
end
local epoch, writes, lostAt = found[2], tonumber(found[3]) or 0, tonumber(found[4]) or 0
local seenEpoch, seenWrites, seenLostAt = string.match(ARGV[1], '(%S+) (%d+) (%d+)')
seenLostAt = tonumber(seenLostAt)

local isLost
if seenEpoch == 'none' then isLost = false
elseif seenEpoch == 'some' then isLost = not epoch
elseif seenEpoch == 'other' then isLost = true
elseif lostAt ~= seenLostAt then isLost = lostAt < seenLostAt
else isLost = epoch ~= seenEpoch or writes < tonumber(seenWrites) end

local hasNewMaster = master and master ~= found[5]
if hasNewMaster and found[5] and string.find(idAfter('master_replid2:') or '', '[^0]') then
  isLost = true
end

if isLost or not epoch then
  local time = redis.call('TIME')
  epoch = epoch or time[1] .. '.' .. time[2]
  if isLost then
    lostAt = math.max(tonumber(ARGV[2]), time[1] * 1000 + math.ceil(time[2] / 1000),
      lostAt + 1, seenLostAt + 1)
    -- An older copy of the data may hold sessions that have since been ended.
    redis.call('UNLINK', shard .. 'sessions', shard .. 'session-order', shard .. 'session-expiry')
    redis.call('HSET', marker, 'inUse', 1, 'lostBy', 0)
  end
  redis.call('HSET', marker, 'format', ${FORMAT}, 'epoch', epoch, 'lostAt', whole(lostAt))
end
if hasNewMaster then redis.call('HSET', marker, 'master', master) end

-- A loss that is dated ahead by both clocks counts, until that date, from when that was noticed.
local lossOnRecord = lostAt
if lostAt > tonumber(ARGV[2]) + ${MAX_SKEW_MS} then
  local now = math.max(tonumber(ARGV[2]), redis.call('TIME')[1] * 1000 + 1000)
  if lostAt > now + ${MAX_SKEW_MS} then
    lostAt = tonumber(redis.call('HGET', marker, 'lostBy')) or 0
    if lostAt == 0 or lostAt > now + ${MAX_SKEW_MS} then
      lostAt = now
      redis.call('HSET', marker, 'lostBy', whole(now))
    end
  end
end

local function countWrite() writes = redis.call('HINCRBY', marker, 'writes', 1) end
local keys, args = { unpack(KEYS, 2) }, { unpack(ARGV, 3) }
`;

/** The body sees `keys`, `args`, `shard`, `marker`, `master`, `lostAt`, `lossOnRecord`, `whole` and `countWrite`. */
export const script = (name: string, body: string): Script => ({
  name: `idclaw_${name}`,
  lua: `${GUARD}
local result = (function() ${body} end)()
return { epoch .. ' ' .. whole(writes) .. ' ' .. whole(lossOnRecord), found[6] or '', result }`,
});

type Reply = [marker: string, notices: string, result: unknown];
type Defined = (keyCount: number, ...values: (string | number)[]) => Promise<Reply>;

/** ioredis sends a script's text once on each connection, and its hash from then on. */
export function commandFor(client: Redis | Cluster, { name, lua }: Script): Defined {
  if (!(name in client)) client.defineCommand(name, { lua });
  return Reflect.get(client, name);
}
