import type { Cluster, Redis } from 'ioredis';

export const FORMAT = 2;
/** Its keys are all valid in the present format, so an upgrade changes only the marker. */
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
 */
const GUARD = `
local marker = KEYS[1]
local shard = string.sub(marker, 1, -#'marker' - 1)
local function whole(number) return string.format('%.0f', number) end

local found = redis.call('HMGET', marker, 'format', 'epoch', 'writes', 'lostAt')
if found[1] == '${OLDER_FORMAT}' then redis.call('HSET', marker, 'format', ${FORMAT})
elseif found[1] and found[1] ~= '${FORMAT}' then
  return redis.error_reply('ERR the stored state has format ' .. found[1] .. '; upgrade idclaw')
end
local epoch, writes, lostAt = found[2], tonumber(found[3]) or 0, tonumber(found[4]) or 0
local seenEpoch, seenWrites, seenLostAt = string.match(ARGV[1], '(%S+) (%d+) (%d+)')
seenLostAt = tonumber(seenLostAt)

local isLost
if seenEpoch == 'none' then isLost = false
elseif seenEpoch == 'some' then isLost = not epoch
else isLost = (epoch ~= seenEpoch or writes < tonumber(seenWrites)) and lostAt <= seenLostAt end

if isLost or not epoch then
  local time = redis.call('TIME')
  epoch = epoch or time[1] .. '.' .. time[2]
  if isLost then
    lostAt = math.max(tonumber(ARGV[2]), time[1] * 1000 + math.ceil(time[2] / 1000), seenLostAt + 1)
    -- An older copy of the data may hold sessions that have since been ended.
    redis.call('UNLINK', shard .. 'sessions', shard .. 'session-order', shard .. 'session-expiry')
    redis.call('HSET', marker, 'inUse', 1)
  end
  redis.call('HSET', marker, 'format', ${FORMAT}, 'epoch', epoch, 'lostAt', whole(lostAt))
end

local function countWrite() writes = redis.call('HINCRBY', marker, 'writes', 1) end
local keys, args = { unpack(KEYS, 2) }, { unpack(ARGV, 3) }
`;

/** The body sees `keys`, `args`, `marker`, `lostAt`, `whole` and `countWrite`. */
export const script = (name: string, body: string): Script => ({
  name: `idclaw_${name}`,
  lua: `${GUARD}
local result = (function() ${body} end)()
return { epoch .. ' ' .. whole(writes) .. ' ' .. whole(lostAt), result }`,
});

type Defined = (keyCount: number, ...values: (string | number)[]) => Promise<[string, unknown]>;

/** ioredis sends a script's text once on each connection, and its hash from then on. */
export function commandFor(client: Redis | Cluster, { name, lua }: Script): Defined {
  if (!(name in client)) client.defineCommand(name, { lua });
  return Reflect.get(client, name);
}
