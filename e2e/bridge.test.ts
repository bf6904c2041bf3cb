import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PrivateKeyJwtProvider } from '@modelcontextprotocol/client';
import { PrivateKeyJwtProvider as ProviderV1 } from '@modelcontextprotocol/sdk/client/auth-extensions.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { CLI, serveCli } from '../test-support/cli.js';
import { sessionServer, statelessServer, textOf } from '../test-support/guarded-mcp.js';
import { connectMcp, MCP_CLIENTS } from '../test-support/mcp.js';

let server;
let scout;
let rules;
beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
  rules = { issuer: server.url, allow: [scout.tokenId] };
});
afterAll(() => server?.stop());

describe.each(Object.entries(MCP_CLIENTS))('%s', (name, kind) => {
  test('reaches a guarded server through idclaw bridge, and never sees the token', async () => {
    const { url } = await statelessServer(rules);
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
    const { url } = await statelessServer(rules);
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

test('answers piped input before it exits, and ends the session', async () => {
  const { url, sessions } = await sessionServer(rules);
  const params = {
    protocolVersion: '2025-06-18',
    capabilities: {},
    clientInfo: { name: 'host', version: '1' },
  };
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
