import type { Redis } from 'ioredis';
import { sharedRuns } from '../durable.js';
import { unavailable } from '../faults.js';
import { type Connection, settingOf, unlessRefused } from './connection.js';
import { type Shards, shardOf } from './shards.js';

/** With `appendfsync everysec` a sync is due within one second, and late after two. */
export const SYNC_WAIT_MS = 2500;

/** Its `appendfsync`, if it tells, and whether it has `WAITAOF`, which came with Redis 7.2. */
export async function syncingOf(node: Redis) {
  const [policy, reply] = await Promise.all([
    settingOf(node, 'appendfsync'),
    unlessRefused(node.call('WAITAOF', 0, 0, 1)),
  ]);
  return { policy, isWaitedFor: reply !== undefined && policy !== 'always' && policy !== 'no' };
}

/** False if the sync is late. Without an append-only file there is nothing to wait for. */
const waitForDisk = (node: Redis) =>
  node.call('WAITAOF', 1, 0, SYNC_WAIT_MS).then(
    (reply) => (reply as number[])[0] === 1,
    (error: Error) => error.message.includes('appendonly is disabled') || Promise.reject(error),
  );

/**
 * Waits until Redis has synced its append-only file, where it can be asked to. The wait blocks its
 * connection, so it has one of its own. It covers what came before that connection's last write,
 * so each round makes one.
 */
export function diskSyncer(main: Connection, shards: Shards, connect: () => Promise<Connection>) {
  const due = new Set<number>();
  let own: Promise<Connection> | undefined;

  async function disconnect() {
    const closing = own;
    own = undefined;
    (await closing)?.close();
  }

  const round = sharedRuns(async () => {
    const markers = [...due].map(shards.markerOf);
    due.clear();
    const syncing = await main.send(() => Promise.all(main.masters().map(syncingOf)));
    if (!syncing.some(({ isWaitedFor }) => isWaitedFor)) return;
    own ??= connect();
    const { send, masters } = await own;
    const replies = await send(async (client) => {
      await Promise.all(markers.map((marker) => client.hincrby(marker, 'pings', 1)));
      return Promise.all(masters().map(waitForDisk));
    }).catch(async (error) => {
      await disconnect();
      throw error;
    });
    // One that hides its setting may never sync, and that must not fail every logout.
    if (replies.includes(false) && syncing.every(({ policy }) => policy)) {
      throw unavailable('Redis did not sync its append-only file in time.');
    }
  });

  return {
    sync(tokenId: string) {
      due.add(shardOf(tokenId));
      return round();
    },
    close: () => round.finish().then(disconnect),
  };
}
