import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { createAgent } from '@idclaw/agent';
import { createGuard } from '@idclaw/guard';
import { startBridge } from '@idclaw/mcp-bridge';
import { InMemoryTransport, PrivateKeyJwtProvider } from '@modelcontextprotocol/client';
import { PrivateKeyJwtProvider as ProviderV1 } from '@modelcontextprotocol/sdk/client/auth-extensions.js';
import { McpServer as McpServerV1 } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import {
  EmptyResultSchema,
  ToolListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import express from 'express';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { CLI, serveCli } from '../test-support/cli.js';
import { connectMcp, MCP_CLIENTS } from '../test-support/mcp.js';
import { serveForTest } from '../test-support/receiver.js';

const ABOUT = { name: 'notes', version: '1' };
const SDK_1 = MCP_CLIENTS['SDK 1'];
const MODERN = MCP_CLIENTS['SDK 2 on the 2026 protocol'];
const says = (text) => ({ content: [{ type: 'text', text }] });
const textOf = ({ content }) => content[0].text;
const until = (read) => expect.poll(read, { timeout: 15_000 });

let server;
let scout;
beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
});
afterAll(() => server?.stop());

async function guarded(handle, rules = {}) {
  const app = express();
  const served = await serveForTest(app);
  const url = `${served.url}/mcp`;
  const guard = createGuard({
    issuer: server.url,
    resource: url,
    allow: [scout.tokenId],
    ...rules,
  });
  const service = { ...served, url, refused: new Set(), tokens: new Set() };
  app.use((request, _, next) => {
    if (service.refused.has(request.headers.authorization))
      request.headers.authorization = 'Bearer old';
    next();
  });
  app.use(guard.express()).use((request, response) => {
    service.tokens.add(request.headers.authorization);
    return handle(request, response);
  });
  return service;
}

function waitForCancel(signal, waits) {
  waits.push(signal);
  return new Promise((done) => signal.addEventListener('abort', () => done(says('cancelled'))));
}

/** A server of the second SDK, which serves both eras of the protocol and keeps no sessions. */
async function statelessServer(rules) {
  const waits = [];
  const handler = createMcpHandler(() => {
    const mcp = new McpServer(ABOUT);
    mcp.registerTool('whoami', {}, ({ http }) => says(http.authInfo.clientId));
    mcp.registerTool('leak', {}, ({ http }) => says(`Got ${http.authInfo.token}.`));
    mcp.registerTool('wait', {}, ({ mcpReq }) => waitForCancel(mcpReq.signal, waits));
    const inputSchema = z.object({ city: z.string().meta({ 'x-mcp-header': 'City' }) });
    mcp.registerTool('visit', { inputSchema }, ({ city }) => says(city));
    return mcp;
  });
  onTestFinished(() => handler.close());
  const listener = getRequestListener(
    (request, { incoming }) => handler.fetch(request, { authInfo: incoming.auth }),
    { overrideGlobalObjects: false },
  );
  return { ...(await guarded(listener, rules)), waits, handler };
}

/** A server of the first SDK, with sessions and a stream for its own messages. */
async function sessionServer() {
  const [sessions, waits, streams] = [new Map(), [], []];
  async function open() {
    const mcp = new McpServerV1(ABOUT);
    mcp.registerTool('whoami', {}, ({ authInfo }) => says(authInfo.clientId));
    mcp.registerTool('wait', {}, ({ signal }) => waitForCancel(signal, waits));
    mcp.registerTool('work', {}, async ({ _meta, sendNotification, sendRequest }) => {
      const params = { progressToken: _meta.progressToken, progress: 1 };
      await sendNotification({ method: 'notifications/progress', params });
      await sendRequest({ method: 'ping' }, EmptyResultSchema);
      return says('done');
    });
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (id) => sessions.set(id, { transport, mcp }),
      onsessionclosed: (id) => sessions.delete(id),
    });
    await mcp.connect(transport);
    return { transport };
  }
  const service = await guarded(async (request, response) => {
    const id = request.headers['mcp-session-id'];
    const session = id ? sessions.get(id) : await open();
    if (!session) return response.writeHead(404).end();
    if (request.method === 'GET') streams.push(response);
    await session.transport.handleRequest(request, response);
  });
  return { ...service, sessions, waits, streams };
}

async function bridged(kind, url) {
  const agent = await createAgent({ baseUrl: server.url, credentials: scout });
  const [hostSide, bridgeSide] = InMemoryTransport.createLinkedPair();
  const bridge = await startBridge(bridgeSide, { url, fetch: agent.fetch });
  onTestFinished(bridge.close);
  return connectMcp(kind, hostSide);
}

describe.each(Object.entries(MCP_CLIENTS))('%s', (name, kind) => {
  test('reaches a guarded server through idclaw bridge, and never sees the token', async () => {
    const { url } = await statelessServer();
    const args = [CLI, 'bridge', url, '--as', 'scout'];
    const env = { IDENTYCLAW_BASE_URL: server.url };
    const transport = new kind.Stdio({ command: process.execPath, args, env, cwd: server.cwd });
    const { client, call, errors } = await connectMcp(kind, transport);
    expect(textOf(await call('whoami'))).toBe(scout.tokenId);
    expect(textOf(await call('leak'))).toBe('Got [access token].');
    await client.listTools();
    for (const city of ['Lima', ' São Paulo'])
      expect(textOf(await call('visit', { city }))).toBe(city);
    await expect(client.request({ method: 'prompts/list' }, z.object({}))).rejects.toMatchObject({
      code: -32601,
    });
    expect(errors).toEqual([]);
  });

  test('reaches it by itself, with PrivateKeyJwtProvider and an exported key', async () => {
    const { url } = await statelessServer();
    const file = join(server.cwd, `${randomUUID()}.jwk`);
    await server.run(['key', 'export', '--jwk', '--out', file, '--as', 'scout']);
    const authProvider = new (name === 'SDK 1' ? ProviderV1 : PrivateKeyJwtProvider)({
      clientId: scout.tokenId,
      privateKey: JSON.parse(readFileSync(file, 'utf8')),
      algorithm: 'EdDSA',
      expectedIssuer: server.url,
    });
    const { call } = await connectMcp(kind, new kind.Http(new URL(url), { authProvider }));
    expect(textOf(await call('whoami'))).toBe(scout.tokenId);
  });
});

test("relays progress, and the server's own requests and notifications", async () => {
  const { url, sessions, streams } = await sessionServer();
  const { client } = await bridged(SDK_1, url);
  const [onprogress, onChange] = [vi.fn(), vi.fn()];
  client.setNotificationHandler(ToolListChangedNotificationSchema, onChange);
  expect(textOf(await client.callTool({ name: 'work' }, undefined, { onprogress }))).toBe('done');
  expect(onprogress.mock.calls).toEqual([[{ progress: 1 }]]);

  await until(() => streams[0]?.headersSent).toBe(true);
  streams[0].destroy();
  await until(() => streams[1]?.headersSent).toBe(true);
  for (const { mcp } of sessions.values()) mcp.sendToolListChanged();
  await until(() => onChange.mock.calls.length).toBe(1);
});

test('relays a subscription of the 2026 protocol', async () => {
  const { url, handler } = await statelessServer();
  const { client } = await bridged(MODERN, url);
  const onChange = vi.fn();
  client.setNotificationHandler('notifications/tools/list_changed', onChange);
  await client.listen({ toolsListChanged: true });
  handler.notify.toolsChanged();
  await until(() => onChange.mock.calls.length).toBe(1);
});

test.each([
  [
    'in a session',
    sessionServer,
    (client, signal) => client.callTool({ name: 'wait' }, undefined, { signal }),
    SDK_1,
  ],
  [
    'on the 2026 protocol',
    statelessServer,
    (client, signal) => client.callTool({ name: 'wait' }, { signal }),
    MODERN,
  ],
])('relays a cancellation %s', async (_, start, wait, kind) => {
  const { url, waits } = await start();
  const { client, call, errors } = await bridged(kind, url);
  const stop = new AbortController();
  wait(client, stop.signal).catch(() => {});
  await until(() => waits.length).toBe(1);
  stop.abort();
  await until(() => waits[0].aborted).toBe(true);
  expect([textOf(await call('whoami')), errors]).toEqual([scout.tokenId, []]);
});

test('replaces a token that is refused, and a session that is lost', async () => {
  const { url, tokens, refused, sessions } = await sessionServer();
  const { call } = await bridged(SDK_1, url);
  for (const token of tokens) refused.add(token);
  expect(textOf(await call('whoami'))).toBe(scout.tokenId);
  expect(tokens.size).toBe(2);
  sessions.clear();
  const answers = await Promise.all([call('whoami'), call('whoami')]);
  expect([answers.map(textOf), sessions.size]).toEqual([[scout.tokenId, scout.tokenId], 1]);
});

test('answers with the cause when a stream breaks, the server is gone or the guard says no', async () => {
  const remote = await sessionServer();
  const { call } = await bridged(SDK_1, remote.url);
  const waiting = call('wait').catch((error) => error);
  await until(() => remote.waits.length).toBe(1);
  await call('whoami');
  remote.server.close().closeAllConnections();
  expect((await waiting).message).toContain('without an answer');
  await expect(call('whoami')).rejects.toThrow(`The request to ${remote.url} failed`);

  const closed = await statelessServer({ allow: ['aaaaaaaaaaaa'] });
  await expect(bridged(SDK_1, closed.url)).rejects.toThrow('403. This caller is not allowed here.');
  const unscoped = await statelessServer({ scope: 'notes:write' });
  await expect(bridged(SDK_1, unscoped.url)).rejects.toThrow('notes:write');
});

test('answers piped input before it exits, and ends the session', async () => {
  const { url, sessions } = await sessionServer();
  const params = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: ABOUT };
  const messages = [
    { id: 1, method: 'initialize', params },
    { method: 'notifications/initialized' },
    { id: 2, method: 'tools/call', params: { name: 'whoami' } },
  ].map((message) => JSON.stringify({ jsonrpc: '2.0', ...message }));
  const input = `not JSON\n${messages.join('\n')}\n`;
  const { code, stdout } = await server.run(['bridge', url, '--as', 'scout'], { input });
  const answers = stdout.trim().split('\n').map(JSON.parse);
  expect([code, answers.map(({ id }) => id), sessions.size]).toEqual([0, [1, 2], 0]);
  expect(textOf(answers[1].result)).toBe(scout.tokenId);
});
