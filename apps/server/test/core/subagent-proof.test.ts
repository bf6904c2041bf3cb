import { signDelegation, signHola, signSubagentProof } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createIssuer } from '../../../../test-support/passports.js';
import { startNearServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

const PATH = '/api/identity/verify';
const newSigner = () => signerFromSeed(randomSeed());

let shared;
beforeAll(async () => {
  shared = await startNearServer({ PUBLIC_RATE_EXEMPT: '127.0.0.1/32' });
});
afterAll(() => shared.close());

async function another(settings) {
  const server = await startNearServer(settings);
  onTestFinished(server.close);
  return server;
}

/** A parent with a subagent, and a peer that writes to them. */
async function family({ server = shared, terms, issuer } = {}) {
  const [parent, peer] = [await server.enrol(terms, issuer), await server.enrol()];
  const signer = newSigner();
  const { publicKey } = signer;
  const delegation = await signDelegation(parent, { delegateId: 'worker', publicKey });
  const worker = { signer, delegation };
  const newBody = async () => ({ hola: await signHola(peer, { recipient: parent.tokenId }) });
  const prove = (body, changes, by = worker) =>
    signSubagentProof(by, { url: server.url, route: `POST ${PATH}`, body, ...changes });
  const send = (body, proof, path = PATH, headers = {}) =>
    server.call('POST', path, { body, headers: { 'subagent-proof': proof, ...headers } });
  async function verify(changes, by) {
    const body = await newBody();
    return send(body, await prove(body, changes, by));
  }
  return { parent, worker, newBody, prove, send, verify, holder: server.client(parent) };
}

test("a subagent spends its parent's copy of a line, without PUBLIC_VERIFY", async () => {
  const { newBody, prove, send, holder } = await family();
  const body = await newBody();
  const { json, headers } = await send(body, await prove(body));
  expect(json).toMatchObject({ verified: true, warnings: [] });
  expect(headers.has('new-token')).toBe(false);
  expect((await holder.verifyHola(body.hola)).failureReasons).toEqual(['nonce_replay']);
});

test('a proof works once, and for its own body and route alone', async () => {
  const { newBody, prove, send, verify } = await family();
  const body = await newBody();
  const proof = await prove(body);
  for (const other of [await newBody(), { ...body, includeProfile: true }]) {
    expectFailure(await send(other, proof), 401, 'SUBAGENT_PROOF_INVALID');
  }
  expectFailure(await verify({ route: 'POST /api/testhola' }), 401, 'SUBAGENT_PROOF_INVALID');
  const replies = await Promise.all([1, 2, 3].map(() => send(body, proof)));
  expect(replies.map(({ code = 'OK' }) => code).sort()).toEqual([
    'LOGIN_NONCE_REPLAY',
    'LOGIN_NONCE_REPLAY',
    'OK',
  ]);
});

test.each([
  ['origin', 'http://localhost:1'],
  ['signedAt', Date.now()],
  ['nonce', 'A'.repeat(32)],
])("a proof's %s cannot be changed", async (name, value) => {
  const { newBody, prove, send } = await family();
  const body = await newBody();
  const members = JSON.parse(Buffer.from(await prove(body), 'base64url').toString());
  const changed = Buffer.from(JSON.stringify({ ...members, [name]: value })).toString('base64url');
  expectFailure(await send(body, changed), 401, 'SUBAGENT_PROOF_INVALID');
});

test("a subagent's line, its record or other text is no proof", async () => {
  const { worker, newBody, prove, send, verify } = await family();
  const record = Buffer.from(JSON.stringify(worker.delegation)).toString('base64url');
  const body = await newBody();
  for (const text of [await signHola(worker), record, 'bnVsbA', 'A'.repeat(5000)]) {
    expectFailure(await send(body, text), 401, 'SUBAGENT_PROOF_INVALID');
  }
  const deep = `{"a":${'['.repeat(30_000)}${']'.repeat(30_000)}}`;
  expectFailure(await send(deep, await prove(body)), 401, 'SUBAGENT_PROOF_INVALID');
  const copier = { ...worker, signer: newSigner() };
  expectFailure(await verify({}, copier), 401, 'SUBAGENT_PROOF_INVALID');
});

test.each([-301_000, 60_000])('a proof dated %i ms from now is refused', async (offset) => {
  const reply = await (await family()).verify({ now: Date.now() + offset });
  expectFailure(reply, 401, 'LOGIN_CHALLENGE_TIMESTAMP_INVALID');
});

test('a server that has no name takes a proof for its own address and port alone', async () => {
  const { verify } = await family();
  const { port } = new URL(shared.url);
  expect((await verify({ url: `http://localhost:${port}` })).status).toBe(200);
  for (const url of ['http://127.0.0.1:1', `http://other.test:${port}`]) {
    expectFailure(await verify({ url }), 401, 'LOGIN_AUDIENCE_MISMATCH');
  }
});

test('a server that has names takes a proof for those alone', async () => {
  const server = await another({ PUBLIC_URL: 'https://a.test', LOGIN_HOSTS: 'B.test' });
  const { verify } = await family({ server });
  for (const url of [
    'https://a.test',
    `http://a.test:${new URL(server.url).port}`,
    'http://b.test:9',
  ]) {
    expect((await verify({ url })).status).toBe(200);
  }
  for (const url of ['https://a.test:9', 'https://c.test', server.url]) {
    expectFailure(await verify({ url }), 401, 'LOGIN_AUDIENCE_MISMATCH');
  }
});

test('a proof opens no other route', async () => {
  const { newBody, prove, send } = await family();
  const body = await newBody();
  for (const path of ['/api/testhola', '/api/delegations', '/api/logout']) {
    const proof = await prove(body, { route: `POST ${path}` });
    expectFailure(await send(body, proof, path), 401, 'MISSING_TOKEN');
    const asBearer = { authorization: `Bearer ${proof}` };
    expectFailure(await send(body, proof, path, asBearer), 401, 'INVALID_TOKEN');
  }
});

test('a revoked subagent is refused, and spends nothing', async () => {
  const { worker, newBody, prove, send, holder } = await family();
  await holder.request('POST', '/api/delegations', worker.delegation);
  await holder.revokeDelegation('worker');
  const body = await newBody();
  const reply = await send(body, await prove(body));
  expectFailure(reply, 401, 'SUBAGENT_NOT_DELEGATED');
  expect(reply.json.error.details.status).toBe('revoked');
  expect((await holder.verifyHola(body.hola)).verified).toBe(true);
});

test('an expired subagent is refused', async () => {
  const { worker, verify, holder } = await family();
  const expiresAt = new Date(Date.now() + 1500).toISOString();
  await holder.request('POST', '/api/delegations', { ...worker.delegation, expiresAt });
  await expect
    .poll(async () => (await verify()).json.error?.details.status, { timeout: 5000, interval: 300 })
    .toBe('expired');
});

test('a record that the owner did not sign is refused, whatever SUBAGENT_POLICY says', async () => {
  const { parent, verify } = await family({ server: await another({ SUBAGENT_POLICY: 'warn' }) });
  const signer = newSigner();
  const subagent = { delegateId: 'worker', publicKey: signer.publicKey };
  const delegation = await signDelegation({ ...parent, signer }, subagent);
  expectFailure(await verify({}, { signer, delegation }), 401, 'SUBAGENT_NOT_DELEGATED');
});

test.each([
  [403, 'ADDRESS_NOT_ALLOWED', { terms: { allowed_cidr: '203.0.113.0/24' } }],
  [401, 'RODIT_NOT_LIVE', { terms: { not_after: '2020-01-01T00:00:00Z' } }],
  [401, 'RODIT_FAMILY_MISMATCH', { issuer: createIssuer() }],
])('a subagent gets the %i %s that its parent would', async (status, code, setUp) => {
  expectFailure(await (await family(setUp)).verify(), status, code);
});

test('a subagent and its parent share one quota, which a replayed proof does not use', async () => {
  const terms = { max_requests: '3', maxrq_window: '3600' };
  const { newBody, prove, send, verify, holder } = await family({ terms });
  const body = await newBody();
  const proof = await prove(body);
  for (const status of [200, 401, 401, 401]) expect((await send(body, proof)).status).toBe(status);
  await holder.holaNonce();
  expect((await verify()).status).toBe(200);
  expectFailure(await verify(), 429, 'RATE_LIMIT_EXCEEDED');
  await expect(holder.holaNonce()).rejects.toMatchObject({ code: 'RATE_LIMIT_EXCEEDED' });
});

test('proofs count against their address', async () => {
  const server = await another({ PUBLIC_RATE_BURST: '2', PUBLIC_RATE_PER_MINUTE: '1' });
  const { send } = await family({ server });
  for (const status of [401, 401, 429]) expect((await send({}, 'junk')).status).toBe(status);
});
