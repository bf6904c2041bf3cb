import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { attachDatabase } from '../src/sqlite/database.js';
import { FORMAT_STEPS } from '../src/sqlite/schema.js';
import { HOUR, NOW, range, SCOPE, spendAll } from './samples.js';
import {
  closedAfterTest,
  eventually,
  hasRedis,
  inspect,
  newPath,
  openRedis,
  openSqlite,
} from './stores.js';

const TABLES = 'SELECT group_concat(sql) FROM state.sqlite_schema';

function fileOfFormat1() {
  const path = newPath();
  const database = attachDatabase(path);
  database.exec(`${FORMAT_STEPS[0]}
    INSERT INTO nonce_log VALUES (1, ${NOW + HOUR}, '[["a",${NOW + HOUR},0]]');
    INSERT INTO delegations VALUES ('${SCOPE.tokenId}', '${SCOPE.ownerId}', 'A', 'kept');
    PRAGMA state.application_id = ${0x49444353};
    PRAGMA state.user_version = 1;`);
  database.close();
  return path;
}

it('upgrades a file of format 1 to the tables of a new one, and keeps what it held', async () => {
  const [path, fresh] = [fileOfFormat1(), newPath()];
  const [store] = await Promise.all([path, path, fresh].map((one) => openSqlite(one)));
  expect(await spendAll(store, ['a', 'b'])).toEqual(['replayed', 'spent']);
  expect(await store.delegations.read(SCOPE, 'A')).toEqual({ value: 'kept', lostAt: null });
  expect(inspect(path, 'PRAGMA user_version')).toEqual([2]);
  expect(inspect(path, TABLES)).toEqual(inspect(fresh, TABLES));
});

it("counts what a file of format 1 held against its passport's bound", async () => {
  const { delegations } = await openSqlite(fileOfFormat1());
  const write = (delegateId, value, expected = null) =>
    delegations.write(SCOPE, { delegateId, value, expected, maxEntries: 2 });
  expect(await write('A', 'changed', 'kept')).toBe('written');
  expect([await write('B', 'new'), await write('C', 'new')]).toEqual(['written', 'full']);
});

it('leaves a file in format 1 if its upgrade fails', async () => {
  const path = fileOfFormat1();
  inspect(path, "INSERT INTO marks VALUES ('receipts', 0)");
  const before = inspect(path, TABLES);
  await expect(openSqlite(path)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
  expect(inspect(path, 'PRAGMA user_version')).toEqual([1]);
  expect(inspect(path, TABLES)).toEqual(before);
});

/** The line `a` was spent in format 1, where it was to be kept for an hour. */
async function expectDated(store) {
  const later = NOW + 48 * HOUR;
  vi.useFakeTimers({ toFake: ['Date'], now: later });
  onTestFinished(() => void vi.useRealTimers());
  await spendAll(store, range(200).map(String), {
    now: later,
    signedAt: later,
    keepUntil: later + HOUR,
  });
  await store.reopen?.();
  vi.useRealTimers();
  expect(await spendAll(store, ['a'], { keepUntil: later })).toEqual(['unprovable']);
  expect(
    await spendAll(
      store,
      range(99).map((n) => `a${n}`),
      { signedAt: Date.now() + 31_000 },
    ),
  ).not.toContain('unprovable');
}

it('refuses a line of format 1 that a wrong clock swept, and takes new ones', async () =>
  expectDated(await openSqlite(fileOfFormat1())));

it('upgrades nothing if it is told not to', async () => {
  const path = fileOfFormat1();
  await expect(openSqlite(path, { upgrade: false })).rejects.toThrow('has format 1');
  expect(inspect(path, 'PRAGMA user_version')).toEqual([1]);
});

describe.skipIf(!hasRedis)('Redis of format 1', () => {
  it('is upgraded in every shard, and that is no loss', async () => {
    const redis = closedAfterTest(await startRedis());
    const markers = range(16).map((shard) => `idclaw:{${shard}}:marker`);
    for (const marker of markers) {
      await redis.command('HSET', marker, 'format', 1, 'epoch', '1.1', 'lostAt', 0, 'inUse', 1);
    }
    await redis.command('SET', 'idclaw:{14}:nonce:a', `${NOW + HOUR} 0`, 'PX', HOUR);
    await expect(openRedis(redis, { upgrade: false })).rejects.toThrow('has format 1');
    const store = await openRedis(redis);
    for (const marker of markers) expect(await redis.command('HGET', marker, 'format')).toBe('2');
    expect(await spendAll(store, ['a', 'b'])).toEqual(['replayed', 'spent']);
    await eventually(async () =>
      expect(await redis.command('PTTL', 'idclaw:{14}:nonce:a')).toBe(-1),
    );
    await expectDated(store);
  });
});
