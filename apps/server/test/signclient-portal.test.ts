import '../../../test-support/no-dns.mjs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { randomTokenId } from '@idclaw/facial-tokenid';
import { encodeBase64Url, randomSeed } from '@idclaw/near-keys';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import { createNearRegistry } from '@idclaw/near-registry';
import { createSeller, portalSigner } from '@idclaw/rodit-mint';
import { formatRoutes, signAsIssuer } from '@idclaw/rodit-passport';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { createIssuer, ROOT_TOKEN_ID } from '../../../test-support/passports.js';
import { behindProxy, startProxy } from '../../../test-support/proxy.js';
import { scratchFolder } from '../../../test-support/scratch.js';
import { startTestChain, startTestServer } from '../../../test-support/server.js';

const SECOND_ID = 'cdcqsfbrsncj';
const REVERSED = ROOT_TOKEN_ID.replace(';id=', `;id=${SECOND_ID};id=`);
const chain = await startTestChain({ serviceprovider_id: `${ROOT_TOKEN_ID};id=${SECOND_ID}` });

async function signed(body, { terms = {}, fee = {}, signer = chain.issuer.signer } = {}) {
  const { tamperproofedValues, ...asked } = body;
  const values = { ...tamperproofedValues, serviceprovider_id: REVERSED, ...terms };
  const feeData = { token_id: values.token_id, ...asked, ...fee };
  return {
    ...values,
    serviceprovider_signature: await signAsIssuer(values, signer),
    serviceprovider_public_key_base64url: encodeBase64Url(signer.publicKey),
    fee_signature_base64url: await signAsIssuer(feeData, signer),
  };
}

const portal = { logins: [], requests: [], answer: undefined };
const listener = createServer(async (request, response) => {
  const body = await json(request);
  const isLogin = request.url === '/api/login';
  const { url, headers } = request;
  if (isLogin) portal.logins.push(body);
  else portal.requests.push({ url, bearer: headers.authorization, body });
  const [status, reply] = isLogin ? [200, { jwt_token: 'a.b.c' }] : await portal.answer(body);
  response.writeHead(status).end(typeof reply === 'string' ? reply : JSON.stringify(reply));
}).listen(0, '127.0.0.1');
await once(listener, 'listening');
const url = `http://127.0.0.1:${listener.address().port}`;

async function keyFile(credentials) {
  const path = join(scratchFolder(), 'key.json');
  await createCredentialsFile(path, credentials);
  return path;
}
async function serverWith(settings) {
  const started = await startTestServer({ ...chain.settings, ...settings });
  onTestFinished(() => started.close());
  return started;
}

const forPortal = await chain.enrol();
const server = await startTestServer({
  ...chain.settings,
  SIGNPORTAL_API_URL: url,
  SIGNPORTAL_CREDENTIALS_FILE_PATH: await keyFile(forPortal),
  MINTING_FEEACCOUNT: 'fees.test',
});
const honest = async (body) => [201, await signed(body)];
beforeEach(() => {
  Object.assign(portal, { logins: [], requests: [], answer: honest });
});
afterAll(async () => {
  await server.close();
  listener.closeAllConnections();
  listener.close();
  await chain.close();
});

function sign({ at = server, paths = [], ...top } = {}) {
  const tobesignedValues = { permissioned_routes: formatRoutes(paths) };
  const body = { tier: 'collectible', mintingfee: 1000, tobesignedValues, ...top };
  return at.call('POST', '/api/signclient', { body });
}

test('the portal signs for one login, and only checked fields are passed on', async () => {
  portal.answer = async (body) => [201, { ...(await signed(body)), internal: 'x', fee_data: 1 }];
  const { status, json: reply } = await sign();
  await sign();
  expect(status).toBe(201);
  expect(reply.serviceprovider_id).toBe(REVERSED);
  expect(reply.internal).toBeUndefined();
  const fee = { mintingfee: '1000', mintingfeeaccount: 'fees.test' };
  expect(reply.fee_data).toEqual({ token_id: reply.token_id, ...fee });
  expect(portal.logins).toHaveLength(1);
  expect(JSON.stringify(portal.logins)).toContain(forPortal.tokenId);
  expect(portal.requests[0]).toMatchObject({
    url: '/api/portal/signportal',
    bearer: 'Bearer a.b.c',
    body: { ...fee, tamperproofedValues: { token_id: reply.token_id } },
  });
  expect(server.logs.join('')).not.toContain('SIGNPORTAL_CREDENTIALS_FILE_PATH');
});

test('after a 401 it logs in once more, and after two it gives up', async () => {
  portal.answer = (body) => (portal.requests.length === 1 ? [401, {}] : honest(body));
  expect((await sign()).status).toBe(201);
  Object.assign(portal, { logins: [], requests: [], answer: () => [401, {}] });
  expect(await sign()).toMatchObject({ status: 401, code: 'SIGNCLIENT_PORTAL_AUTH_FAILED' });
  expect([portal.logins.length, portal.requests.length]).toEqual([1, 2]);
});

const altered = (changes) => async (body) => [201, await signed(body, changes)];

test.each([
  ['refuses', () => [400, { error: { code: 'NO', message: 'portal-internals' } }]],
  ['answers with a page', () => [200, '<html>portal-internals']],
  ['answers with nothing', () => [201, {}]],
  ['signs other limits', altered({ terms: { max_requests: '9' } })],
  ['signs another id', altered({ terms: { token_id: randomTokenId() } })],
  ['signs another fee', altered({ fee: { mintingfee: '2000' } })],
  ['signs for another account', altered({ fee: { mintingfeeaccount: 'other.test' } })],
  ["signs with a stranger's key", altered({ signer: createIssuer().signer })],
])('a portal that %s fails the request, and ties nothing', async (_, answer) => {
  const token_id = randomTokenId();
  portal.answer = answer;
  const reply = await sign({ token_id });
  expect(reply).toMatchObject({ status: 500, code: 'SIGNCLIENT_FAILED' });
  expect(reply.text).not.toContain('portal-internals');
  expect(server.logs.findLast((line) => line.includes('SIGNCLIENT_FAILED'))).toContain('causes');
  portal.answer = honest;
  expect((await sign({ token_id, paths: ['/api/logout'] })).status).toBe(201);
});

test('the portal is reached through a proxy, and the log says why when it is not', async () => {
  const proxy = await startProxy();
  const at = await serverWith({ SIGNPORTAL_API_URL: behindProxy(url), HTTP_PROXY: proxy.url });
  expect((await sign({ at })).status).toBe(201);
  expect(proxy.seen).toContain(`POST ${behindProxy(url)}/api/portal/signportal`);
  await proxy.close();
  await sign({ at });
  expect((await sign({ at })).text).not.toContain('proxy');
  expect(at.logs.join('')).toContain('the proxy cannot be reached');
});

test('a portal that hangs is given up on', async () => {
  portal.answer = () => new Promise(() => {});
  const signer = portalSigner({ url, credentials: forPortal, timeoutMs: 200 });
  await expect(signer({}, {})).rejects.toThrow('did not answer within 200 ms');
  const signedIds = { tie: () => expect.unreachable() };
  const registry = createNearRegistry({
    contractId: chain.near.contractId,
    rpcUrls: [chain.near.url],
  });
  const seller = createSeller({
    registry,
    holder: chain.own,
    signer,
    signedIds,
    feeAccount: 'fees.test',
  });
  const tobesignedValues = { permissioned_routes: formatRoutes([]) };
  await expect(
    seller.sign({ tier: 'collectible', mintingfee: 1000, tobesignedValues }),
  ).rejects.toMatchObject({ code: 'SIGNCLIENT_FAILED', cause: { code: 'SERVER_UNREACHABLE' } });
});

test('without a key for the portal the server warns, and logs in as itself', async () => {
  const at = await serverWith({ SIGNPORTAL_API_URL: url });
  expect(at.logs.join('')).toContain('SIGNPORTAL_CREDENTIALS_FILE_PATH');
  expect((await sign({ at })).json.fee_data.mintingfeeaccount).toBe(chain.own.accountId);
  expect(JSON.stringify(portal.logins)).toContain(chain.own.tokenId);
});

test('an issuer key must be of the family, and with no signer the answer is 503', async () => {
  const seed = randomSeed();
  const { accountId } = await chain.issuer.issue({ seed });
  const ISSUER_CREDENTIALS_FILE_PATH = await keyFile({ seed });
  const settings = { ISSUER_CREDENTIALS_FILE_PATH, NEAR_RPC_CACHE_TTL: '0' };
  const at = await serverWith(settings);
  expect((await sign({ at })).code).toBe('SIGNCLIENT_FAILED');
  const token_id = ROOT_TOKEN_ID.replace(/\w+$/, SECOND_ID);
  chain.near.addToken({ token_id, owner_id: accountId, metadata: null });
  expect((await sign({ at })).json.serviceprovider_id).toBe(REVERSED);
  expect((await sign({ at: await serverWith({}) })).status).toBe(503);
});
