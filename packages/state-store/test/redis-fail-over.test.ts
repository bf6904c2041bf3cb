import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { entry, NOW, range, SCOPE, session, spendAll } from './samples.js';
import { closedAfterTest, eventually, hasRedis, openRedis } from './stores.js';

const LINES = range(40).map((n) => `v:${n}`);
const start = async (...args) => closedAfterTest(await startRedis({ args }));

async function masterAndReplica() {
  const master = await start(
    '--repl-diskless-sync-delay',
    '0',
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
  );
  const store = await openRedis(master);
  await store.sessions.open(session(0), 9);
  const replica = await start('--replicaof', '127.0.0.1', `${master.port}`);
  await eventually(async () => expect(await replica.command('INFO')).toContain('link_status:up'));
  return { master, replica, store };
}

describe.skipIf(!hasRedis)('a Redis with a replica', () => {
  it('passes nothing twice after a fail-over that no instance lived through', async () => {
    const { master, replica, store } = await masterAndReplica();
    // The replica cannot log in again, so it misses all that follows.
    await replica.command('CONFIG', 'SET', 'masterauth', 'wrong', 'masteruser', 'nobody');
    await master.command('CLIENT', 'KILL', 'TYPE', 'replica');
    expect(new Set(await spendAll(store, LINES))).toEqual(new Set(['spent']));
    await store.delegations.write(SCOPE, entry('A', 'revoked'));
    await store.sessions.end(session(0).id, NOW);
    await store.close();
    await master.stop();
    await replica.command('REPLICAOF', 'NO', 'ONE');
    expect(await replica.command('KEYS', '*:nonce:*')).toEqual([]);

    const second = await openRedis(replica);
    expect(new Set(await spendAll(second, LINES))).toEqual(new Set(['unprovable']));
    expect((await second.sessions.use(session(0).id, [], NOW)).status).toBe('ended');
    const { lostAt } = await second.delegations.read(SCOPE, 'A');
    expect(lostAt).toBeGreaterThan(NOW);
    const third = await openRedis(replica);
    expect((await third.delegations.read(SCOPE, 'A')).lostAt).toBe(lostAt);
    expect(await spendAll(third, ['v:new'], { signedAt: lostAt + 60_000 })).toEqual(['spent']);
  });

  it('gives no verdict from the replica, and loses nothing in a restart of the master', async () => {
    const { master, replica, store } = await masterAndReplica();
    const misled = await openRedis(replica);
    await expect(misled.sessions.use(session(0).id, [], NOW)).rejects.toThrow('unavailable');
    await spendAll(store, ['a']);
    await master.stop().then(master.start);
    expect(await eventually(() => spendAll(store, ['a', 'b']))).toEqual(['replayed', 'spent']);
  });
});
