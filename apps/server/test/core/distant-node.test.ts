import { setTimeout as sleep } from 'node:timers/promises';
import { signHola } from '@idclaw/hola-codec';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startNearServer, startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

const VERIFY = '/api/identity/verify';
const TTL_MS = 5000;

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** A server that has verified one line of `sender`, and whose cache has expired since. */
async function startIdle(settings) {
  const server = await startNearServer(settings);
  onTestFinished(server.close);
  const [caller, sender, other] = await Promise.all([1, 2, 3].map(() => server.enrol()));
  const jwt = await server.jwtOf(caller);
  const verify = async (from, options = { jwt }) =>
    server.call('POST', VERIFY, { body: { hola: await signHola(from) }, ...options });
  expect((await verify(sender)).json.verified).toBe(true);
  vi.advanceTimersByTime(TTL_MS);
  return { ...server, caller, sender, other, jwt, verify };
}

test("a known sender's line takes one round trip after the cache has expired", async () => {
  const { near, sender, verify } = await startIdle();
  const before = near.requests;
  const release = near.hold();
  const reply = verify(sender);
  // The passports and keys of the caller and the sender, the server's own passport, and the root.
  await vi.waitFor(() => expect(near.requests - before).toBe(6), { timeout: 4000 });
  release();
  expect((await reply).json.verified).toBe(true);
  expect(near.requests - before).toBe(6);
});

test('so does a line from a caller without a session', async () => {
  const { near, sender, verify } = await startIdle({ PUBLIC_VERIFY: 'true' });
  const before = near.requests;
  const release = near.hold();
  const reply = verify(sender, {});
  await vi.waitFor(() => expect(near.requests - before).toBe(4), { timeout: 4000 });
  release();
  expect((await reply).json.verified).toBe(true);
  expect(near.requests - before).toBe(4);
});

test('the keys of the owner last seen verify nothing after a transfer', async () => {
  const { near, sender, other, verify } = await startIdle();
  near.addToken({ ...sender.token, owner_id: other.accountId });
  expect((await verify(sender)).json.failureReasons).toEqual(['signature_invalid']);
  expect((await verify({ ...other, tokenId: sender.tokenId })).json.verified).toBe(true);
});

test('a removed key and a burn take effect within the time to live', async () => {
  const { near, sender, other, verify } = await startIdle();
  near.setKeys(sender.accountId, [other.signer.publicKey]);
  expect((await verify(sender)).json.failureReasons).toEqual(['signature_invalid']);
  near.removeToken(sender.tokenId);
  vi.advanceTimersByTime(TTL_MS);
  expect((await verify(sender)).json.checks.tokenExists).toBe(false);
});

test('an expired entry is no answer in an outage', async () => {
  const { near, sender, verify } = await startIdle();
  near.fail('502');
  expectFailure(await verify(sender), 503, 'SERVICE_UNAVAILABLE');
});

test('a request that has no live session makes the node read nothing', async () => {
  const { near, sender, jwt, call, verify } = await startIdle();
  await call('POST', '/api/logout', { jwt });
  const before = near.requests;
  expectFailure(await verify(sender), 401, 'INVALIDATED_TOKEN');
  expectFailure(await verify(sender, { jwt: 'forged' }), 401, 'INVALID_TOKEN');
  await sleep(50);
  expect(near.requests).toBe(before);
});

test("a body that is read early is still refused after the caller's own faults", async () => {
  const { near, caller, other, jwt, call } = await startIdle();
  expectFailure(await call('POST', VERIFY, { jwt, body: '{' }), 400, 'INVALID_JSON');
  near.addToken({ ...caller.token, owner_id: other.accountId });
  vi.advanceTimersByTime(TTL_MS);
  expectFailure(await call('POST', VERIFY, { jwt, body: '{' }), 401, 'INVALIDATED_TOKEN');
});

test("a caller over its quota cannot have a sender's passport read", async () => {
  const { near, sender, enrol, jwtOf, verify } = await startIdle();
  const jwt = await jwtOf(await enrol({ max_requests: '1', maxrq_window: '3600' }));
  await verify(sender, { jwt });
  vi.advanceTimersByTime(TTL_MS);
  const before = near.requests;
  expectFailure(await verify(sender, { jwt }), 429, 'RATE_LIMIT_EXCEEDED');
  expect(near.requests - before).toBe(2);
});

test('a server that holds the ledger reads a passport once, however long it is silent', async () => {
  const server = await startTestServer({ PUBLIC_VERIFY: 'true' });
  onTestFinished(server.close);
  const scout = await server.credentials('scout');
  const verify = async () =>
    (await server.call('POST', VERIFY, { body: { hola: await signHola(scout) } })).json.verified;
  const jwt = await server.jwtOf(await server.credentials('admin'));
  const reads = async () =>
    (await server.call('GET', '/api/metrics', { jwt })).json.metrics.registry.requests;
  expect(await verify()).toBe(true);
  const before = await reads();
  vi.advanceTimersByTime(10 * TTL_MS);
  expect(await verify()).toBe(true);
  expect(await reads()).toBe(before);
});
