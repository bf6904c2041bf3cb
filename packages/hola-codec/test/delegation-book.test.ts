import { expect, test } from 'vitest';
import { createWorld } from './world.js';

test('registering and revoking show in the list', async () => {
  const world = await createWorld();
  const book = world.bookOf();
  const { delegation } = await world.delegate();
  const expiresAt = world.inSeconds(3600);
  const registered = await book.register({ ...delegation, expiresAt });
  expect(registered).toEqual({
    delegateId: 'WORKER',
    status: 'valid',
    expiresAt,
    revokedAt: null,
    records: [{ ...delegation, status: 'valid', expiresAt }],
  });
  expect(await book.list({ limit: 1 })).toEqual({ delegations: [registered], nextCursor: null });

  world.registry.down = true;
  const revoked = await book.revoke('worker');
  world.registry.down = false;
  expect(revoked).toMatchObject({ status: 'revoked', revokedAt: world.inSeconds(0) });
  expect((await book.list({ limit: 1 })).delegations).toEqual([revoked]);
});

test('pages hold every id once', async () => {
  const book = (await createWorld()).bookOf();
  const ids = ['A', 'B:1', 'É', '\uFEFF', '🦀'];
  await Promise.all(ids.map((id) => book.revoke(id)));
  const pages = [];
  let cursor = '';
  while (cursor !== null) {
    const page = await book.list({ limit: 2, cursor });
    pages.push(page.delegations.map(({ delegateId }) => delegateId));
    cursor = page.nextCursor;
  }
  expect(pages).toEqual([ids.slice(0, 2), ids.slice(2, 4), ids.slice(4)]);
});

test('bad requests are refused, and store nothing', async () => {
  const world = await createWorld();
  const book = world.bookOf();
  const { delegation } = await world.delegate();
  const ahead = await world.delegate({ now: world.now + 31_000 });
  const refused = (request, code) => expect(request).rejects.toMatchObject({ code, status: 400 });
  for (const expiresAt of ['soon', '2030-01-01T00:00:00', 1893456000, world.inSeconds(0)]) {
    await refused(book.register({ ...delegation, expiresAt }), 'INVALID_PARAMETER');
  }
  await refused(book.register({ ...delegation, unixTimestamp: 1 }), 'DELEGATION_INVALID');
  await refused(book.register(ahead.delegation), 'DELEGATION_INVALID');
  await refused(book.revoke(''), 'INVALID_PARAMETER');
  for (const page of [{ limit: 0 }, { limit: Number.NaN }, { limit: 1, cursor: 'AAAA' }]) {
    await refused(book.list(page), 'INVALID_PARAMETER');
  }
  world.revokeInDns(world.scout);
  await refused(book.register(delegation), 'DELEGATION_INVALID');
  expect((await book.list({ limit: 1 })).delegations).toEqual([]);
});

test('at 10,000 ids a new one is refused, and a known one can still be revoked', async () => {
  const world = await createWorld();
  const book = world.bookOf();
  const worker = await world.delegate();
  await book.register(worker.delegation);
  for (let id = 1; id < 10_000; id++) await book.revoke(`id-${id}`);

  const extra = await world.delegate({ delegateId: 'extra' });
  await expect(book.register(extra.delegation)).rejects.toMatchObject({
    code: 'DELEGATION_LIMIT_REACHED',
  });
  expect((await world.authorize(extra.delegation)).authorized).toBe(true);
  expect(await world.statusOf(extra)).toBe('missing');
  await book.revoke('worker');
  expect(await world.statusOf(worker)).toBe('revoked');
  expect((await world.bookOf(world.scribe).revoke('extra')).status).toBe('revoked');
});

test.each(['{"version":2}', '{"vers', 'null'])(
  'the stored entry %s is refused untouched',
  async (value) => {
    const world = await createWorld();
    const { delegations } = world.verifier;
    const scope = { tokenId: world.scout.tokenId, ownerId: world.scout.accountId };
    await delegations.write(scope, { delegateId: 'WORKER', value, expected: null, maxEntries: 1 });
    const worker = await world.delegate();
    const unusable = { code: 'STORE_UNUSABLE' };
    await expect(world.statusOf(worker, worker.delegation)).rejects.toMatchObject(unusable);
    await expect(world.bookOf().register(worker.delegation)).rejects.toMatchObject(unusable);
    expect((await delegations.read(scope, 'WORKER')).value).toBe(value);
  },
);
