import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyState, createMemoryStore } from '@idclaw/state-store';
import { openSuspensions, suspensionsInFile } from '@idclaw/state-store/suspensions';
import { describe, expect, test, vi } from 'vitest';
import { startRedis, startRedisCluster } from '../../../test-support/redis.js';
import { scratchFolder } from '../../../test-support/scratch.js';
import {
  closedAfterTest,
  eventually,
  hasRedis,
  newPrefix,
  openRedis,
  openSqlite,
  sharedServer,
} from './stores.js';

const open = async (store, options) => closedAfterTest(await openSuspensions(store, options));
const suspend = (suspensions, tokenId) =>
  suspensions.suspend({ tokenId, suspendedBy: 'admin', reason: 'a "note" resumed' });
const idsIn = async (suspensions) =>
  (await suspensions.list()).suspensions.map(({ tokenId }) => tokenId);
const newFile = () => join(scratchFolder(), 'new', 'suspensions.json');
const afterStoreCall = { afterStoreCall: true };

test('a second suspension keeps the first, and a resumption ends it', async () => {
  const suspensions = await open(await openSqlite());
  const first = await suspend(suspensions, 'ada');
  expect(first).toMatchObject({ changed: true, suspension: { reason: 'a "note" resumed' } });
  expect(await suspend(suspensions, 'ada')).toEqual({ ...first, changed: false });
  expect(await suspensions.isSuspended('ada', afterStoreCall)).toBe(true);
  expect([await suspensions.resume('ada'), await suspensions.resume('ada')]).toEqual([true, false]);
  expect(await suspensions.isSuspended('ada')).toBe(false);
});

test('a copy between stores keeps the later decision, whichever store has it', async () => {
  const [one, other] = [createMemoryStore(), await openSqlite()];
  const inOne = await open(one);
  for (const id of ['ada', 'bob', 'cyd']) await suspend(inOne, id);
  await copyState(one, other);
  await inOne.resume('ada');
  await (await open(other)).resume('bob');
  await copyState(one, other);
  expect(await idsIn(await open(other))).toEqual(['cyd']);
});

test('a resumption holds although the suspension was dated by a clock that was ahead', async () => {
  const suspensions = await open(createMemoryStore());
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
  await suspend(suspensions, 'ada').finally(() => clock.mockRestore());
  await suspensions.resume('ada');
  expect(await idsIn(suspensions)).toEqual([]);
});

test('at the limit it refuses, until a resumed passport makes room', async () => {
  const suspensions = await open(createMemoryStore(), { maxEntries: 2 });
  for (const id of ['ada', 'bob']) await suspend(suspensions, id);
  await expect(suspend(suspensions, 'cyd')).rejects.toMatchObject({
    code: 'SUSPENSION_LIMIT_REACHED',
  });
  await suspensions.resume('ada');
  await suspend(suspensions, 'cyd');
  expect(await idsIn(suspensions)).toEqual(['bob', 'cyd']);
});

describe('the copy in a file', () => {
  test('is written before the answer, and refills an empty store', async () => {
    const copyFile = newFile();
    const reader = suspensionsInFile(copyFile);
    expect(await reader.isSuspended('ada')).toBe(false);
    const suspensions = await open(createMemoryStore(), { copyFile });
    for (const id of ['ada', 'bob']) await suspend(suspensions, id);
    expect(await reader.isSuspended('bob')).toBe(true);
    await suspensions.resume('bob');
    expect(await reader.isSuspended('bob')).toBe(false);

    const [empty, onRestored] = [createMemoryStore(), vi.fn()];
    await open(empty, { copyFile, onRestored });
    expect(onRestored.mock.calls).toEqual([[['ada']]]);
    expect(await idsIn(await open(empty))).toEqual(['ada']);
  });

  test('does not undo a later resumption', async () => {
    const [store, copyFile] = [createMemoryStore(), newFile()];
    const first = await open(store, { copyFile });
    await suspend(first, 'ada');
    await first.close();
    await (await open(store)).resume('ada');
    expect(await idsIn(await open(store, { copyFile }))).toEqual([]);
    expect(JSON.parse(readFileSync(copyFile, 'utf8'))).toEqual({});
  });

  test.each(['', '{"ada": "000', '["ada"]', '{"ada": true}'])('is refused as %j', async (text) => {
    const copyFile = join(scratchFolder(), 'suspensions.json');
    writeFileSync(copyFile, text);
    const refusal = { code: 'STORE_UNUSABLE' };
    await expect(open(createMemoryStore(), { copyFile })).rejects.toMatchObject(refusal);
    await expect(suspensionsInFile(copyFile).isSuspended('ada')).rejects.toMatchObject(refusal);
  });
});

describe.skipIf(!hasRedis).each([
  ['Redis', startRedis, false],
  ['a cluster', startRedisCluster, true],
])('on %s', (_, start, cluster) => {
  const server = sharedServer(start);

  test('any reply of the store tells another instance of a change', async () => {
    const options = { prefix: newPrefix(), cluster };
    const [one, other] = [await openRedis(server, options), await openRedis(server, options)];
    const [writer, reader] = [await open(one), await open(other)];
    // With its timer stopped, the reader learns only from the replies.
    await reader.close();
    for (let round = 0; round < 16; round++) {
      await suspend(writer, `id${round}`);
      await other.nonces.isSpent(`key${round}`, Date.now());
      expect(await reader.isSuspended(`id${round}`, afterStoreCall)).toBe(true);
      await writer.resume(`id${round}`);
      expect(await reader.isSuspended(`id${round}`, afterStoreCall)).toBe(false);
    }
    await suspend(writer, 'ada');
    expect(await reader.isSuspended('ada')).toBe(true);
  });
});

describe.skipIf(!hasRedis)('on a Redis of its own', () => {
  test('a passport that is not suspended costs no call after another', async () => {
    const store = await openRedis(closedAfterTest(await startRedis()));
    const suspensions = await open(store);
    await suspend(suspensions, 'ada');
    const calls = [vi.spyOn(store.records, 'read'), vi.spyOn(store.records, 'list')];
    expect(await suspensions.isSuspended('bob', afterStoreCall)).toBe(false);
    for (const call of calls) expect(call).not.toHaveBeenCalled();
  });

  test('an idle instance puts back what Redis lost', async () => {
    const redis = closedAfterTest(await startRedis());
    const [copyFile, onRestored] = [newFile(), vi.fn()];
    await open(await openRedis(redis), { copyFile, onRestored });
    const writer = await open(await openRedis(redis));
    await suspend(writer, 'ada');
    await writer.close();
    await eventually(() => expect(readFileSync(copyFile, 'utf8')).toContain('ada'));
    await redis.command('FLUSHALL');
    await eventually(() => expect(onRestored).toHaveBeenCalledWith(['ada']));
    const { suspensions, lostAt } = await (await open(await openRedis(redis))).list();
    expect([suspensions.length, lostAt > 0]).toEqual([1, true]);
  });

  test('an outage is no pass', async () => {
    const redis = closedAfterTest(await startRedis());
    await redis.stop();
    const suspensions = await open(await openRedis(redis));
    for (const options of [undefined, afterStoreCall]) {
      await expect(suspensions.isSuspended('ada', options)).rejects.toMatchObject({
        code: 'SERVICE_UNAVAILABLE',
      });
    }
  });
});
