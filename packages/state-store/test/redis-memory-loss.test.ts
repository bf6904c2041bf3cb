import { describe, expect, it, vi } from 'vitest';
import { startRedis, startRedisCluster } from '../../../test-support/redis.js';
import { HOUR, NOW, range, SCOPE, session, spendAll } from './samples.js';
import { closedAfterTest, eventually, hasRedis, openRedis, sharedServer } from './stores.js';

const KEYS = range(200).map((n) => `${n}:key`);
const outcomes = async (store, changes) => new Set(await spendAll(store, KEYS, changes));
const lostAtOf = async (store) => (await store.delegations.read(SCOPE, 'A')).lostAt;

async function used(options) {
  const redis = closedAfterTest(await startRedis());
  const store = await openRedis(redis, options);
  expect(await outcomes(store)).toEqual(new Set(['spent']));
  return { redis, store };
}

describe.skipIf(!hasRedis)('when Redis forgets', () => {
  it('refuses on every instance what is dated up to 30 s after a FLUSHALL', async () => {
    const { redis, store } = await used();
    const other = await openRedis(redis);
    expect(await lostAtOf(other)).toBeNull();
    const before = Date.now();
    await redis.command('FLUSHALL');
    expect(await outcomes(store)).toEqual(new Set(['unprovable']));
    const lostAt = await lostAtOf(store);
    expect(lostAt).toBeGreaterThanOrEqual(before);
    for (const instance of [other, await openRedis(redis)]) {
      expect(await outcomes(instance)).toEqual(new Set(['unprovable']));
      expect(await lostAtOf(instance)).toBe(lostAt);
    }
    // This key shares its shard, and so its moment of loss, with the delegation that was read.
    const datedAfter = (ms) => spendAll(other, [SCOPE.tokenId], { signedAt: lostAt + ms });
    expect([await datedAfter(30_000), await datedAfter(30_001)]).toEqual([
      ['unprovable'],
      ['spent'],
    ]);
  });

  it('notices an empty restart while idle, and a second loss after it', async () => {
    const onMemoryLoss = vi.fn();
    const { redis, store } = await used({ onMemoryLoss });
    await redis.stop();
    await redis.start();
    await eventually(() => expect(onMemoryLoss).toHaveBeenCalledOnce());
    expect(await outcomes(await openRedis(redis))).toEqual(new Set(['unprovable']));
    const first = await lostAtOf(store);
    await redis.command('FLUSHALL');
    expect(await lostAtOf(store)).toBeGreaterThan(first);
    await eventually(() => expect(onMemoryLoss.mock.calls.length).toBeGreaterThan(1));
  });

  it('is not fooled by a new instance that reaches the empty Redis first', async () => {
    const { redis, store } = await used();
    await redis.command('FLUSHALL');
    const newcomer = await openRedis(redis);
    await store.ping();
    expect(await outcomes(newcomer)).toEqual(new Set(['unprovable']));
  });

  it('notices a restart from an old snapshot, and revives no session from it', async () => {
    const redis = closedAfterTest(await startRedis());
    const store = await openRedis(redis);
    await store.sessions.open(session(0), 9);
    await redis.command('SAVE');
    await outcomes(store);
    await store.sessions.end(session(0).id, NOW);
    await redis.stop();
    await redis.start();
    await eventually(() => store.ping());
    expect(await outcomes(store)).toEqual(new Set(['unprovable']));
    expect(await store.sessions.use(session(0).id, [], NOW)).toEqual({ status: 'ended' });
  });
});

describe.skipIf(!hasRedis)('when one node of a cluster forgets', () => {
  const cluster = sharedServer(startRedisCluster);
  const open = (prefix) => openRedis(cluster, { cluster: true, prefix });
  const refused = new Set(['replayed', 'unprovable']);

  it('refuses its share, even if no instance was running', async () => {
    const store = await open('stopped:');
    await outcomes(store);
    await store.close();
    await cluster.nodes[1].command('FLUSHALL');
    expect(await outcomes(await open('stopped:'))).toEqual(refused);
  });

  it('refuses nothing after a node only hung', async () => {
    const store = await openRedis(cluster, { cluster: true, prefix: 'hung:', timeoutMs: 500 });
    await eventually(() => outcomes(store));
    cluster.nodes[0].pause();
    await expect(store.ping()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
    cluster.nodes[0].resume();
    expect(await eventually(() => outcomes(store))).toEqual(new Set(['replayed']));
    expect(await eventually(() => store.warnings())).toEqual([expect.stringContaining('on disk')]);
  });

  it('is unavailable while the node is down, and refuses its share afterwards', async () => {
    const store = await open('running:');
    await outcomes(store);
    await cluster.nodes[2].stop();
    await expect(store.ping()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
    await cluster.nodes[2].start();
    await eventually(() => store.ping());
    expect(await outcomes(store)).toEqual(refused);
    expect(await outcomes(store, { signedAt: NOW + HOUR })).toEqual(new Set(['replayed', 'spent']));
  });
});
