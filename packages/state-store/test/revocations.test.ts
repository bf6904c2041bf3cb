import { copyState, createMemoryStore } from '@idclaw/state-store';
import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { createWorld } from '../../hola-codec/test/world.js';
import { range } from './samples.js';
import { hasRedis, newPrefix, openRedis, openSqlite, sharedServer } from './stores.js';

function revocationSuite(open) {
  it('holds a revocation past the bound on unseen ids, and carries it to another store', async () => {
    const [store, copy] = [await open(), createMemoryStore()];
    const world = await createWorld({ delegations: store.delegations });
    const book = world.bookOf();
    const [worker, unseen] = [await world.delegate(), await world.delegate({ delegateId: 'u' })];
    await book.register(worker.delegation);
    world.now += 1000;
    for (const batch of range(11)) {
      await Promise.all(range(100).map((n) => book.revoke(`${batch}-${n}`)));
    }
    await book.revoke('u');
    await copyState(store, copy);
    for (const { delegations } of [store, copy]) {
      world.verifier.delegations = delegations;
      world.verifier.nonces = createMemoryStore().nonces;
      await expect(world.bookOf().register(unseen.delegation)).rejects.toThrow(/new signature/);
      expect(await world.statusOf(unseen, unseen.delegation)).toBe('revoked');
      expect(await world.statusOf(worker)).toBe('valid');
    }
  });
}

it('takes revocations when memory is full, and they take no room from records', async () => {
  const { delegations } = createMemoryStore({ maxEntries: 2 });
  const world = await createWorld({ delegations });
  const book = world.bookOf();
  const [one, two, unseen] = await Promise.all(
    ['one', 'two', 'unseen'].map((delegateId) => world.delegate({ delegateId })),
  );
  await book.revoke('made-up');
  for (const { delegation } of [one, two]) await book.register(delegation);
  for (const id of [...range(20).map(String), 'unseen', 'one']) await book.revoke(id);
  expect(await world.statusOf(unseen, unseen.delegation)).toBe('revoked');
  expect([await world.statusOf(one), await world.statusOf(two)]).toEqual(['revoked', 'valid']);
  expect((await book.list({ limit: 100 })).delegations).toHaveLength(3);
});

describe('on SQLite', () => revocationSuite(() => openSqlite()));
describe.skipIf(!hasRedis)('on Redis', () => {
  const redis = sharedServer(startRedis);
  revocationSuite(() => openRedis(redis, { prefix: newPrefix() }));
});
