import { signDelegation, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { startTestChain, startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();
const MINUTE = 60_000;
let chain;
let server;
let parent;
let stranger;

const start = (settings) =>
  startTestServer({ ...chain.settings, NEAR_RPC_CACHE_TTL: '0', ...settings });
async function restart(settings) {
  await server.close();
  server = await start({ IDCLAW_DATA_DIR: server.dataDir, ...settings });
}
async function loggedIn() {
  const holder = await chain.enrol();
  return { ...holder, jwt: await server.jwtOf(holder) };
}
beforeAll(async () => {
  chain = await startTestChain();
  server = await start();
});
beforeEach(async () => {
  [parent, stranger] = [await loggedIn(), await loggedIn()];
});
afterAll(() => server.close().then(chain.close));

async function subagent(delegateId = 'worker', by = parent, signer = signerFromSeed(randomSeed())) {
  const delegation = await signDelegation(by, { delegateId, publicKey: signer.publicKey });
  return { signer, delegation };
}
const post = (path, body, { jwt }) => server.call('POST', path, { body, jwt });
const register = (body, by = parent) => post('/api/delegations', body, by);
const authorize = (record) => post('/api/isauthorizedsigner', record, stranger);
const revoke = (id, { jwt } = parent) =>
  server.call('DELETE', `/api/delegations/${encodeURIComponent(id)}`, { jwt });
const list = async (query = '', { jwt } = parent) =>
  (await server.call('GET', `/api/delegations${query}`, { jwt })).json;
const inMinutes = (count) => new Date(Date.now() + count * MINUTE).toISOString();

async function verify(worker, delegation) {
  const body = { hola: await signHola(worker), delegation };
  return (await post('/api/identity/verify', body, stranger)).json;
}
async function standing(worker, delegation) {
  const result = await verify(worker, delegation);
  const isValid = result.delegation.status === 'valid';
  expect(result.verified).toBe(isValid);
  expect(result.failureReasons).toEqual(isValid ? [] : ['public_key_unavailable']);
  return result.delegation.status;
}

test('a subagent needs a record: in the request, or kept by the server', async () => {
  const worker = await subagent();
  expect(await standing(worker)).toBe('missing');
  expect(await verify(worker, worker.delegation)).toMatchObject({
    verified: true,
    isSubagentFormat: true,
    delegateId: 'WORKER',
    peerTokenId: parent.tokenId,
  });
  expect((await authorize(worker.delegation)).json.authorized).toBe(true);
  await restart();
  expect(await standing(worker)).toBe('valid');
});

test('a record for another passport, id or key, or by another signer, is of no use', async () => {
  const worker = await subagent();
  for (const { delegation } of [
    await subagent('worker', stranger, worker.signer),
    await subagent('other', parent, worker.signer),
    await subagent('worker', parent),
    await subagent('worker', { ...parent, signer: stranger.signer }, worker.signer),
  ]) {
    expect(await standing(worker, delegation)).toBe('invalid');
    await authorize(delegation);
    expect(await standing(worker)).not.toBe('valid');
  }
});

test('an expiry holds however the record is spelled and whoever sends it', async () => {
  const worker = await subagent();
  const { delegation } = worker;
  const registered = await register({ ...delegation, expiresAt: inMinutes(1) });
  expect([registered.status, registered.json.expiresAt]).toEqual([201, inMinutes(1)]);
  const longer = { ...delegation, expiresAt: inMinutes(60) };
  expectFailure(await register(longer, stranger), 403, 'PERMISSION_DENIED');
  await authorize(longer);
  expect(await standing(worker)).toBe('valid');

  clock.advance(2 * MINUTE);
  await restart();
  const signature = Buffer.from(delegation.signature, 'base64url').toString('base64');
  const inOtherCase = (await subagent('WoRkEr', parent, worker.signer)).delegation;
  for (const record of [delegation, longer, { ...delegation, signature }, inOtherCase]) {
    expect((await authorize(record)).json).toMatchObject({
      authorized: false,
      failureReasons: ['signature_verification_failed'],
      delegation: { status: 'expired' },
    });
    expect(await standing(worker, record)).toBe('expired');
  }
  expect(await standing(worker)).toBe('expired');
  expectFailure(await register(longer), 400, 'DELEGATION_INVALID');
  expect(await standing(worker)).toBe('expired');
  await register((await subagent('worker', parent, worker.signer)).delegation);
  expect(await standing(worker)).toBe('valid');
});

test.each(['worker', 'did:key:z6Mk 100%', 'é?#'])('only the holder revokes %s', async (id) => {
  const [known, unseen] = [await subagent(id), await subagent(id)];
  await register(known.delegation);
  await revoke(id, stranger);
  expect(await standing(known)).toBe('valid');

  expect((await revoke(id.toUpperCase())).json.status).toBe('revoked');
  await restart();
  for (const worker of [known, unseen]) {
    expect((await authorize(worker.delegation)).json.authorized).toBe(false);
    expect(await standing(worker, worker.delegation)).toBe('revoked');
  }
  const successor = await subagent(id);
  await register(successor.delegation);
  expect([await standing(successor), await standing(known)]).toEqual(['valid', 'revoked']);
});

test('a transfer ends the delegations', async () => {
  const worker = await subagent();
  await register(worker.delegation);
  chain.near.addToken({ ...parent.token, owner_id: stranger.accountId });
  await restart();
  expect(await standing(worker)).toBe('missing');
  expect(await standing(worker, worker.delegation)).toBe('invalid');
  expectFailure(await register(worker.delegation), 401, 'INVALIDATED_TOKEN');
});

test("the list has the caller's own, a page at a time", async () => {
  for (const id of ['c', 'a', 'b']) await register((await subagent(id)).delegation);
  await revoke('b');
  const first = await list('?limit=2');
  const rest = await list(`?cursor=${first.nextCursor}`);
  expect(first.delegations).toMatchObject([
    { delegateId: 'A', status: 'valid' },
    { delegateId: 'B', status: 'revoked' },
  ]);
  expect(rest).toMatchObject({ delegations: [{ delegateId: 'C' }], nextCursor: null });
  expect((await list('', stranger)).delegations).toEqual([]);
});

test('a bad record is refused with its code, and nothing is kept', async () => {
  const { delegation } = await subagent();
  expectFailure(await register({ ...delegation, unixTimestamp: 1 }), 400, 'DELEGATION_INVALID');
  expectFailure(await register({ ...delegation, expiresAt: 'soon' }), 400, 'INVALID_PARAMETER');
  expectFailure(await authorize({}), 400, 'ISAUTHORIZEDSIGNER_TOKEN_ID_MISSING');
  const unknown = { ...delegation, tokenId: 'cdcqsfbrsncj' };
  expectFailure(await authorize(unknown), 404, 'TOKEN_NOT_FOUND');
  const short = await authorize({ ...delegation, signature: 'AAAA' });
  expect(short.json.failureReasons).toEqual(['signature_missing_or_invalid']);
  expect((await list()).delegations).toEqual([]);
});

test('testhola passes a subagent with no record, but not as verified', async () => {
  const { json } = await post('/api/testhola', { hola: await signHola(await subagent()) }, parent);
  expect(json).toMatchObject({ valid: true, peerVerified: false });
});

test('SUBAGENT_POLICY=warn passes a missing record with a warning, and no bad one', async () => {
  await restart({ SUBAGENT_POLICY: 'warn' });
  onTestFinished(() => restart());
  const worker = await subagent();
  expect(await verify(worker)).toMatchObject({
    verified: true,
    delegation: { status: 'missing' },
    warnings: [{ code: 'DELEGATION_UNVERIFIED' }],
  });
  expect(await standing(worker, (await subagent()).delegation)).toBe('invalid');
  await register(worker.delegation);
  await revoke('worker');
  expect(await standing(worker)).toBe('revoked');
});
