import { request } from 'node:http';
import { signHola } from '@idclaw/hola-codec';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startNearServer } from '../../../test-support/server.js';

const ACCEPT = 'application/json, text/event-stream';
const rpc = (id, method, params?) => ({ jsonrpc: '2.0', id, method, params });
const verifyCall = (id, hola) =>
  rpc(id, 'tools/call', { name: 'verify_hola', arguments: { hola } });
const post = (to, body, { headers, jwt }: { headers?: object; jwt?: string } = {}) =>
  to.call('POST', '/mcp', { body, jwt, headers: { accept: ACCEPT, ...headers } });
const answersIn = ({ text }) =>
  [...text.matchAll(/^data: (.+)$/gm)].map(([, json]) => JSON.parse(json));
const outcomesIn = (reply) =>
  answersIn(reply).map(
    ({ result: { structuredContent: said } }) => said.error?.code ?? said.verified,
  );

let server;
beforeAll(async () => {
  server = await startNearServer({ MCP_ALLOWED_ORIGINS: 'https://host.example' });
});
afterAll(() => server.close());

async function another(settings, serverFields?) {
  const started = await startNearServer(settings, serverFields);
  onTestFinished(started.close);
  return started;
}

test('a request needs no session before it, and is given none', async () => {
  const reply = await post(server, rpc(1, 'tools/list'));
  expect(answersIn(reply)[0].result.tools).toHaveLength(4);
  expect(reply.headers.get('mcp-session-id')).toBeNull();
  expect(reply.headers.get('x-request-id')).toBeTruthy();
  const told = await post(server, { jsonrpc: '2.0', method: 'notifications/initialized' });
  expect([told.status, told.text]).toEqual([202, '']);
});

test.each([
  [406, -32000, rpc(1, 'ping'), { accept: 'application/json' }],
  [406, -32000, rpc(1, 'ping'), { accept: 'text/event-stream' }],
  [415, -32000, rpc(1, 'ping'), { 'content-type': 'text/plain' }],
  [403, -32000, rpc(1, 'ping'), { origin: 'https://other.example' }],
  [403, -32000, rpc(1, 'ping'), { origin: 'null' }],
  [400, -32700, '{"jsonrpc":', {}],
  [400, -32700, '7', {}],
  [400, -32600, {}, {}],
  [400, -32600, [], {}],
  [400, -32600, Array.from({ length: 101 }, (_, id) => rpc(id, 'ping')), {}],
])('a bad POST is %i with the JSON-RPC error %i (%#)', async (status, code, body, headers) => {
  const reply = await post(server, body, { headers });
  expect([reply.status, reply.json]).toMatchObject([status, { jsonrpc: '2.0', error: { code } }]);
});

test('a body over the limit gets the envelope', async () => {
  const reply = await post(server, verifyCall(1, 'x'.repeat(70_000)));
  expect([reply.status, reply.code]).toEqual([400, 'REQUEST_HEADER_TOO_LARGE']);
});

test("the server's own origin and the listed ones are let in", async () => {
  for (const origin of [server.url, 'https://host.example']) {
    expect((await post(server, rpc(1, 'ping'), { headers: { origin } })).status).toBe(200);
  }
});

test('a GET is 406, 400 or 405, by what it carries', async () => {
  const get = (headers) => server.call('GET', '/mcp', { headers });
  const accept = 'text/event-stream';
  expect(await get({})).toMatchObject({ status: 406, code: -32000 });
  expect(await get({ accept })).toMatchObject({
    status: 400,
    code: 'MCP_TRANSPORT_SESSION_REQUIRED',
  });
  const fromClient = await get({ accept, 'mcp-protocol-version': '2025-06-18' });
  expect([fromClient.status, fromClient.headers.get('allow')]).toEqual([405, 'POST']);
  expect((await get({ accept, origin: 'https://other.example' })).status).toBe(403);
});

test('a malformed Host header does no harm', async () => {
  const headers = { host: 'not a host', accept: ACCEPT, 'content-type': 'application/json' };
  const status = await new Promise((resolve, reject) => {
    request(`${server.url}/mcp`, { method: 'POST', headers, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(JSON.stringify(rpc(1, 'ping')));
  });
  expect(status).toBe(200);
});

test('deep nesting is answered, wherever it is', async () => {
  const deep = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;
  const call = JSON.stringify(verifyCall(1, 'HERE'));
  const inMeta = JSON.stringify(rpc(1, 'ping', { _meta: { x: 'HERE' } }));
  const asId = JSON.stringify(rpc('HERE', 'ping'));
  for (const body of [deep, ...[call, inMeta, asId].map((text) => text.replace('"HERE"', deep))]) {
    expect([200, 400]).toContain((await post(server, body)).status);
  }
});

test('a batch ends, even if it cancels its own request or uses an id twice', async () => {
  const read = rpc(1, 'resources/read', { uri: 'health:status' });
  const cancel = { jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId: 1 } };
  expect(answersIn(await post(server, [read, cancel]))).toMatchObject([{ id: 1 }]);
  expect(answersIn(await post(server, [read, read]))[0]).toMatchObject({ id: 1 });
});

test('each verify in a batch needs the bearer, and counts against the quota', async () => {
  const peer = await server.enrol();
  const jwt = await server.jwtOf(await server.enrol({ max_requests: '2', maxrq_window: '86400' }));
  const batch = await Promise.all(
    [1, 2, 3].map(async (id) => verifyCall(id, await signHola(peer))),
  );
  expect(outcomesIn(await post(server, batch))).toEqual(Array(3).fill('MISSING_TOKEN'));
  const outcomes = outcomesIn(await post(server, batch, { jwt }));
  expect(outcomes.sort()).toEqual(['RATE_LIMIT_EXCEEDED', true, true]);
});

test("each message of a batch counts against the address's limit", async () => {
  const limited = await another({ PUBLIC_RATE_PER_MINUTE: '1', PUBLIC_RATE_BURST: '5' });
  const batch = [1, 2, 3, 4].map((id) => rpc(id, 'ping'));
  expect(answersIn(await post(limited, batch))).toHaveLength(4);
  expect(await post(limited, batch)).toMatchObject({ status: 429, code: 'RATE_LIMIT_EXCEEDED' });
});

test('under PUBLIC_VERIFY no bearer is needed, but a bad one is still refused', async () => {
  const open = await another({ PUBLIC_VERIFY: 'true' });
  const peer = await open.enrol();
  const call = verifyCall(1, await signHola(peer));
  expect(outcomesIn(await post(open, call, { jwt: 'a.b.c' }))).toEqual(['INVALID_TOKEN']);
  expect(outcomesIn(await post(open, call))).toEqual([true]);
  const addressed = await signHola(peer, { recipient: open.own.tokenId });
  expect(outcomesIn(await post(open, verifyCall(1, addressed)))).toEqual([false]);
});
