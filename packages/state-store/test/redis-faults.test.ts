import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { entry, NOW, nonce, range, SCOPE, session, spendAll, UNAVAILABLE } from './samples.js';
import { closedAfterTest, eventually, hasRedis, openRedis } from './stores.js';

const SYNCED = ['--appendonly', 'yes', '--appendfsync', 'always'];
const start = async (...args) => closedAfterTest(await startRedis({ args }));

async function expectAllUnavailable(store) {
  const calls = await Promise.allSettled([
    store.ping(),
    store.warnings(),
    store.nonces.spend(nonce('in the outage')),
    store.nonces.isSpent('a', NOW),
    store.sessions.use(session(0).id, [], NOW),
    store.sessions.list({ limit: 1 }, NOW),
    store.delegations.read(SCOPE, 'A'),
    store.signedIds.tie('a', 'b'),
    store.addressLimits.takeFromWindow('a', { limit: 1, windowMs: 1 }, NOW),
  ]);
  expect(calls.map((call) => call.reason?.code)).toEqual(calls.map(() => UNAVAILABLE.code));
}

describe.skipIf(!hasRedis)('Redis', () => {
  it('makes two instances one, and two prefixes two', async () => {
    const redis = await start();
    const [one, other] = await Promise.all([openRedis(redis), openRedis(redis)]);
    const racing = await Promise.all([one, other].map((store) => spendAll(store, ['a', 'a'])));
    expect(racing.flat().sort()).toEqual(['replayed', 'replayed', 'replayed', 'spent']);
    expect(await spendAll(await openRedis(redis, { prefix: 'other:' }), ['a'])).toEqual(['spent']);
    await one.sessions.open(session(0), 9);
    expect((await other.sessions.use(session(0).id, [], NOW)).status).toBe('active');
    await one.sessions.end(session(0).id, NOW);
    expect((await other.sessions.use(session(0).id, [], NOW)).status).toBe('ended');
  });

  it('opens while Redis is down, reports that once, and starts afresh when it is up', async () => {
    const redis = await start();
    await redis.stop();
    const onFault = vi.fn();
    const store = await openRedis(redis, { onFault });
    await expectAllUnavailable(store);
    await redis.start();
    await eventually(() => store.ping());
    expect(await spendAll(store, ['a', 'in the outage'])).toEqual(['spent', 'spent']);
    expect(onFault.mock.calls).toEqual([[expect.objectContaining(UNAVAILABLE)]]);
    expect(onFault.mock.calls[0][0].message).toContain('ECONNREFUSED');
  });

  it('loses nothing and refuses nothing after kill -9 with an append-only file', async () => {
    const redis = await start('--appendonly', 'yes', '--appendfsync', 'always');
    const store = await openRedis(redis);
    await store.sessions.open(session(0), 9);
    await spendAll(store, ['a']);
    await redis.stop();
    await expectAllUnavailable(store);
    await redis.start();
    await eventually(() => store.ping());
    expect(await spendAll(store, ['a', 'b'])).toEqual(['replayed', 'spent']);
    expect((await store.sessions.use(session(0).id, [], NOW)).status).toBe('active');
  });

  it('gives up on a Redis that hangs, and recovers', async () => {
    const redis = await start();
    const store = await openRedis(redis, { timeoutMs: 400 });
    await eventually(() => spendAll(store, ['a']));
    redis.pause();
    await expectAllUnavailable(store);
    const late = await openRedis(redis, { timeoutMs: 400 });
    await expectAllUnavailable(late);
    redis.resume();
    for (const one of [store, late]) {
      expect(await eventually(() => spendAll(one, ['a']))).toEqual(['replayed']);
    }
  });

  it('never sends a command again after its connection broke', async () => {
    const redis = await start('--appendonly', 'yes', '--appendfsync', 'always');
    const store = await openRedis(redis);
    redis.pause();
    const unanswered = store.nonces.spend(nonce('a')).catch((error) => error);
    await redis.stop();
    expect(await unanswered).toMatchObject(UNAVAILABLE);
    await redis.start();
    expect(await eventually(() => store.nonces.isSpent('a', NOW))).toBe(false);
  });

  it('accepts nothing while Redis is out of memory, and goes on after SCRIPT FLUSH', async () => {
    const redis = await start();
    const store = await openRedis(redis);
    await spendAll(store, ['before']);
    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    await expect(spendAll(store, ['a'])).rejects.toMatchObject(UNAVAILABLE);
    await expect(store.ping()).rejects.toMatchObject(UNAVAILABLE);
    await redis.command('CONFIG', 'SET', 'maxmemory', 0);
    await redis.command('SCRIPT', 'FLUSH');
    expect(await spendAll(store, ['before', 'a'])).toEqual(['replayed', 'spent']);
  });

  it('refuses a newer format untouched, at the start and while running', async () => {
    const redis = await start();
    await redis.command('HSET', 'idclaw:{9}:marker', 'format', 3);
    await expect(openRedis(redis)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
    expect(await redis.command('KEYS', '*')).toEqual(['idclaw:{9}:marker']);
    expect(await redis.command('HGETALL', 'idclaw:{9}:marker')).toEqual(['format', '3']);
    const store = await openRedis(redis, { prefix: 'x:' });
    for (const shard of range(16)) await redis.command('HSET', `x:{${shard}}:marker`, 'format', 3);
    await expect(store.delegations.write(SCOPE, entry('A', 'x'))).rejects.toThrow('format 3');
  });

  it('keeps its keys where format 1 has them', async () => {
    const redis = await start();
    await spendAll(await openRedis(redis), ['a', 'foobar']);
    const keys = await redis.command('KEYS', '*:nonce:*');
    // FNV-1a gives e40c292c and bf9cf968.
    expect(keys.sort()).toEqual(['idclaw:{11}:nonce:foobar', 'idclaw:{14}:nonce:a']);
  });

  it('keeps a flood of addresses bounded, and remembers the heaviest caller', async () => {
    const redis = await start();
    const { addressLimits } = await openRedis(redis);
    const take = (key) => addressLimits.takeFromBucket(key, { burst: 2, perMinute: 1 }, NOW);
    await Promise.all([take('a'), take('a')]);
    const crowd = range(6249).map((n) => `crowd${n}`);
    await redis.command(
      'HSET',
      'idclaw:{14}:buckets',
      ...crowd.flatMap((key) => [key, `60000 ${NOW}`]),
    );
    await redis.command(
      'ZADD',
      'idclaw:{14}:buckets-idle',
      ...crowd.flatMap((key) => [NOW + 60_000, key]),
    );
    expect(new Set(await Promise.all(range(2000).map((n) => take(`new${n}`))))).toEqual(
      new Set([0]),
    );
    expect(await redis.command('HLEN', 'idclaw:{14}:buckets')).toBe(6250);
    expect(await redis.command('ZCARD', 'idclaw:{14}:buckets-idle')).toBe(6250);
    expect(await take('a')).toBe(60_000);
  });

  it('uses a password and a database, and keeps the password out of errors', async () => {
    const redis = await start('--requirepass', 'p@ss/s3cret');
    expect(await spendAll(await openRedis({ url: `${redis.url}/3` }), ['a'])).toEqual(['spent']);
    expect(await redis.command('DBSIZE')).toBe(0);
    const place = `127.0.0.1:${redis.port}`;
    for (const [url, words] of [
      [`redis://:wrong-s3cret@${place}`, 'WRONGPASS'],
      [`${redis.url}/99`, 'DB index is out of range'],
      [`redis://:s3cret/x@${place}`, 'The Redis URL must be'],
      [`http://:s3cret@${place}`, 'The Redis URL must be'],
      [`${redis.url}?enableOfflineQueue=true`, 'The Redis URL must be'],
    ]) {
      const error = await openRedis({ url })
        .then((store) => store.ping())
        .catch((thrown) => thrown);
      expect(error.message).toContain(words);
      expect(inspect(error, { depth: 9 })).not.toContain('s3cret');
    }
    expect(await redis.command('DBSIZE')).toBe(0);
    await expect(openRedis(redis, { prefix: '{a}' })).rejects.toThrow('may not contain');
  });

  it.each([
    [SYNCED, []],
    [['--appendonly', 'yes', '--appendfsync', 'no'], ['appendfsync always']],
    [[...SYNCED, '--no-appendfsync-on-rewrite', 'yes'], ['no-appendfsync-on-rewrite no']],
    [[], ['keeps nothing on disk']],
    [['--save', '60 1'], ['only snapshots']],
    [[...SYNCED, '--maxmemory-policy', 'volatile-lru'], ['policy volatile-lru']],
    [['--rename-command', 'CONFIG', ''], ['may keep nothing']],
    [['--rename-command', 'CONFIG', '', '--appendonly', 'yes'], []],
  ])('started with %j, warns of %j', async (args, expected) => {
    const store = await openRedis(await start(...args));
    expect(await store.warnings()).toEqual(expected.map((words) => expect.stringContaining(words)));
  });
});
