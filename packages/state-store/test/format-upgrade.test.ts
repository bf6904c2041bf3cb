import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { attachDatabase } from '../src/sqlite/database.js';
import { FORMAT_STEPS } from '../src/sqlite/schema.js';
import { HOUR, NOW, range, SCOPE, spendAll } from './samples.js';
import { closedAfterTest, hasRedis, inspect, newPath, openRedis, openSqlite } from './stores.js';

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

it('leaves a file in format 1 if its upgrade fails', async () => {
  const path = fileOfFormat1();
  inspect(path, "INSERT INTO marks VALUES ('receipts', 0)");
  const before = inspect(path, TABLES);
  await expect(openSqlite(path)).rejects.toMatchObject({ code: 'STORE_UNUSABLE' });
  expect(inspect(path, 'PRAGMA user_version')).toEqual([1]);
  expect(inspect(path, TABLES)).toEqual(before);
});

describe.skipIf(!hasRedis)('Redis of format 1', () => {
  it('is upgraded in every shard, and that is no loss', async () => {
    const redis = closedAfterTest(await startRedis());
    const markers = range(16).map((shard) => `idclaw:{${shard}}:marker`);
    for (const marker of markers) {
      await redis.command('HSET', marker, 'format', 1, 'epoch', '1.1', 'lostAt', 0, 'inUse', 1);
    }
    await redis.command('SET', 'idclaw:{14}:nonce:a', `${NOW + HOUR} 0`);
    const store = await openRedis(redis);
    for (const marker of markers) expect(await redis.command('HGET', marker, 'format')).toBe('2');
    expect(await spendAll(store, ['a', 'b'])).toEqual(['replayed', 'spent']);
  });
});
