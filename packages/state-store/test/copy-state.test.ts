import { copyState, createMemoryStore, declareLoss } from '@idclaw/state-store';
import { describe, expect, it } from 'vitest';
import { startRedis, startRedisCluster } from '../../../test-support/redis.js';
import { entry, HOUR, NOW, nonce, ODD_TEXTS, range, SCOPE, session, spendAll } from './samples.js';
import { hasRedis, newPrefix, openRedis, openSqlite, sharedServer } from './stores.js';

const KEYS = [...ODD_TEXTS, ...range(1200).map((n) => `key${n}`)];
const IDS = range(600).map((n) => `ID${n}`);
const SESSIONS = range(600).map((n) => session(n, { tokenId: `t${n % 40}` }));
const ONCE = [{ name: '/api/a:b', limit: 1, windowMs: HOUR }];
const COUNTS = {
  nonces: KEYS.length + 1,
  sessions: 600,
  delegations: 600,
  quotas: 1,
  signedIds: 600,
};

const statusIn = async (store, { id }, quotas = []) =>
  (await store.sessions.use(id, quotas, NOW)).status;
const delegation = (fields) =>
  JSON.stringify({ expiresAt: null, revokedAt: null, kept: [], ...fields });

async function fill(store) {
  await spendAll(store, KEYS);
  await store.nonces.spend(nonce('login', { graceMs: 5000 }));
  await store.nonces.spend(nonce('expired', { now: NOW - 9, keepUntil: NOW - 1 }));
  await Promise.all(SESSIONS.map((one) => store.sessions.open(one, 1000)));
  await Promise.all(IDS.map((id) => store.delegations.write(SCOPE, entry(id, `of ${id}`))));
  await Promise.all(IDS.map((id) => store.signedIds.tie(id, 'terms')));
  await statusIn(store, SESSIONS[0], ONCE);
}

function copySuite(open) {
  it('carries everything from SQLite and back', async () => {
    const [first, middle, last] = [await openSqlite(), await open(), await openSqlite()];
    await fill(first);
    expect(await copyState(first, middle)).toEqual(COUNTS);
    expect(await copyState(middle, last)).toEqual(COUNTS);
    for (const store of [middle, last]) {
      expect(new Set(await spendAll(store, KEYS))).toEqual(new Set(['replayed']));
      expect(await spendAll(store, ['login', 'new'], { graceMs: 5000 })).toEqual([
        'spent',
        'spent',
      ]);
      const { sessions } = await store.sessions.list({ limit: 999 }, NOW);
      expect(sessions.sort((one, other) => one.createdAt - other.createdAt)).toEqual(SESSIONS);
      expect(await statusIn(store, SESSIONS[40], ONCE)).toBe('over-quota');
      const listIn = ({ delegations }) => delegations.list(SCOPE, { limit: 999 });
      expect(await listIn(store)).toEqual(await listIn(first));
      expect(await store.signedIds.tie('ID599', 'other terms')).toBe(false);
    }
  });

  it('keeps the records of both, and of two values the one that sorts last', async () => {
    const [source, target, last] = [await openSqlite(), await open(), await openSqlite()];
    const keep = async ({ records }, values) => {
      for (const [key, value] of Object.entries(values)) {
        await records.write('table', { key, value, expected: null, maxEntries: 9 });
      }
    };
    await keep(source, { a: '1', b: '2', c: '1' });
    await keep(target, { a: '2', b: '1', d: '1' });
    expect((await copyState(source, target)).delegations).toBe(0);
    await copyState(target, last);
    const { entries } = await last.records.list('table', { limit: 9 });
    expect(entries.map(({ key, value }) => key + value)).toEqual(['a2', 'b2', 'c1', 'd1']);
  });

  it('refuses a target that is in use, and changes nothing in it', async () => {
    const [source, target] = [await openSqlite(), await open()];
    await spendAll(source, ['a']);
    await target.delegations.write(SCOPE, entry('A', delegation()));
    await expect(copyState(source, target)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
    expect(await target.nonces.isSpent('a', NOW)).toBe(false);
  });

  it("keeps the target's nonces, revocations and logouts when it replaces", async () => {
    const [source, target] = [await openSqlite(), await open()];
    await spendAll(source, ['both']);
    await source.delegations.write(
      SCOPE,
      entry('A', delegation({ kept: ['record'], expiresAt: 9 })),
    );
    await source.delegations.write(SCOPE, entry('B', delegation({ revokedAt: 7 })));
    for (const n of [0, 1, 4]) await source.sessions.open(session(n), 9);
    await spendAll(target, ['both', 'own'], { keepUntil: NOW + 2 * HOUR });
    await target.delegations.write(SCOPE, entry('A', delegation({ revokedAt: 5, expiresAt: 8 })));
    await target.delegations.write(SCOPE, entry('B', delegation({ revokedAt: 6 })));
    await target.delegations.write(SCOPE, entry('C', delegation({ revokedAt: 3 })));
    for (const n of [0, 1, 9]) await target.sessions.open(session(n), 9);
    await target.sessions.end(session(1).id, NOW);

    for (const _ of range(2)) await copyState(source, target, { replace: true });
    const later = { now: NOW + 2 * HOUR };
    expect(await spendAll(target, ['both', 'own'], later)).toEqual(['replayed', 'replayed']);
    expect((await target.delegations.list(SCOPE, { limit: 9 })).entries).toEqual([
      { delegateId: 'A', value: delegation({ kept: ['record'], revokedAt: 5, expiresAt: 8 }) },
      { delegateId: 'B', value: delegation({ revokedAt: 7 }) },
      { delegateId: 'C', value: delegation({ revokedAt: 3 }) },
    ]);
    const statuses = await Promise.all([0, 1, 4, 9].map((n) => statusIn(target, session(n))));
    expect(statuses).toEqual(['active', 'ended', 'active', 'ended']);
  });

  it('ends every session on a declared loss, and takes none of them back', async () => {
    const [source, target] = [await openSqlite(), await open()];
    await Promise.all(SESSIONS.map((one) => source.sessions.open(one, 1000)));
    await copyState(source, target);
    const lostAt = NOW + 1000;
    await declareLoss(target, lostAt);
    await copyState(source, target);
    expect((await target.sessions.count(NOW)).total).toBe(0);
    expect((await target.delegations.read(SCOPE, 'A')).lostAt).toBe(lostAt);
    expect(await spendAll(target, ['a'], { signedAt: lostAt + 30_000 })).toEqual(['unprovable']);
  });
}

describe('to memory', () => copySuite(async () => createMemoryStore()));
describe('to SQLite', () => copySuite(() => openSqlite()));

describe.skipIf(!hasRedis)('to Redis', () => {
  const redis = sharedServer(startRedis);
  copySuite(() => openRedis(redis, { prefix: newPrefix() }));

  it('brings back no session whose logout Redis has forgotten', async () => {
    const [source, target] = [await openSqlite(), await openRedis(redis, { prefix: newPrefix() })];
    await source.sessions.open(session(0), 9);
    await copyState(source, target);
    await target.sessions.end(session(0).id, NOW);
    await redis.command('FLUSHALL');
    expect((await copyState(source, target)).sessions).toBe(0);
    expect(await statusIn(target, session(0))).toBe('ended');
  });

  it('carries a loss of memory from store to store', async () => {
    let source = await openRedis(redis);
    await redis.command('FLUSHALL');
    const again = await openRedis(redis, { prefix: newPrefix() });
    for (const target of [await openSqlite(), createMemoryStore(), again]) {
      await copyState(source, target);
      const { lostAt } = await target.delegations.read(SCOPE, 'A');
      expect(lostAt).toBeGreaterThan(NOW);
      expect(await spendAll(target, ['a'], { signedAt: lostAt + 30_000 })).toEqual(['unprovable']);
      expect(await spendAll(target, [target.kind], { signedAt: lostAt + 30_001 })).toEqual([
        'spent',
      ]);
      source = target;
    }
  });
});

describe.skipIf(!hasRedis)('to Redis Cluster', () => {
  const cluster = sharedServer(startRedisCluster);
  copySuite(() => openRedis(cluster, { prefix: newPrefix(), cluster: true }));
});

it('names the part that a store of your own lacks, when there is something to put in it', async () => {
  const source = createMemoryStore();
  const own = { ...createMemoryStore(), records: undefined, drops: undefined };
  await expect(copyState(source, own)).resolves.toMatchObject({ sessions: 0 });
  await source.records.write('servers', { key: 'a', value: 'b', expected: null, maxEntries: 1 });
  await expect(copyState(source, own)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
});
