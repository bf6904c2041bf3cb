import { open } from 'node:fs/promises';
import { declareLoss } from '@idclaw/state-store';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findRecentRedis, startRedis } from '../../../test-support/redis.js';
import { entry, NOW, SCOPE, session, spendAll, UNAVAILABLE } from './samples.js';
import { closedAfterTest, hasRedis, newPath, openRedis, openSqlite } from './stores.js';

const WRITES = {
  'a revocation': (store) => store.delegations.write(SCOPE, entry('A', 'revoked')),
  'a logout': (store) => store.sessions.end(session(0).id, NOW),
  'a record': ({ records }) =>
    records.write('t', { key: 'k', value: 'v', expected: null, maxEntries: 9 }),
  'a deleted record': ({ records }) => records.delete('t', 'k', 'v'),
  'a loss': (store) => declareLoss(store),
};

it.each(Object.keys(WRITES))('SQLite does not answer %s that it could not sync', async (name) => {
  const path = newPath();
  const store = await openSqlite(path);
  await store.sessions.open(session(0), 9);
  const anyFile = await open(import.meta.filename);
  await anyFile.close();
  const sync = vi.spyOn(Object.getPrototypeOf(anyFile), 'sync').mockRejectedValue(new Error('EIO'));
  onTestFinished(() => sync.mockRestore());
  expect(await spendAll(store, ['a'])).toEqual(['spent']);
  await expect(WRITES[name](store)).rejects.toMatchObject(UNAVAILABLE);
});

const recentRedis = findRecentRedis();

describe.skipIf(!recentRedis)('Redis 7.2 or later, with appendfsync everysec', () => {
  it.each(['a revocation', 'a logout'])(
    'does not answer %s that it has not synced',
    async (name) => {
      const args = ['--appendonly', 'yes'];
      const redis = closedAfterTest(await startRedis({ args, program: recentRedis }));
      const store = await openRedis(redis);
      expect(await store.warnings()).toEqual([]);
      await store.sessions.open(session(0), 9);

      // So set, Redis syncs nothing while it saves a snapshot, and this one takes 10 s a key.
      await redis.command('CONFIG', 'SET', 'no-appendfsync-on-rewrite', 'yes');
      await redis.command('CONFIG', 'SET', 'rdb-key-save-delay', 10_000_000);
      await redis.command('BGSAVE');
      const endSnapshot = () => redis.command('FLUSHALL');
      onTestFinished(endSnapshot);
      expect(await spendAll(store, ['a'])).toEqual(['spent']);
      await expect(WRITES[name](store)).rejects.toMatchObject(UNAVAILABLE);

      await endSnapshot();
      expect(await WRITES['a record'](store)).toBe('written');
    },
  );
});

describe.skipIf(!hasRedis)('Redis with appendfsync everysec', () => {
  it('is waited for if it can be, and otherwise warned of', async () => {
    const redis = closedAfterTest(await startRedis({ args: ['--appendonly', 'yes'] }));
    const canWait = (await redis.command('COMMAND', 'INFO', 'WAITAOF'))[0] !== null;
    const store = await openRedis(redis);
    expect(await store.warnings()).toEqual(canWait ? [] : [expect.stringContaining('power cut')]);
    expect(await WRITES['a revocation'](store)).toBe('written');
    const clients = await redis.command('INFO', 'clients');
    // The wait has a connection of its own, beside the store's and this one.
    expect(clients).toContain(`connected_clients:${canWait ? 3 : 2}`);
  });
});
