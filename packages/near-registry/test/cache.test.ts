import { expect, test, vi } from 'vitest';
import {
  argsOf,
  heldRegistry,
  ID,
  registryAnswering,
  registryAt,
  startNode,
  stopClock,
  token,
  UNAVAILABLE,
  viewReply,
} from './setup.js';

test('200 reads at once, with or without a session, make one request', async () => {
  const node = await startNode();
  const registry = registryAt([node.url]);
  const reads = Array.from({ length: 200 }, (_, n) =>
    (n % 2 ? registry : registry.anonymous).passport(ID),
  );
  expect(new Set(await Promise.all(reads)).size).toBe(1);
  await registry.anonymous.passport(ID);
  expect(node.requests).toBe(1);
  expect(registry.stats()).toEqual({
    requests: 1,
    failures: 0,
    cacheHits: 1,
    cacheEntries: 1,
    inFlight: 0,
  });
});

test('an entry past its time is not used, even in an outage', async () => {
  const node = await startNode();
  const pass = stopClock();
  const registry = registryAt([node.url], { cacheTtlMs: 5000 });
  const passport = await registry.passport(ID);
  node.fail('502');
  await pass(4999);
  expect(await registry.passport(ID)).toBe(passport);
  await pass(1);
  await expect(registry.passport(ID)).rejects.toMatchObject(UNAVAILABLE);
});

test('a slow reply does not lengthen an entry’s life', async () => {
  const pass = stopClock();
  const registry = registryAnswering(() => pass(4000).then(() => viewReply(token())), {
    cacheTtlMs: 5000,
  });
  await registry.passport(ID);
  await pass(1000);
  await registry.passport(ID);
  expect(registry.stats().requests).toBe(2);
});

test('an absent token is kept for a second, other absences for the full time', async () => {
  const node = await startNode();
  const pass = stopClock();
  const registry = registryAt([node.url]);
  await Promise.all([registry.passport('new'), registry.passportsOf('bob.near')]);
  node.addToken(token('new', 'bob.near'));
  await pass(999);
  expect(await registry.passport('new')).toBeNull();
  await pass(1);
  expect(await registry.passport('new')).toMatchObject({ ownerId: 'bob.near' });
  expect(await registry.passportsOf('bob.near')).toEqual([]);
});

test('a token keeps its object until it changes', async () => {
  const node = await startNode();
  const pass = stopClock();
  const registry = registryAt([node.url], { cacheTtlMs: 10 });
  const reread = () => pass(10).then(() => registry.passport(ID));
  const first = await reread();
  expect(await reread()).toBe(first);
  expect((await registry.passportsOf('ada.near'))[0]).toBe(first);
  node.addToken(token(ID, 'bob.near'));
  expect((await reread()).ownerId).toBe('bob.near');
  node.addToken(token(ID, 'bob.near', 'Bob'));
  expect((await reread()).metadata.userselected_dn).toBe('NNSWF=Bob');
  node.removeToken(ID);
  expect(await reread()).toBeNull();
  expect(await registry.passport(ID)).toBeNull();
});

test('a time to live of 0 keeps nothing', async () => {
  const node = await startNode();
  const registry = registryAt([node.url], { cacheTtlMs: 0 });
  for (const id of [ID, ID, 'absent', 'absent']) await registry.passport(id);
  expect(registry.stats()).toMatchObject({ requests: 4, cacheEntries: 0 });
});

test('clearCache discards a read in flight', async () => {
  const { registry, asked } = heldRegistry();
  const before = registry.passport(ID);
  registry.clearCache();
  const after = registry.passport(ID);
  await vi.waitUntil(() => asked.length === 2);
  asked[1].answer(token(ID, 'bob.near'));
  await after;
  asked[0].answer(token(ID, 'ada.near'));
  await before;
  expect((await registry.passport(ID)).ownerId).toBe('bob.near');
  registry.clearCache();
  expect(registry.stats().cacheEntries).toBe(0);
});

test('a flood of unknown ids is bounded, and evicts no passport', async () => {
  stopClock();
  const registry = registryAnswering((query) =>
    viewReply(argsOf(query).token_id === ID ? token() : null),
  );
  await registry.passport(ID);
  for (let n = 0; n < 8000; n++) await registry.anonymous.passport(String(n).padEnd(256, 'x'));
  await registry.passport(ID);
  expect(registry.stats()).toMatchObject({ requests: 8001, cacheHits: 1 });
  expect(registry.stats().cacheEntries).toBeLessThan(7500);
});

test('polling ping asks once in a time to live, in an outage too', async () => {
  const node = await startNode();
  const pass = stopClock();
  const registry = registryAt([node.url], { cacheTtlMs: 5000 });
  for (let n = 0; n < 5; n++) await registry.ping();
  node.fail('429');
  await pass(5000);
  for (let n = 0; n < 5; n++) await expect(registry.ping()).rejects.toMatchObject(UNAVAILABLE);
  node.fail(null);
  await pass(5000);
  await registry.ping();
  expect(node.requests).toBe(3);
});
