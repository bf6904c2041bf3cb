import { createServer } from 'node:http';
import { createGuard } from '@idclaw/guard';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import express from 'express';
import { afterEach, expect, test, vi } from 'vitest';
import { connectMcp, MCP_CLIENTS } from '../../../test-support/mcp.js';
import { ADA, FIRST, RESOURCE, SECOND, startIssuer } from './issuer.js';
import { listen } from './services.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function setUp(options = {}) {
  const issuer = await startIssuer();
  const guard = createGuard({
    issuer: `${issuer.url}/`,
    resource: RESOURCE,
    allow: 'any',
    ...options,
  });
  const check = (token) =>
    guard.check(new Request(RESOURCE, { headers: { authorization: `Bearer ${token}` } }));
  return { issuer, guard, check, token: await issuer.sign() };
}

test.each([
  [{ allow: undefined }, 'Say who may call'],
  [{ allow: undefined, scope: ' ' }, 'scope must'],
  [{ allow: undefined, scope: [] }, 'scope must'],
  [{ scope: 'a"b' }, 'scope must'],
  [{ allow: ADA }, 'allow must'],
  [{ allow: null, scope: 'a' }, 'allow must'],
  [{ allow: [undefined] }, 'allow must'],
  [{ allow: ['ada'] }, 'allow must'],
  [{ scopes: 'a' }, 'scopes is not an option'],
  [{ issuer: undefined }, 'issuer must'],
  [{ issuer: 'https://id.example/oauth' }, 'issuer must'],
  [{ resource: 'notes.example' }, 'resource must'],
  [{ resource: `${RESOURCE}/#` }, 'resource must'],
  [{ resource: 'https://ada:secret@notes.example' }, 'resource must'],
])('the options %j are refused', (options, words) => {
  const create = () =>
    createGuard({ issuer: 'https://id.example', resource: RESOURCE, allow: 'any', ...options });
  expect(create).toThrow(TypeError);
  expect(create).toThrow(words);
});

const keySet = (extra = {}) => JSON.stringify({ keys: [FIRST.jwk], ...extra });

test.each([
  ['a page', (response) => response.end('<html>')],
  ['other JSON', (response) => response.end('{}')],
  ['a 404', (response) => response.writeHead(404).end(keySet())],
  ['a redirect', (response) => response.writeHead(302, { location: '/' }).end()],
  ['too much', (response) => response.end(keySet({ padding: 'x'.repeat(300_000) }))],
  [
    'a weak key',
    (response) => response.end(keySet({ keys: [{ ...FIRST.jwk, n: FIRST.jwk.n.slice(0, 172) }] })),
  ],
])('an issuer that answers with %s is a 503, also with a broken onFault', async (_, fault) => {
  const onFault = vi.fn(() => expect.unreachable());
  const { issuer, check, token } = await setUp({ onFault });
  issuer.fault = fault;
  expect((await check(token)).status).toBe(503);
  expect([issuer.requests, onFault.mock.calls.length]).toEqual([1, 1]);
});

test('a fetch that never ends is given up, and holds up no caller whose key is known', async () => {
  const send = vi.fn(fetch);
  const { check, token, issuer } = await setUp({ fetch: send });
  const unknown = await issuer.sign({}, {}, SECOND);
  await check(token);
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  send.mockImplementation(() => new Promise(() => {}));
  vi.advanceTimersByTime(30_000);
  expect(await check(token)).toMatchObject({ tokenId: ADA });
  expect(send).toHaveBeenCalledTimes(2);
  const waiting = check(unknown);
  await vi.advanceTimersByTimeAsync(5000);
  expect((await waiting).status).toBe(503);
  vi.advanceTimersByTime(100_000);
  expect(await check(token)).toMatchObject({ tokenId: ADA });
});

test('the keys may be fetched at another address than the issuer', async () => {
  const inner = await startIssuer();
  const issuer = 'https://id.example';
  const { check } = await setUp({ issuer, jwksUri: `${inner.url}/.well-known/jwks.json` });
  expect(await check(await inner.sign({ iss: issuer }))).toMatchObject({ tokenId: ADA });
});

test('a reused token is verified once, and no handler can change its caller', async () => {
  const { check, token, guard } = await setUp();
  const verify = vi.spyOn(crypto.subtle, 'verify');
  const caller = await check(token);
  await check(token);
  expect(verify).toHaveBeenCalledTimes(1);
  expect(() => caller.scopes.push('all')).toThrow(TypeError);
  expect(() => Object.assign(caller, { tokenId: 'other' })).toThrow(TypeError);
  expect(() => guard.authInfo({ ...caller })).toThrow(TypeError);
});

test('no more than 10,000 tokens are remembered', async () => {
  const { check, token } = await setUp();
  await check(token);
  // Signing so many would take seconds.
  const verify = vi.spyOn(crypto.subtle, 'verify').mockResolvedValue(true);
  const variant = (index) => token.slice(0, -10) + `${index}AA`.padStart(10, '0');
  for (let index = 0; index < 10_000; index++) await check(variant(index));
  verify.mockClear();
  await check(variant(0));
  expect(verify).not.toHaveBeenCalled();
  await check(token);
  expect(verify).toHaveBeenCalledTimes(1);
});

test('an MCP tool behind a guard on one route gets its authInfo', async () => {
  const resource = `${RESOURCE}/mcp`;
  const { guard, issuer } = await setUp({ resource });
  const app = express().use(guard.metadataPath, guard.express());
  app.post('/mcp', guard.express(), async (request, response) => {
    const server = new McpServer({ name: 'notes', version: '1' });
    server.registerTool('whoami', {}, ({ authInfo }) => ({
      content: [{ type: 'text', text: `${authInfo.clientId} ${authInfo.resource.pathname}` }],
    }));
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await server.connect(transport);
    await transport.handleRequest(request, response);
  });
  const url = await listen(createServer(app));
  expect(await (await fetch(url + guard.metadataPath)).json()).toMatchObject({ resource });

  const kind = MCP_CLIENTS['SDK 1'];
  const headers = { authorization: `Bearer ${await issuer.sign({ aud: resource })}` };
  const { call } = await connectMcp(
    kind,
    new kind.Http(new URL('/mcp', url), { requestInit: { headers } }),
  );
  expect((await call('whoami')).content[0].text).toBe(`${ADA} /mcp`);
});
