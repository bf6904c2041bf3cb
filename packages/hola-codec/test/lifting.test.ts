import { createMemoryStore, declareLoss } from '@idclaw/state-store';
import { expect, test } from 'vitest';
import { createWorld } from './world.js';

const expectStale = (registering) =>
  expect(registering).rejects.toMatchObject({
    code: 'DELEGATION_INVALID',
    details: { reason: 'needs-new-signature' },
  });

async function withRegistered(seconds) {
  const world = await createWorld();
  const book = world.bookOf();
  const worker = await world.delegate();
  await book.register({ ...worker.delegation, expiresAt: seconds && world.inSeconds(seconds) });
  return { world, book, worker };
}

test('a record that was held lifts no revocation, even in the same second', async () => {
  const { world, book, worker } = await withRegistered();
  const ahead = await world.delegate({ now: world.now + 30_000 });
  await world.authorize(ahead.delegation);
  await book.revoke('worker');
  for (const subagent of [worker, ahead]) {
    await expectStale(book.register(subagent.delegation));
    expect(await world.statusOf(subagent, subagent.delegation)).toBe('revoked');
  }
});

test('nor does one that was held and then made way for other keys', async () => {
  const { world, book, worker } = await withRegistered();
  for (let n = 0; n < 8; n++) await book.register((await world.delegate()).delegation);
  await book.revoke('worker');
  await expectStale(book.register(worker.delegation));
});

test('nor does one that an older record of its key replaced', async () => {
  const { world, book, worker } = await withRegistered();
  const older = await world.delegate({ signer: worker.signer, now: world.now - 5000 });
  await book.register(older.delegation);
  await book.revoke('worker');
  await expectStale(book.register(worker.delegation));
});

test('an unseen record dated before a revocation or an expiry lifts neither', async () => {
  const { world, book } = await withRegistered(60);
  const unseen = await world.delegate({ now: world.now - 1000 });
  await expectStale(book.register(unseen.delegation));
  const other = await world.delegate({ delegateId: 'other', now: world.now - 1000 });
  await book.revoke('other');
  await expectStale(book.register(other.delegation));
});

test('a held record can repeat or shorten its expiry, and never extend it', async () => {
  const { world, book, worker } = await withRegistered(60);
  const until = (seconds) => ({ ...worker.delegation, expiresAt: world.inSeconds(seconds) });
  await book.register(until(60));
  await book.register(until(30));
  await expectStale(book.register(until(31)));
  await expectStale(book.register(worker.delegation));
  world.now += 30_000;
  await expectStale(book.register(until(60)));
  expect(await world.statusOf(worker, worker.delegation)).toBe('expired');
});

test('a key that is delegated again goes on with its old record', async () => {
  const { world, book, worker } = await withRegistered();
  await book.revoke('worker');
  const { details } = await book.register(worker.delegation).catch((error) => error);
  const again = await world.delegate({ signer: worker.signer, now: details.datedFrom * 1000 });
  await book.register(again.delegation);
  expect(await world.statusOf(worker, worker.delegation)).toBe('valid');
  expect((await world.authorize(worker.delegation)).authorized).toBe(true);
  await book.revoke('worker');
  expect(await world.statusOf(worker, worker.delegation)).toBe('revoked');
});

test('a revocation holds again once the key that lifted it is removed', async () => {
  const { world, book, worker } = await withRegistered();
  const { scout, scribe, registry } = world;
  await book.revoke('worker');
  world.now += 1000;
  registry.keys.set(scout.accountId, [scout.signer.publicKey, scribe.signer.publicKey]);
  const parent = { ...scout, signer: scribe.signer };
  await book.register((await world.delegate({ parent, signer: worker.signer })).delegation);
  expect(await world.statusOf(worker, worker.delegation)).toBe('valid');
  registry.keys.set(scout.accountId, [scout.signer.publicKey]);
  expect(await world.statusOf(worker, worker.delegation)).toBe('revoked');
});

test('after a loss, no record that the store may have held lifts anything', async () => {
  const { world, worker } = await withRegistered();
  const ahead = await world.delegate({ now: world.now + 30_000 });
  const store = createMemoryStore();
  await declareLoss(store, world.now);
  world.verifier.delegations = store.delegations;
  world.now += 31_000;
  for (const { delegation } of [worker, ahead])
    await expectStale(world.bookOf().register(delegation));
  await world.bookOf().register((await world.delegate({ signer: worker.signer })).delegation);
  expect(await world.statusOf(worker, worker.delegation)).toBe('valid');
});

test('a revocation by a clock that was days ahead holds, and a new signature lifts it', async () => {
  const { world, book, worker } = await withRegistered();
  const unseen = await world.delegate();
  world.now += 2 * 86_400_000;
  await book.revoke('worker');
  world.now -= 2 * 86_400_000 - 10_000;
  for (const { delegation } of [worker, unseen]) await expectStale(book.register(delegation));
  await book.register((await world.delegate({ signer: worker.signer })).delegation);
  expect(await world.statusOf(worker)).toBe('valid');
  world.registry.tenureOf = async () => ({ since: world.now + 1, otherSeenAt: world.now });
  expect(await world.statusOf(worker)).toBe('revoked');
});
