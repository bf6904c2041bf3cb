import { createAgent } from '@idclaw/agent';
import { startBridge } from '@idclaw/mcp-bridge';
import { InMemoryTransport } from '@modelcontextprotocol/client';
import { ToolListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { sessionServer, statelessServer, textOf } from '../../../test-support/guarded-mcp.js';
import { connectMcp, MCP_CLIENTS } from '../../../test-support/mcp.js';
import { startTestServer } from '../../../test-support/server.js';

const SDK_1 = MCP_CLIENTS['SDK 1'];
const MODERN = MCP_CLIENTS['SDK 2 on the 2026 protocol'];
const until = (read) => expect.poll(read, { timeout: 15_000 });

let server;
let scout;
let rules;
beforeAll(async () => {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  server = await startTestServer();
  scout = await server.credentials('scout');
  rules = { issuer: server.url, allow: [scout.tokenId] };
});
afterAll(() => server?.close().finally(vi.useRealTimers));

async function bridged(kind, url) {
  const agent = await createAgent({ baseUrl: server.url, credentials: scout });
  const [hostSide, bridgeSide] = InMemoryTransport.createLinkedPair();
  const bridge = await startBridge(bridgeSide, { url, fetch: agent.fetch });
  onTestFinished(bridge.close);
  return connectMcp(kind, hostSide);
}

test("relays progress, and the server's own requests and notifications", async () => {
  const { url, sessions, streams } = await sessionServer(rules);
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
  const { url, handler } = await statelessServer(rules);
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
  const { url, waits } = await start(rules);
  const { client, call, errors } = await bridged(kind, url);
  const stop = new AbortController();
  wait(client, stop.signal).catch(() => {});
  await until(() => waits.length).toBe(1);
  stop.abort();
  await until(() => waits[0].aborted).toBe(true);
  expect([textOf(await call('whoami')), errors]).toEqual([scout.tokenId, []]);
});

test('replaces a token that is refused, and a session that is lost', async () => {
  const { url, tokens, refused, sessions } = await sessionServer(rules);
  const { call } = await bridged(SDK_1, url);
  for (const token of tokens) refused.add(token);
  expect(textOf(await call('whoami'))).toBe(scout.tokenId);
  expect(tokens.size).toBe(2);
  sessions.clear();
  const answers = await Promise.all([call('whoami'), call('whoami')]);
  expect([answers.map(textOf), sessions.size]).toEqual([[scout.tokenId, scout.tokenId], 1]);
});

test('answers with the cause when a stream breaks, the server is gone or the guard says no', async () => {
  const remote = await sessionServer(rules);
  const { call } = await bridged(SDK_1, remote.url);
  const waiting = call('wait').catch((error) => error);
  await until(() => remote.waits.length).toBe(1);
  await call('whoami');
  remote.server.close().closeAllConnections();
  expect((await waiting).message).toContain('without an answer');
  await expect(call('whoami')).rejects.toThrow(`The request to ${remote.url} failed`);

  const closed = await statelessServer({ ...rules, allow: ['aaaaaaaaaaaa'] });
  await expect(bridged(SDK_1, closed.url)).rejects.toThrow('403. This caller is not allowed here.');
  const unscoped = await statelessServer({ ...rules, scope: 'notes:write' });
  await expect(bridged(SDK_1, unscoped.url)).rejects.toThrow('notes:write');
});

test('refuses a request whose id is under way, and those past 1,000', async () => {
  const [host, bridgeSide] = InMemoryTransport.createLinkedPair();
  const neverAnswers = () => new Promise<Response>(() => {});
  const bridge = await startBridge(bridgeSide, {
    url: 'http://127.0.0.1/mcp',
    fetch: neverAnswers,
  });
  onTestFinished(bridge.close);
  const answers = [];
  host.onmessage = ({ id, error }) => answers.push([id, error.message]);
  const ping = (id) => host.send({ jsonrpc: '2.0', id, method: 'ping' });
  await Promise.all([ping(1), ping(1)]);
  await until(() => answers).toEqual([[1, expect.stringContaining('still under way')]]);
  for (let id = 2; id <= 1001; id++) await ping(id);
  await until(() => answers.slice(1)).toEqual([[1001, 'Over 1000 messages are under way.']]);
});

test('renews a token that has expired, and keeps the session', async () => {
  const { url, tokens, sessions } = await sessionServer(rules);
  const { call } = await bridged(SDK_1, url);
  await call('whoami');
  vi.setSystemTime(Date.now() + 301_000);
  expect(textOf(await call('whoami'))).toBe(scout.tokenId);
  expect([tokens.size, sessions.size]).toEqual([2, 1]);
});
