import { expect, test } from 'vitest';
import { distantRegistry, idsUpTo, outcomeOf, TRIP_MS, tooManyRequests } from './distant-node.js';
import { errorReply, ID, token, UNAVAILABLE, viewReply } from './setup.js';

async function withKnownPassport(options) {
  const distant = distantRegistry(options);
  const { registry, pass, finish } = distant;
  await finish([registry.passport(ID), registry.ownerKeys('ada.near')]);

  /** Reads the passport ten times a second, and counts the reads that the cache could not answer. */
  async function keepBusy(seconds) {
    const hits = registry.stats().cacheHits;
    for (let n = 0; n < 10 * seconds; n++) {
      void outcomeOf(registry.passport(ID));
      await pass(100);
    }
    return 10 * seconds - (registry.stats().cacheHits - hits);
  }
  return { ...distant, keepBusy };
}

test('a busy entry never makes a reader wait, and nothing is asked once the readers stop', async () => {
  const { node, pass, keepBusy } = await withKnownPassport();
  expect(await keepBusy(22)).toBe(0);
  expect(node.count('rodit_token')).toBe(6);
  await pass(60_000);
  expect(node.count('rodit_token')).toBe(6);
});

test('an entry that is used now and then is not read ahead', async () => {
  const { registry, node, pass } = await withKnownPassport();
  await pass(4800);
  await registry.passport(ID);
  expect(node.count('rodit_token')).toBe(1);
});

test('a transfer reaches a busy entry within the time to live', async () => {
  const { registry, node, keepBusy } = await withKnownPassport();
  node.find = (id) => token(id, 'bob.near');
  await keepBusy(4.9);
  expect((await registry.passport(ID)).ownerId).toBe('bob.near');
});

test.each([
  ['fails', (node) => Object.assign(node, { meddle: () => errorReply('INTERNAL_ERROR') })],
  ['hangs', (node) => Object.assign(node, { tripMs: () => 60_000 })],
])('when reading ahead %s, the entry lasts to its end and no longer', async (_, breakNode) => {
  const { registry, node, keepBusy, finish } = await withKnownPassport();
  breakNode(node);
  expect(await keepBusy(4.9)).toBe(0);
  expect(node.count('rodit_token')).toBe(2);
  expect(await finish([registry.passport(ID)])).toMatchObject([UNAVAILABLE]);
});

test('a reader takes no answer that was asked for over a time to live before it came', async () => {
  const { registry, node, pass, finish } = distantRegistry({ cacheTtlMs: 1000 });
  node.tripMs = () => 3000;
  const early = registry.passport(ID);
  await pass(1000);
  node.find = () => null;
  expect(await finish([early, registry.passport(ID)])).toMatchObject([{ tokenId: ID }, null]);
});

test.each([
  ['plain text', tooManyRequests],
  ['a JSON-RPC error', () => Response.json(errorReply('RATE_LIMITED'), { status: 429 })],
])('a 429 with %s stops all reading ahead for a minute', async (_, refusal) => {
  const { registry, node, pass, keepBusy, finish } = await withKnownPassport();
  node.meddle = ({ args }) => (args.token_id === 'other' ? refusal() : undefined);
  await finish([registry.passport('other')]);
  expect(await keepBusy(7)).toBeGreaterThan(0);
  await pass(5000);
  expect(registry.prefetch(ID)).toBe(false);
  expect(node.count('rodit_token')).toBe(3);

  await pass(60_000);
  await finish([registry.passport(ID)]);
  expect(await keepBusy(7)).toBe(0);
});

test("a prefetch asks for a passport and its last owner's keys together", async () => {
  const { registry, node, pass } = await withKnownPassport();
  expect(registry.prefetch(ID)).toBe(false);
  await pass(12_000);
  expect(registry.prefetch(ID)).toBe(true);
  await pass(TRIP_MS);
  await registry.ownerKeys((await registry.passport(ID)).ownerId);
  expect(node.asked).toHaveLength(4);
});

test('a prefetch leaves out keys that nobody has needed, and is absent without a cache', async () => {
  const { registry, node, pass, finish } = distantRegistry();
  await finish([registry.passport(ID)]);
  await pass(12_000);
  registry.prefetch(ID);
  await pass(TRIP_MS);
  expect(node.asked.map(({ name }) => name)).toEqual(['rodit_token', 'rodit_token']);
  expect(distantRegistry({ cacheTtlMs: 0 }).registry.prefetch).toBeUndefined();
});

test('anonymous callers prefetch and read ahead within their share', async () => {
  const { registry, pass, finish } = distantRegistry();
  const { anonymous, stats } = registry;
  const ids = idsUpTo(40);
  for (const id of ids) anonymous.prefetch(id);
  expect(stats().inFlight).toBe(16);
  await finish(ids.map(anonymous.passport));

  await pass(4200);
  for (const id of [...ids, ...ids]) void anonymous.passport(id);
  expect(stats().inFlight).toBe(16);
  // What found no room is left out, and takes no place in the queue from a login.
  await pass(1.5 * TRIP_MS);
  expect(stats().inFlight).toBe(0);
});

test('after any failure, nothing is read early for a second', async () => {
  const { registry, node, pass, finish } = distantRegistry();
  node.meddle = () => errorReply('INTERNAL_ERROR');
  await finish([registry.passport(ID)]);
  node.meddle = () => undefined;
  expect(registry.prefetch(ID)).toBe(false);
  await pass(1000);
  expect(registry.prefetch(ID)).toBe(true);
});

test('what was found is bounded too', async () => {
  const { registry, node, finish } = distantRegistry();
  node.meddle = () => viewReply(1);
  const accounts = (round) => idsUpTo(1000, `${round}-`.repeat(19));
  for (const round of idsUpTo(3)) await finish(accounts(round).map(registry.remainingMints));
  expect(registry.stats().cacheEntries).toBeGreaterThan(2000);
  expect(registry.stats().cacheEntries).toBeLessThan(3000);
});
