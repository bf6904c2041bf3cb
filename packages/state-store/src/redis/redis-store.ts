import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { recordsIn, rowsIn } from '../records.js';
import type { StateStore } from '../state-store.js';
import { redisAddressLimits } from './address-limits.js';
import { connect } from './connection.js';
import { redisDelegations } from './delegations.js';
import { redisNonces } from './nonces.js';
import { quotaTransfer } from './quotas.js';
import { script } from './script.js';
import { redisSessions } from './sessions.js';
import { openShards } from './shards.js';
import { redisSignedIds } from './signed-ids.js';
import { redisWarnings } from './warnings.js';
import { watchShards } from './watch.js';

export interface RedisStoreOptions {
  /** `redis://` or `rediss://`. For a cluster it may be a comma list of nodes. */
  url: string;
  /** Begins every key. Default `idclaw:`. */
  prefix?: string;
  /** Whether the URL leads to a Redis Cluster. Default false. */
  cluster?: boolean;
  /** How long Redis may take to answer. Default 2000. */
  timeoutMs?: number;
  /** Hears once of each outage. */
  onFault?: (error: Error) => void;
  /** Hears that Redis has forgotten something, and when that was found, in Unix milliseconds. */
  onMemoryLoss?: (lostAt: number) => void;
}

const PING = script('ping', "return redis.call('HINCRBY', marker, 'pings', 1)");
const ENDED_UP_TO = script(
  'endedUpTo',
  "return tonumber(redis.call('HGET', marker, 'endedUpTo')) or 0",
);
const RAISE_MARKS = script(
  'raiseMarks',
  `lostAt = math.max(lostAt, tonumber(args[1]))
  local endedUpTo = math.max(tonumber(redis.call('HGET', marker, 'endedUpTo')) or 0, tonumber(args[2]))
  return redis.call('HSET', marker, 'lostAt', whole(lostAt), 'endedUpTo', whole(endedUpTo))`,
);

/**
 * Opens a store that any number of instances share. It opens even while Redis is down: calls are
 * then `SERVICE_UNAVAILABLE` until Redis is back. State in a newer format is `STORE_UNUSABLE`, and
 * a bad URL or prefix `SETTING_INVALID`.
 *
 * @example
 * const store = await openRedisStore({ url: 'redis://redis.internal:6379' });
 */
export async function openRedisStore(options: RedisStoreOptions): Promise<StateStore> {
  const { url, prefix = 'idclaw:', cluster = false, timeoutMs = 2000 } = options;
  if (!(timeoutMs > 0 && timeoutMs < 2 ** 31)) throw new TypeError('timeoutMs must be above 0.');
  if (/[{}]/.test(prefix)) {
    const message = 'The Redis prefix may not contain { or }, which choose the hash slot of a key.';
    throw new IdclawError('SETTING_INVALID', message);
  }
  const connection = await connect(url, cluster, timeoutMs);
  const shards = openShards(connection, prefix, () => watch.noteLoss());
  const watch = watchShards(shards.check, options);
  async function close() {
    watch.stop();
    connection.close();
  }
  try {
    await shards.join();
  } catch (error) {
    if (!isIdclawError(error, 'SERVICE_UNAVAILABLE')) {
      await close();
      throw error;
    }
    void watch.checkNow();
  }

  const nonces = redisNonces(shards);
  const delegations = redisDelegations(shards);
  const signedIds = redisSignedIds(shards);
  return {
    kind: 'redis',
    nonces: nonces.store,
    sessions: redisSessions(shards),
    delegations: delegations.store,
    records: recordsIn(delegations),
    addressLimits: redisAddressLimits(shards),
    signedIds: signedIds.store,
    ping: async () => void (await shards.runOnAll(PING)),
    warnings: () => redisWarnings(connection),
    close,
    transfer: {
      ...nonces.transfer,
      ...quotaTransfer(shards),
      ...rowsIn(delegations),
      signedIds: signedIds.all,
      marks: async () => ({
        lostAt: await shards.check(),
        endedUpTo: Math.max(...(await shards.runOnAll<number>(ENDED_UP_TO))),
      }),
      async raiseMarks({ lostAt, endedUpTo }) {
        await shards.runOnAll(RAISE_MARKS, [], [lostAt, endedUpTo]);
      },
    },
  };
}
