import { expect, test } from 'vitest';
import { distantRegistry, idsUpTo, outcomeOf, TRIP_MS, tooManyRequests } from './distant-node.js';

const failuresIn = (outcomes) => outcomes.filter((outcome) => outcome instanceof Error).length;

function start(options) {
  const distant = distantRegistry(options);
  let bursts = 0;
  /** Reads this many accounts' keys at once, which takes a request each. */
  async function burst(count, registry = distant.registry) {
    distant.node.mostInFlight = 0;
    const outcomes = await distant.finish(idsUpTo(count, `a${bursts++}-`).map(registry.ownerKeys));
    return { failures: failuresIn(outcomes), mostInFlight: distant.node.mostInFlight };
  }
  return { ...distant, burst };
}

test('400 new senders a second are read in under five round trips, at under 1.3 requests each', async () => {
  const { registry, node, pass, finish } = distantRegistry();
  node.find = (id) => ({ token_id: id, owner_id: `${id}.near` });
  async function timeOf(id) {
    const began = performance.now();
    await registry.ownerKeys((await registry.passport(id)).ownerId);
    return performance.now() - began;
  }
  const reads = [];
  for (const id of idsUpTo(800)) {
    reads.push(timeOf(id));
    if (reads.length % 2 === 0) await pass(5);
  }
  expect(Math.max(...(await finish(reads)))).toBeLessThan(5 * TRIP_MS);
  expect(node.asked.length).toBeLessThan(1.3 * 800);
});

test('the cap rises while the node keeps up, unless it was given', async () => {
  expect((await start().burst(300)).mostInFlight).toBeGreaterThan(100);
  expect(await start({ maxInFlight: 32 }).burst(300)).toEqual({ failures: 0, mostInFlight: 32 });
});

test('anonymous callers cannot raise it', async () => {
  const { registry, burst } = start();
  expect(await burst(300, registry.anonymous)).toEqual({ failures: 0, mostInFlight: 16 });
});

test('it stops rising when answers slow down', async () => {
  const { node, burst } = start();
  node.tripMs = () => (node.inFlight > 50 ? 6 * TRIP_MS : TRIP_MS);
  expect((await burst(300)).mostInFlight).toBeLessThan(128);
});

test('a node that refuses over 50 at once costs no caller an answer', async () => {
  const { node, burst } = start();
  let refusals = 0;
  node.meddle = () => (node.inFlight > 50 && ++refusals ? tooManyRequests() : undefined);
  expect((await burst(500)).failures).toBe(0);
  expect(refusals).toBeGreaterThan(0);
  refusals = 0;
  expect((await burst(500)).failures).toBe(0);
  expect(refusals).toBeLessThan(10);
});

test('each round of 429s halves it, until a minute has passed without one', async () => {
  const { node, pass, burst } = start();
  node.meddle = tooManyRequests;
  expect(await burst(32)).toEqual({ failures: 32, mostInFlight: 32 });
  await pass(1);
  expect(await burst(16)).toEqual({ failures: 16, mostInFlight: 16 });
  node.meddle = () => undefined;
  expect((await burst(16)).mostInFlight).toBe(8);
  await pass(60_000);
  expect((await burst(32)).mostInFlight).toBe(32);
});

test('the 429s of one node do not lower it while another answers', async () => {
  const { node, pass, burst } = start({ rpcUrls: ['http://127.0.0.1/a', 'http://127.0.0.1/b'] });
  node.meddle = ({ url }) => (url.endsWith('/a') ? tooManyRequests() : undefined);
  await burst(32);
  await pass(500);
  expect(await burst(32)).toEqual({ failures: 0, mostInFlight: 32 });
});

test('it never passes 512, however many reads wait', async () => {
  const { registry, node, pass, finish } = start();
  const reads = [];
  for (const round of idsUpTo(7)) {
    const ids = idsUpTo(600, `${round}-`);
    reads.push(...ids.map((id) => outcomeOf(registry.ownerKeys(id))));
    await pass(TRIP_MS);
  }
  await finish(reads);
  expect(node.mostInFlight).toBe(512);
});
