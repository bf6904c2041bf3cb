import { dropHola, signHola, takeHola } from '@idclaw/hola-codec';
import { readPassport } from '@idclaw/rodit-passport';
import { copyState, createMemoryStore, declareLoss } from '@idclaw/state-store';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createIssuer } from '../../../test-support/passports.js';
import { startRedis } from '../../../test-support/redis.js';
import { unavailable } from '../src/faults.js';
import { NOW, range, UNAVAILABLE } from './samples.js';
import {
  hasRedis,
  inspect,
  newPath,
  newPrefix,
  openRedis,
  openSqlite,
  sharedServer,
} from './stores.js';

const BOB = 'lnchzksqcnzv';
const ada = await createIssuer().issue({});
const registry = {
  passport: async () => readPassport(ada.token),
  ownerKeys: async () => [ada.signer.publicKey],
};
const put = ({ drops }, signer, expiresAt = NOW + 300_000, now = NOW) =>
  drops.put({ recipient: BOB, signer, line: signer, expiresAt }, { now, maxPerSigner: 1 });

async function dropNew({ drops }) {
  const line = await signHola(ada, { recipient: BOB });
  await dropHola(line, { drops }, { caller: ada.tokenId });
  return line;
}
const take = ({ drops, nonces }, changes) =>
  takeHola({}, { registry, drops, nonces, ...changes }, { caller: BOB });

it('keeps a line through an outage of the registry, unless a newer one has arrived', async () => {
  const store = createMemoryStore();
  const failingAfter = (step) => ({
    registry: { passport: () => step().then(() => Promise.reject(unavailable('down.'))) },
  });
  let hola = await dropNew(store);
  await expect(
    take(
      store,
      failingAfter(async () => {}),
    ),
  ).rejects.toMatchObject(UNAVAILABLE);
  expect(await take(store)).toMatchObject({ verified: true, hola });

  await dropNew(store);
  const replace = async () => {
    hola = await dropNew(store);
  };
  await expect(take(store, failingAfter(replace))).rejects.toMatchObject(UNAVAILABLE);
  expect(await take(store)).toMatchObject({ verified: true, hola });
});

it('refuses a line that a restored store may have handed out before', async () => {
  const store = await openSqlite();
  await dropNew(store);
  await declareLoss(store);
  expect((await take(store)).failureReasons).toEqual(['nonce_replay']);
});

it('pushes out no line when the memory store is full', async () => {
  const store = createMemoryStore({ maxEntries: 1 });
  await put(store, 'a', NOW + 5000);
  await expect(put(store, 'b')).rejects.toMatchObject(UNAVAILABLE);
  expect(await put(store, 'c', NOW + 9000, NOW + 5000)).toBe(true);
  expect(store.transfer.drops(NOW).map(({ line }) => line)).toEqual(['c']);
});

it('sweeps expired lines from SQLite', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: NOW });
  onTestFinished(() => void vi.useRealTimers());
  const path = newPath();
  const store = await openSqlite(path);
  for (const n of range(600)) await put(store, `s${n}`, NOW + 1000);
  await put(store, 'lasting', NOW + 300_000, NOW + 1000);
  vi.advanceTimersByTime(30_000);
  expect(inspect(path, 'SELECT count(*) FROM drops')).toEqual([1]);
});

describe.skipIf(!hasRedis)('with Redis', () => {
  const redis = sharedServer(startRedis);

  it('gives every key an expiry, and leaves none after the last take', async () => {
    const store = await openRedis(redis, { prefix: 'keys:' });
    await put(store, 'a');
    const lifetimes = `
      local found = redis.call('KEYS', 'keys:*drop*')
      for at, key in ipairs(found) do found[at] = redis.call('TTL', key) > 0 and 1 or 0 end
      return table.concat(found)`;
    expect(await redis.command('EVAL', lifetimes, '0')).toBe('1111');
    await store.drops.take({ recipient: BOB }, NOW);
    expect(await redis.command('EVAL', lifetimes, '0')).toBe('');
  });

  it('copies waiting lines through every store, in their order', async () => {
    let source = await openSqlite();
    for (const signer of ['b', 'c', 'a']) await put(source, signer);
    await put(source, 'expired', NOW - 1, NOW - 9);
    const redisStore = await openRedis(redis, { prefix: newPrefix() });
    for (const target of [redisStore, createMemoryStore(), await openSqlite()]) {
      await copyState(source, target, { now: NOW });
      source = target;
    }
    for (const line of ['a', 'c', 'b', undefined]) {
      expect((await source.drops.take({ recipient: BOB }, NOW - 9))?.line).toBe(line);
    }
  });
});
