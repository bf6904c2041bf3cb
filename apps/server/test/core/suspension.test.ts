import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { signHola, signSubagentProof } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createNearAccount } from '@idclaw/near-registry';
import { CLIENT_ASSERTION_TYPE, signClientAssertion } from '@idclaw/rodit-oauth/client';
import { rotateKeyFile } from '@idclaw/rodit-oauth/files';
import { formatRoutes, nearToYocto } from '@idclaw/rodit-passport';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ownChain, ownRedis, PATIENT, subagentOf } from '../../../../test-support/fleet.js';
import { createIssuer } from '../../../../test-support/passports.js';
import { findTool } from '../../../../test-support/required-tool.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestServer } from '../../../../test-support/server.js';

const VERIFY = '/api/identity/verify';
const ADMIN = { permissioned_routes: formatRoutes(['/api/sessions/revoke']) };
const hasRedis = findTool('redis-server');

async function start(settings = {}) {
  const open = { PUBLIC_VERIFY: 'true', PUBLIC_RATE_EXEMPT: '127.0.0.1' };
  const server = await startTestServer({ ...PATIENT, ...open, ...settings });
  onTestFinished(server.close);
  const loginOf = (holder) =>
    server.jwtOf(holder).then(
      () => 'ok',
      ({ code }) => code,
    );
  const stateOf = async ({ tokenId }) => (await server.client().publicProfile(tokenId)).state;
  return { ...server, loginOf, stateOf };
}

/** Each way in which a passport acts, with what it gives while free and while suspended. */
async function waysOf(server, suspect, peer) {
  const [own, other] = [server.client(suspect), server.client(peer)];
  const [jwt, worker] = [await server.jwtOf(suspect), await subagentOf(own, 'worker')];
  const signer = signerFromSeed(randomSeed());
  const resource = 'https://notes.example/';
  const expiresAt = Date.now() + 3_600_000;
  const terms = { delegateId: 'reader', publicKey: signer.publicKey, resources: [resource] };
  const grant = await own.grant({ ...terms, expiresAt });

  const outcome = async (...call) => (await server.call(...call)).code ?? 'ok';
  const reasons = ({ failureReasons }) => failureReasons.join() || 'ok';
  async function token(by) {
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      resource,
      client_assertion_type: CLIENT_ASSERTION_TYPE,
      client_assertion: await signClientAssertion(by, { issuer: server.publicUrl }),
    });
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { json } = await server.call('POST', '/oauth/token', { body: `${form}`, headers });
    return json.access_token ? 'ok' : json.error_description;
  }
  async function proof() {
    const body = { hola: await signHola(peer) };
    const signed = await signSubagentProof(worker, {
      url: server.publicUrl,
      route: `POST ${VERIFY}`,
      body,
    });
    return outcome('POST', VERIFY, { body, headers: { 'subagent-proof': signed } });
  }
  const drop = async () => ({ hola: await signHola(suspect, { recipient: peer.tokenId }) });
  const anonymously = async (hola) => (await server.call('POST', VERIFY, { body: { hola } })).json;
  const keys = async () =>
    (await server.call('GET', `/token/${suspect.tokenId}/jwks.json`)).json.keys;
  return {
    'a login': [() => server.loginOf(suspect), /RODIT_SUSPENDED/],
    'a session': [() => outcome('GET', '/api/me/identity', { jwt }), /RODIT_SUSPENDED/],
    'a line': [async () => reasons(await other.verifyHola(await signHola(suspect))), /^token_susp/],
    'a line to an anonymous caller': [
      async () => reasons(await anonymously(await signHola(suspect))),
      /^token_suspended$/,
    ],
    'a dropped line': [
      async () => reasons(await other.takeHola()),
      /^token_suspended$/,
      async () => server.call('PUT', '/api/hola/drop', { jwt, body: await drop() }),
    ],
    'a drop': [
      async () => outcome('PUT', '/api/hola/drop', { jwt, body: await drop() }),
      /RODIT_SUSPENDED/,
    ],
    "a subagent's line": [
      async () => reasons(await other.verifyHola(await signHola(worker))),
      /^token_suspended$/,
    ],
    "a subagent's record": [
      async () => reasons(await other.isAuthorizedSigner(worker.delegation)),
      /^token_suspended$/,
    ],
    "a subagent's proof": [proof, /RODIT_SUSPENDED/],
    'a token request': [() => token(suspect), /suspended/],
    "a subagent's token request": [() => token({ signer, grant }), /suspended/],
    'its key set': [async () => ((await keys()).length > 0 ? 'ok' : 'empty'), /empty/],
  };
}

/** Each way is the very first request after the answer, so none can profit from another's. */
async function expectEveryWayClosed(admin, server, suspect, peer) {
  const ways = await waysOf(server, suspect, peer);
  for (const [way, [attempt, refusal, prepare]] of Object.entries(ways)) {
    await prepare?.();
    await admin.suspend(suspect.tokenId);
    expect(await attempt(), way).toMatch(refusal);
    await admin.resume(suspect.tokenId);
    await prepare?.();
    expect(await attempt(), way).toBe('ok');
  }
}

describe('a suspension closes every way in from the next request, and resuming opens it', () => {
  test('on the local registry', async () => {
    const server = await start();
    const [admin, scout, scribe] = await Promise.all(
      ['admin', 'scout', 'scribe'].map(server.credentials),
    );
    await expectEveryWayClosed(server.client(admin), server, scout, scribe);
  });

  test.skipIf(!hasRedis)('on another instance, on NEAR', async () => {
    const [chain, redis] = [await ownChain(), await ownRedis()];
    const OAUTH_KEYS_FILE = join(scratchFolder(), 'oauth-keys.json');
    await rotateKeyFile(OAUTH_KEYS_FILE);
    const settings = { ...chain.settings, REDIS_URL: redis.url, OAUTH_KEYS_FILE };
    const [one, other] = [await start(settings), await start(settings)];
    const admin = one.client(await chain.enrol(ADMIN));
    await expectEveryWayClosed(admin, other, chain.sender, chain.caller);
  });
});

test('a line that is refused for a suspension is not spent', async () => {
  const chain = await ownChain();
  const server = await start(chain.settings);
  const admin = server.client(await chain.enrol(ADMIN));
  const hola = await signHola(chain.sender);
  await admin.suspend(chain.sender.tokenId);
  expect((await admin.verifyHola(hola)).failureReasons).toEqual(['token_suspended']);
  await admin.resume(chain.sender.tokenId);
  expect((await admin.verifyHola(hola)).verified).toBe(true);
});

test('only an admin may suspend, resume or list, and not itself or a server', async () => {
  const chain = await ownChain();
  const server = await start(chain.settings);
  const [holder, { caller, sender }] = [await chain.enrol(ADMIN), chain];
  const admin = server.client(holder);
  await admin.suspend(sender.tokenId.toUpperCase(), ' leaked ');

  const listing = { permissioned_routes: formatRoutes(['/api/suspensions/{tokenId}']) };
  const jwts = [await server.jwtOf(caller), await server.jwtOf(await chain.enrol(listing))];
  const worker = await subagentOf(admin, 'worker');
  for (const [method, path] of [
    ['PUT', `/api/suspensions/${holder.tokenId}`],
    ['DELETE', `/api/suspensions/${sender.tokenId}`],
    ['GET', '/api/suspensions'],
  ]) {
    for (const jwt of jwts) {
      expect((await server.call(method, path, { jwt })).code).toBe('PERMISSION_DENIED');
    }
    const request = { url: server.url, route: `${method} ${path}`, body: {} };
    const headers = { 'subagent-proof': await signSubagentProof(worker, request) };
    expect((await server.call(method, path, { headers })).code).toBe('MISSING_TOKEN');
  }
  const stranger = server.client(await chain.enrol(ADMIN, createIssuer()));
  const codeOf = (promise) => promise.catch(({ code }) => code);
  expect(await codeOf(stranger.suspend(caller.tokenId))).toBe('RODIT_FAMILY_MISMATCH');
  expect(await codeOf(stranger.resume(sender.tokenId))).toBe('RODIT_FAMILY_MISMATCH');

  for (const { tokenId } of [holder, chain.own]) {
    expect(await codeOf(admin.suspend(tokenId))).toBe('PERMISSION_DENIED');
  }
  for (const act of [admin.suspend, admin.resume]) {
    expect(await codeOf(act('aaaaaaaaaaaa'))).toBe('IDENTITY_NOT_FOUND');
    expect(await codeOf(act('scout'))).toBe('INVALID_PARAMETER');
  }
  expect(await codeOf(admin.suspend(caller.tokenId, 'x'.repeat(201)))).toBe('INVALID_PARAMETER');
  expect((await admin.suspensions()).suspensions).toMatchObject([
    { tokenId: sender.tokenId, suspendedBy: holder.tokenId, reason: 'leaked' },
  ]);

  await admin.suspend(caller.tokenId);
  const ids = [];
  for await (const { tokenId } of admin.allSuspensions({ limit: 1 })) ids.push(tokenId);
  expect(ids).toEqual([caller.tokenId, sender.tokenId].sort());
});

test("neither an admin's other passport nor a former server's can be suspended", async () => {
  const first = await start();
  const [admin, scout, scribe, former, operator] = await Promise.all(
    ['admin', 'scout', 'scribe', 'server', 'operator'].map(first.credentials),
  );
  await first.close();
  rmSync(join(first.dataDir, 'credentials', 'server.json'));
  const server = await start({ IDCLAW_DATA_DIR: first.dataDir });
  const place = { rpcUrls: [`${server.url}/rpc`], contractId: server.contractId };
  const walletOf = (key) => createNearAccount({ ...place, ...key });
  // Each ends up where just one rule protects it.
  for (const [from, to, refusal] of [
    [scout, admin, /your own/],
    [former, scribe, /server's passport/],
    [scribe, former, /server's passport/],
  ]) {
    await walletOf(operator).sendNear(from.accountId, nearToYocto('1'));
    await walletOf(from).transferPassport(from.tokenId, to.accountId);
    await expect(server.client(admin).suspend(from.tokenId)).rejects.toThrow(refusal);
  }
});

test('it lasts through a transfer, a restart and the loss of state.sqlite', async () => {
  const first = await start();
  const scout = await first.credentials('scout');
  await first.client(await first.credentials('admin')).suspend(scout.tokenId);
  const scribe = await first.credentials('scribe');
  const place = { rpcUrls: [`${first.url}/rpc`], contractId: first.contractId };
  const operator = createNearAccount({ ...place, ...(await first.credentials('operator')) });
  await operator.sendNear(scout.accountId, nearToYocto('1'));
  await createNearAccount({ ...place, ...scout }).transferPassport(scout.tokenId, scribe.accountId);
  const buyer = { signer: scribe.signer, tokenId: scout.tokenId };
  expect(await first.loginOf(buyer)).toBe('RODIT_SUSPENDED');
  await first.close();

  for (const lost of ['suspensions.json', 'state.sqlite']) {
    rmSync(join(first.dataDir, lost));
    const server = await start({ IDCLAW_DATA_DIR: first.dataDir });
    expect(await server.loginOf(buyer)).toBe('RODIT_SUSPENDED');
    expect(server.logs.join().includes('lost suspensions')).toBe(lost === 'state.sqlite');
    await server.close();
  }
});

test.skipIf(!hasRedis)('on NEAR it outlasts a Redis that is emptied, up or down', async () => {
  const [chain, redis] = [await ownChain(), await ownRedis()];
  const settings = { ...chain.settings, REDIS_URL: redis.url };
  const server = await start(settings);
  const { tokenId } = chain.sender;
  await server.client(await chain.enrol(ADMIN)).suspend(tokenId);
  await redis.command('FLUSHALL');
  expect(await server.loginOf(chain.sender)).toBe('RODIT_SUSPENDED');
  await server.close();
  await redis.command('FLUSHALL');
  const IDCLAW_DATA_DIR = server.dataDir;
  expect(await (await start({ ...settings, IDCLAW_DATA_DIR })).stateOf({ tokenId })).toBe(
    'suspended',
  );
});

test('the list and the pages give each passport its state and end date', async () => {
  const chain = await ownChain();
  const server = await start(chain.settings);
  await server.client(await chain.enrol(ADMIN)).suspend(chain.sender.tokenId);
  const cases = [
    [chain.caller, 'active', null, 'Active'],
    [chain.sender, 'suspended', null, 'Suspended'],
    [await chain.enrol({ not_after: '2020-01-01' }), 'expired', '2020-01-01', 'Expired'],
    [await chain.enrol({ not_before: '2999-01-01' }), 'not-yet-valid', null, 'Not yet valid'],
    [await chain.enrol({ not_after: 'soon' }), 'invalid', 'unreadable', 'Invalid'],
    [await chain.enrol({}, createIssuer()), 'untrusted', null, 'Untrusted'],
  ];
  const { agents } = await server.client().agents();
  const gallery = (await server.call('GET', '/agents')).text;
  for (const [{ tokenId }, state, notAfter, label] of cases) {
    expect(agents).toContainEqual(expect.objectContaining({ tokenId, state, notAfter }));
    const card = gallery.split('<li>').find((item) => item.includes(`/agents/${tokenId}`));
    expect(card).toContain(`>${label}<`);
    expect((await server.call('GET', `/agents/${tokenId}`)).text).toContain(`>${label}<`);
  }
  expect(gallery).toContain('Until 2020-01-01');
});
