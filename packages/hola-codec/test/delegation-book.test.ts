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

test('a flood of revocations is never refused, takes no room and cuts off no kept record', async () => {
  const world = await createWorld();
  const book = world.bookOf();
  const named = (delegateId) => world.delegate({ delegateId });
  const [worker, kept, unseen] = await Promise.all(['worker', 'kept', 'unseen'].map(named));
  await book.register(worker.delegation);
  await world.authorize(kept.delegation);
  world.now += 1000;
  await Promise.all(Array.from({ length: 10_100 }, (_, id) => book.revoke(`id-${id}`)));
  expect((await book.list({ limit: 2000 })).delegations).toHaveLength(1002);

  await book.revoke('unseen');
  expect(await world.statusOf(unseen, unseen.delegation)).toBe('revoked');
  await expect(book.register(unseen.delegation)).rejects.toThrow(/new signature/);
  const extra = await named('extra');
  await book.register(extra.delegation);
  for (const one of [worker, kept, extra]) expect(await world.statusOf(one)).toBe('valid');
  world.now += 31_000;
  const later = await named('later');
  expect(await world.statusOf(later, later.delegation)).toBe('valid');
});

/** Writes entries as format 1 has them. */
async function fill({ verifier, scout }, count, entry) {
  const scope = { tokenId: scout.tokenId, ownerId: scout.accountId };
  const value = JSON.stringify({
    version: 1,
    expiresAt: null,
    revokedAt: null,
    kept: [],
    ...entry,
  });
  for (let id = 0; id < count; id++) {
    const write = { delegateId: `ID-${id}`, value, expected: null, maxEntries: count };
    await verifier.delegations.write(scope, write);
  }
}

test('a table that revocations filled in format 1 has room for records', async () => {
  const world = await createWorld();
  await fill(world, 10_000, { revokedAt: world.now });
  const worker = await world.delegate();
  await world.bookOf().register(worker.delegation);
  expect(await world.statusOf(worker)).toBe('valid');
});

test('at 10,000 ids with records a new one is refused, and can still be revoked', async () => {
  const world = await createWorld();
  const book = world.bookOf();
  const [last, extra] = [await world.delegate(), await world.delegate({ delegateId: 'extra' })];
  await fill(world, 9999, { kept: [{ record: last.delegation }] });
  await book.revoke('made-up');
  await book.register(last.delegation);
  await expect(book.register(extra.delegation)).rejects.toMatchObject({
    code: 'DELEGATION_LIMIT_REACHED',
  });
  expect((await world.authorize(extra.delegation)).authorized).toBe(true);
  await book.revoke('extra');
  expect(await world.statusOf(extra, extra.delegation)).toBe('revoked');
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
