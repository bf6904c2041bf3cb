import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { durableEnds, durableTable, sharedRuns } from '../durable.js';
import { type OpeningOptions, readReceipt, writeReceipt } from '../receipt.js';
import { recordsIn, rowsIn } from '../records.js';
import type { FullStateStore } from '../state-store.js';
import { redisAddressLimits } from './address-limits.js';
import { connect } from './connection.js';
import { redisDelegations } from './delegations.js';
import { diskSyncer, SYNC_WAIT_MS } from './disk-sync.js';
import { redisDrops } from './drops.js';
import { redisNonces } from './nonces.js';
import { quotaTransfer } from './quotas.js';
import { script } from './script.js';
import { redisSessions } from './sessions.js';
import { openShards } from './shards.js';
import { redisSignedIds } from './signed-ids.js';
import { redisWarnings } from './warnings.js';
import { watchShards } from './watch.js';

export interface RedisStoreOptions extends OpeningOptions {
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
}

const PING = script('ping', "return redis.call('HINCRBY', marker, 'pings', 1)");
const ENDED_UP_TO = script(
  'endedUpTo',
  "return tonumber(redis.call('HGET', marker, 'endedUpTo')) or 0",
);
const RAISE_MARKS = script(
  'raiseMarks',
  `if lostAt < lossOnRecord and tonumber(args[1]) > lostAt then
    redis.call('HSET', marker, 'lostBy', args[1])
  end
  lossOnRecord = math.max(lossOnRecord, tonumber(args[1]))
  local endedUpTo = math.max(tonumber(redis.call('HGET', marker, 'endedUpTo')) or 0, tonumber(args[2]))
  return redis.call('HSET', marker, 'lostAt', whole(lossOnRecord), 'endedUpTo', whole(endedUpTo))`,
);

/**
 * Opens a store that any number of instances share. It opens even while Redis is down: calls are
 * then `SERVICE_UNAVAILABLE` until Redis is back. State in a newer format is `STORE_UNUSABLE`, and
 * a bad URL or prefix `SETTING_INVALID`.
 *
 * @example
 * const store = await openRedisStore({ url: 'redis://redis.internal:6379' });
 */
export async function openRedisStore(options: RedisStoreOptions): Promise<FullStateStore> {
  const { url, prefix = 'idclaw:', cluster = false, timeoutMs = 2000 } = options;
  if (!(timeoutMs > 0 && timeoutMs < 2 ** 31)) throw new TypeError('timeoutMs must be above 0.');
  if (/[{}]/.test(prefix)) {
    const message = 'The Redis prefix may not contain { or }, which choose the hash slot of a key.';
    throw new IdclawError('SETTING_INVALID', message);
  }
  const { receiptFile, onFault } = options;
  const receipt = await readReceipt(receiptFile);
  const connection = await connect(url, cluster, timeoutMs);
  const shards = openShards(connection, { ...options, prefix, receipt }, () => watch.noteLoss());
  const nonces = redisNonces(shards);
  const disk = diskSyncer(connection, shards, () =>
    connect(url, cluster, Math.min(timeoutMs + SYNC_WAIT_MS, 2 ** 31 - 1)),
  );

  let noted = '';
  const renewReceipt = sharedRuns(async () => {
    const lines = shards.seen();
    if (receiptFile === undefined || !lines || lines.join() === noted) return;
    noted = lines.join();
    await writeReceipt(receiptFile, ['redis', `${Date.now()}`, ...lines]).catch((error) =>
      onFault?.(error),
    );
  });
  let isDating = false;
  function onChecked() {
    void renewReceipt();
    if (isDating) return;
    isDating = true;
    // The watch reports an outage, and the next check after it tries again.
    nonces.dateOld().catch(() => {
      isDating = false;
    });
  }
  const watch = watchShards(shards.check, { ...options, onChecked });
  async function close() {
    watch.stop();
    connection.close();
    await disk.close();
    await renewReceipt();
  }
  try {
    await shards.join();
    await renewReceipt();
    onChecked();
  } catch (error) {
    if (!isIdclawError(error, 'SERVICE_UNAVAILABLE')) {
      await close();
      throw error;
    }
    void watch.checkNow();
  }

  const delegations = durableTable(redisDelegations(shards), disk.sync);
  const drops = redisDrops(shards);
  const signedIds = redisSignedIds(shards);
  return {
    kind: 'redis',
    nonces: nonces.store,
    sessions: durableEnds(redisSessions(shards), disk.sync),
    delegations: delegations.store,
    records: recordsIn(delegations),
    drops: drops.store,
    addressLimits: redisAddressLimits(shards),
    signedIds: signedIds.store,
    notices: shards.notices,
    ping: async () => void (await shards.runOnAll(PING)),
    warnings: () => redisWarnings(connection, shards),
    close,
    transfer: {
      ...nonces.transfer,
      ...quotaTransfer(shards),
      ...rowsIn(delegations),
      drops: drops.all,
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
