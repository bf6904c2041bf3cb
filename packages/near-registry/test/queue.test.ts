import { expect, test } from 'vitest';
import { heldRegistry, stopClock, UNAVAILABLE } from './setup.js';

function start(options) {
  const pass = stopClock({ timers: true });
  const held = heldRegistry({ timeoutMs: 5000, ...options });
  const quietly = (registry) => (id) => registry.passport(id).catch((error) => error);
  return {
    ...held,
    pass,
    session: quietly(held.registry),
    anonymous: quietly(held.registry.anonymous),
  };
}

test('anonymous reads get half of the places, and sessions the next free one', async () => {
  const { session, anonymous, asked, ids, registry, pass } = start({ maxInFlight: 4 });
  const [a1] = ['a1', 'a2', 'a3'].map(anonymous);
  ['s1', 's2', 's3'].map(session);
  expect(ids()).toEqual(['a1', 'a2', 's1', 's2']);
  expect(registry.stats().inFlight).toBe(4);
  asked[0].answer();
  await a1;
  await pass(0);
  expect(ids().slice(4)).toEqual(['s3']);
});

test('a flood from sessions leaves a place for logins', async () => {
  const { session, anonymous, asked, ids } = start({ maxInFlight: 2 });
  const [s1] = ['s1', 's2', 's3'].map(session);
  anonymous('a1');
  asked[0].answer();
  await s1;
  expect(ids()).toEqual(['s1', 's2', 'a1']);
});

test('a session takes a read out of the anonymous queue, and both get its answer', async () => {
  const { session, anonymous, asked, ids } = start({ maxInFlight: 2 });
  const [a1, a2, queued] = ['a1', 'a2', 'wanted'].map(anonymous);
  const joined = session('wanted');
  asked[1].answer();
  expect(await joined).toMatchObject({ tokenId: 'wanted' });
  expect(await queued).toBe(await joined);
  asked[0].answer();
  await a1;
  asked[2].answer();
  await a2;
  expect(ids()).toEqual(['a1', 'wanted', 'a2']);
});

test('a session keeps its own deadline when it joins an anonymous read', async () => {
  const { session, anonymous, asked, pass } = start();
  const early = anonymous('wanted');
  await pass(4990);
  const late = session('wanted');
  await pass(10);
  expect(await early).toMatchObject(UNAVAILABLE);
  asked[1].answer();
  expect(await late).toMatchObject({ tokenId: 'wanted' });
});

test('time in the queue counts towards the deadline', async () => {
  const { session, asked, ids, registry, pass } = start({ maxInFlight: 1 });
  const [first, ...rest] = ['s1', 's2', 's3'].map(session);
  await pass(3000);
  asked[0].answer();
  await first;
  await pass(2000);
  expect(await Promise.all(rest)).toMatchObject([UNAVAILABLE, UNAVAILABLE]);
  expect(ids()).toEqual(['s1', 's2']);
  expect(registry.stats().inFlight).toBe(0);
});

test('a full anonymous queue refuses at once, and sessions are still served', async () => {
  const { session, anonymous, asked } = start({ maxInFlight: 2 });
  for (let n = 0; n < 1001; n++) anonymous(`a${n}`);
  expect(await anonymous('one too many')).toMatchObject(UNAVAILABLE);
  const served = session('s1');
  asked[1].answer();
  expect(await served).toMatchObject({ tokenId: 's1' });
});
