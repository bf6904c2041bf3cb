import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { formatRoutes } from '@idclaw/rodit-passport';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestServer } from '../../../test-support/server.js';

let server, scout, scribe, admin, anyone, scoutId, scribeId;

beforeAll(async () => {
  server = await startTestServer({ PUBLIC_VERIFY: 'true' });
  const clientOf = async (name) => server.client(await server.credentials(name));
  [scout, scribe, admin] = await Promise.all(['scout', 'scribe', 'admin'].map(clientOf));
  anyone = server.client();
  scoutId = (await scout.login()).tokenId;
  scribeId = (await scribe.login()).tokenId;
});
afterAll(() => server.close());

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

test('lines are signed, tested and verified once', async () => {
  const line = await scout.signHola({ recipient: scribeId });
  expect(await scout.testHola(line)).toMatchObject({ valid: true, peerTokenId: scoutId });
  expect(await scribe.verifyHola(line, { includeProfile: true })).toMatchObject({
    verified: true,
    profile: { tokenId: scoutId },
  });
  expect((await scribe.verifyHola(line)).failureReasons).toEqual(['nonce_replay']);
  expect((await scout.verifyHola((await scout.testHola()).hola)).verified).toBe(true);
  expect((await scout.holaNonce()).noncetsHex).toMatch(/^[\dA-F]{32}$/);
  await expect(scribe.verifyHola('hi')).rejects.toMatchObject({ code: 'HOLA_VALIDATION_FAILED' });
  const old = await scout.signHola({ now: Date.now() - 60_000 });
  expect((await scribe.verifyHola(old, { maxAgeMs: 1000 })).checks.timestampFresh).toBe(false);
});

test('a line for someone else is refused unless asked for, and stays good for its recipient', async () => {
  const mismatch = { verified: false, failureReasons: ['destinatary_mismatch'] };
  const line = await scout.signHola({ recipient: scribeId });
  expect(await admin.verifyHola(line)).toMatchObject(mismatch);
  expect(await anyone.verifyHola(line)).toMatchObject(mismatch);
  expect((await admin.verifyHola(line, { allowOtherRecipient: true })).verified).toBe(true);
  expect((await scribe.verifyHola(line)).verified).toBe(true);
  const open = await scout.signHola();
  expect(await scribe.verifyHola(open, { expectedRecipient: scribeId })).toMatchObject(mismatch);
  expect((await anyone.verifyHola(open)).verified).toBe(true);
});

test('a sealed message opens for its recipient, unchanged', async () => {
  const task = { type: 'TASK_REQUEST', payload: { text: 'Añade 2 €' } };
  const message = await scout.sealMessage(task, { recipient: scribeId });
  const changed = { ...message, task: { type: 'OTHER' } };
  const refusal = { code: 'SEALED_MESSAGE_INVALID' };
  await expect(scribe.openMessage(changed)).rejects.toMatchObject(refusal);
  expect(await admin.openMessage(message)).not.toHaveProperty('task');
  expect(await scribe.openMessage(message)).toMatchObject({ verified: true, task });
});

test('subagents are delegated, listed and revoked', async () => {
  const signer = signerFromSeed(randomSeed());
  const { publicKey } = signer;
  const delegateId = 'did:example:worker';
  const delegation = await scout.delegate({ delegateId, publicKey });
  const other = await scout.delegate({ delegateId: 'other', publicKey });
  const expiresAt = new Date(Date.now() + 3_600_000);
  const registered = await scout.registerDelegation(other, { expiresAt });
  expect(registered.expiresAt).toBe(expiresAt.toISOString());
  expect((await scribe.isAuthorizedSigner(delegation)).authorized).toBe(true);
  const { delegations } = await scout.delegations();
  expect(delegations).toHaveLength(2);
  expect(await all(scout.allDelegations({ limit: 1 }))).toEqual(delegations);

  const worker = server.client({ signer, delegation });
  await expect(worker.me()).rejects.toThrow('a subagent cannot log in');
  expect((await scribe.verifyHola(await worker.signHola())).verified).toBe(true);
  await scout.revokeDelegation(delegateId);
  expect((await scribe.verifyHola(await worker.signHola())).verified).toBe(false);
});

test('identities and DIDs are read', async () => {
  const ofScout = { tokenId: scoutId };
  expect(await scout.me()).toMatchObject(ofScout);
  expect(await scout.request('get', '/api/me/identity')).toMatchObject(ofScout);
  expect(await scribe.identity(scoutId)).toMatchObject(ofScout);
  expect(await anyone.publicProfile(scoutId)).toMatchObject(ofScout);
  expect(await anyone.faceSvg(scoutId)).toContain('<svg');
  const { agents } = await anyone.agents();
  expect(agents).toContainEqual(expect.objectContaining(ofScout));
  expect(await all(anyone.allAgents({ limit: 1 }))).toEqual(agents);

  const did = `did:rodit:${scoutId}`;
  expect((await scribe.resolveDid(did)).id).toBe(did);
  expect((await scribe.didDocument(scoutId)).id).toBe(did);
  const webDid = new RegExp(`^did:web:.*${scoutId}$`);
  expect((await scribe.didDocument(scoutId, 'web')).id).toMatch(webDid);
  expect((await scribe.didDocument(scoutId, 'web-json')).id).toMatch(webDid);
  expect((await anyone.publicDidDocument(scoutId)).id).toMatch(webDid);
});

test('discovery, policies and MCP resources need no credentials', async () => {
  expect((await anyone.discover()).endpoints.public.join()).toContain('/api/login');
  expect((await anyone.health()).checks.registry.kind).toBe('local');
  expect((await anyone.loginChallenge()).timestamp_iso).toMatch(/\.000Z$/);
  expect((await anyone.openApi()).paths).toHaveProperty(['/api/login']);
  expect((await anyone.mcpSchema()).paths).toHaveProperty(['/api/login']);
  for (const name of ['terms-of-service', 'privacy-policy', 'data-retention', 'why-identyclaw']) {
    expect(await anyone.policy(name)).toMatch(/^# /);
    expect(await anyone.policy(name, 'html')).toMatch(/^<!doctype html>/i);
  }
  expect((await anyone.mcpDiscovery()).transport.endpoint).toBe('/mcp');
  const { resources } = await anyone.mcpResources();
  expect(resources).toContainEqual(expect.objectContaining({ uri: 'openapi:swagger' }));
  expect(await all(anyone.allMcpResources({ limit: 5 }))).toEqual(resources);
  expect((await anyone.mcpResource('openapi:swagger')).content).toHaveProperty('paths');
});

test('a new passport is priced and signed', async () => {
  const { minting } = await anyone.enrollmentInfo();
  const tobesignedValues = { permissioned_routes: formatRoutes(['/api/me/identity']) };
  const mintingfee = minting.tiers.collectible.fee;
  const signed = await anyone.signClient({ tobesignedValues, tier: 'collectible', mintingfee });
  expect(signed.fee_data).toMatchObject({ token_id: signed.token_id });
});

test('an administrator reads metrics and ends sessions', async () => {
  expect((await admin.metrics()).requests.total).toBeGreaterThan(0);
  expect(await admin.systemMetrics()).toHaveProperty('metrics');
  expect(await admin.debugMetrics()).toHaveProperty('debug');
  await admin.resetMetrics();
  expect((await admin.metrics()).requests.total).toBeLessThan(2);

  const idsOf = (sessions) => sessions.map(({ id }) => id);
  const ids = idsOf((await admin.sessions()).sessions);
  expect(idsOf(await all(admin.allSessions({ limit: 1 })))).toEqual(ids);
  const sessionId = decodeJwt((await scout.login()).jwt).session_id;
  expect(ids).toContain(sessionId);
  expect((await admin.revokeSession(sessionId, 'Leaked.')).reason).toBe('Leaked.');
  expect((await admin.cleanUpSessions()).stats.activeSessions).toBe(ids.length - 1);
});
