import { createMemoryStore } from '@idclaw/state-store';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';
import { SUBAGENT_LINE } from './lines.js';
import { codesOf, createWorld } from './world.js';

async function withWorker(settings) {
  const world = await createWorld(settings);
  const worker = await world.delegate();
  return {
    world,
    worker,
    record: worker.delegation,
    book: world.bookOf(),
    statusOf: world.statusOf,
  };
}

test('a subagent needs a record, and presenting one stores nothing', async () => {
  const { worker, record, statusOf } = await withWorker();
  expect(await statusOf(worker, record)).toBe('valid');
  expect(await statusOf(worker)).toBe('missing');
  expect(await statusOf(worker, null)).toBe('missing');
});

test('a record for another passport, id or key does not count', async () => {
  const { world, worker, record, statusOf } = await withWorker();
  const { signer } = worker;
  const others = [
    await world.delegate({ signer, parent: world.scribe }),
    await world.delegate({ signer, delegateId: 'other' }),
    await world.delegate(),
    await world.delegate({ signer, parent: { ...world.scout, signer } }),
    await world.delegate({ signer, now: world.now + 31_000 }),
  ];
  for (const { delegation } of others) {
    await world.authorize(delegation);
    expect(await statusOf(worker, delegation)).toBe('invalid');
  }
  for (const junk of ['text', [], {}, { ...record, signature: 'AA' }]) {
    expect(await statusOf(worker, junk)).toBe('invalid');
  }
  expect(await statusOf(worker)).toBe('missing');
});

test("a record for one of an owner's passports does not count for another", async () => {
  const { world, worker, statusOf } = await withWorker();
  const sibling = await world.registry.enrol({ seed: world.scout.seed });
  const { delegation } = await world.delegate({ signer: worker.signer, parent: sibling });
  expect(await statusOf(worker, delegation)).toBe('invalid');
});

test('a record does not let another key sign', async () => {
  const { world, worker, record } = await withWorker();
  const signer = { publicKey: worker.signer.publicKey, sign: world.scribe.signer.sign };
  expect(
    await world.reasons(await world.sign({ ...worker, signer }), { delegation: record }),
  ).toEqual(['signature_invalid']);
});

test('an expiry holds however the record is spelled and whoever sends it', async () => {
  const world = await createWorld();
  const [record, padded] = readVectors('signatures').delegation;
  const respelled = {
    ...record,
    signature: Buffer.from(record.signature, 'base64url').toString('base64'),
  };
  const records = [record, padded, respelled, { ...record, expiresAt: world.inSeconds(9999) }];
  await world.bookOf().register({ ...record, expiresAt: world.inSeconds(60) });
  world.now += 59_999;
  for (const sent of records) expect((await world.authorize(sent)).authorized).toBe(true);
  world.now += 1;
  for (const delegation of records) {
    expect(await world.authorize(delegation)).toMatchObject({
      authorized: false,
      delegation: { status: 'expired' },
    });
  }
  for (const delegation of [...records, undefined]) {
    expect(await world.verify(SUBAGENT_LINE, { delegation })).toMatchObject({
      verified: false,
      delegation: { status: 'expired' },
    });
  }
});

test('an expiry binds later records and other keys of the id, until the holder extends it', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register({ ...record, expiresAt: world.inSeconds(60) });
  const crowd = await Promise.all(Array.from({ length: 20 }, () => world.delegate()));
  await Promise.all(crowd.map(({ delegation }) => world.authorize(delegation)));
  world.now += 60_000;
  const later = await world.delegate({ signer: worker.signer, delegateId: 'WORKER' });
  for (const subagent of [worker, later, ...crowd]) {
    expect(await statusOf(subagent, subagent.delegation)).toBe('expired');
  }
  await book.register(later.delegation);
  expect(await statusOf(worker)).toBe('valid');
  expect(await statusOf(crowd[0], crowd[0].delegation)).toBe('expired');
});

test('an expiry also binds the keys that were registered under the id before', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register(record);
  await book.register({ ...(await world.delegate()).delegation, expiresAt: world.inSeconds(60) });
  world.now += 60_000;
  expect(await statusOf(worker, record)).toBe('expired');
});

test('a revocation refuses unseen records dated up to 30 s after it', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  const postdated = await world.delegate({ now: world.now + 30_000 });
  const later = await world.delegate({ now: world.now + 31_000 });
  await book.revoke('wOrKeR');
  world.now += 86_400_000 * 400;
  await world.authorize(record);
  expect(await statusOf(worker, record)).toBe('revoked');
  expect(await statusOf(postdated, postdated.delegation)).toBe('revoked');
  expect(await statusOf(later, later.delegation)).toBe('valid');
});

test('registering after a revocation revives that record alone, until the next', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register(record);
  await book.revoke('worker');
  const successor = await world.delegate();
  await book.register(successor.delegation);
  expect(await statusOf(successor)).toBe('valid');
  expect(await statusOf(worker, record)).toBe('revoked');
  await book.revoke('worker');
  expect(await statusOf(successor, successor.delegation)).toBe('revoked');
});

test('a revocation reaches a record that an instance with a faster clock kept', async () => {
  const { world, book, statusOf } = await withWorker();
  const worker = await world.delegate({ now: world.now + 30_000 });
  await world.authorize(worker.delegation);
  world.now -= 5000;
  await book.revoke('worker');
  world.now += 5000;
  expect(await statusOf(worker)).toBe('revoked');
});

test('a revocation wins among simultaneous writers', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await Promise.all([world.authorize(record), book.revoke('worker'), world.authorize(record)]);
  expect(await statusOf(worker, record)).toBe('revoked');
});

test('a stranger can neither revoke nor extend', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register({ ...record, expiresAt: world.inSeconds(60) });
  const strangers = world.bookOf(world.scribe);
  await strangers.revoke('worker');
  expect(await statusOf(worker)).toBe('valid');
  await expect(strangers.register(record)).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
  world.now += 60_000;
  expect(await statusOf(worker, record)).toBe('expired');
});

test("a transfer ends every delegation, and leaves the former owner's revocations behind", async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register(record);
  const parent = world.registry.transfer(world.scout);
  expect(await statusOf(worker)).toBe('missing');
  expect(await statusOf(worker, record)).toBe('invalid');
  await book.revoke('worker');
  const successor = await world.delegate({ parent });
  expect(await statusOf(successor, successor.delegation)).toBe('valid');
});

test('removing the key that signed a kept record ends it', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.register(record);
  world.registry.keys.set(world.scout.accountId, [world.scribe.signer.publicKey]);
  expect(await statusOf(worker)).toBe('invalid');
});

test('after a loss of memory, an older record counts only once its key is delegated again', async () => {
  const { world, worker, record, book, statusOf } = await withWorker();
  await book.revoke('worker');
  const empty = createMemoryStore().delegations;
  const lostAt = world.now + 1000;
  world.verifier.delegations = {
    write: (...args) => empty.write(...args),
    read: async (...args) => ({ ...(await empty.read(...args)), lostAt }),
  };
  world.now += 60_000;
  expect((await world.authorize(record)).authorized).toBe(false);
  expect(await world.verify(await world.sign(worker), { delegation: record })).toMatchObject({
    delegation: { status: 'revoked' },
    failureDetails: [{ description: expect.stringMatching(/lost its memory/) }],
  });
  const newer = await world.delegate();
  expect(await statusOf(newer, newer.delegation)).toBe('valid');
  await world.bookOf().register((await world.delegate({ signer: worker.signer })).delegation);
  expect(await statusOf(worker)).toBe('valid');
});

test('the warn policy forgives a missing record and nothing else', async () => {
  const { world, worker, record, book, statusOf } = await withWorker({ subagentPolicy: 'warn' });
  const result = await world.verify(await world.sign(worker));
  expect([result.verified, ...codesOf(result)]).toEqual([true, 'DELEGATION_UNVERIFIED']);
  expect(await statusOf(worker, {})).toBe('invalid');
  await book.register({ ...record, expiresAt: world.inSeconds(1) });
  world.now += 1000;
  expect(await statusOf(await world.delegate())).toBe('expired');
  await book.revoke('worker');
  expect(await statusOf(await world.delegate())).toBe('revoked');
});

test('without a store the result says that the delegation may have ended', async () => {
  const { world, worker, record } = await withWorker({ delegations: undefined });
  const result = await world.verify(await world.sign(worker), { delegation: record });
  expect([result.verified, ...codesOf(result)]).toEqual([true, 'DELEGATION_STATE_UNKNOWN']);
  expect((await world.authorize(record)).authorized).toBe(true);
});
