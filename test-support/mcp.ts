import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as ClientV1 } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as StdioV1 } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport as HttpV1 } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { onTestFinished } from 'vitest';

const ABOUT = { name: 'test', version: '0' };
const v2 = (options) => ({
  create: () => new Client(ABOUT, options),
  Http: StreamableHTTPClientTransport,
  Stdio: StdioClientTransport,
});

/** The official clients, of both generations and on both eras of the protocol. */
export const MCP_CLIENTS = {
  'SDK 1': { create: () => new ClientV1(ABOUT), Http: HttpV1, Stdio: StdioV1 },
  'SDK 2': v2({}),
  'SDK 2 on the 2026 protocol': v2({ versionNegotiation: { mode: { pin: '2026-07-28' } } }),
};

/** Connects for one test. `use` calls a tool and gives its structured result. */
export async function connectMcp(kind, transport) {
  const client = kind.create();
  const errors = [];
  client.onerror = (error) => errors.push(error);
  await client.connect(transport);
  onTestFinished(() => client.close());
  const call = (name, input = {}) => client.callTool({ name, arguments: input });
  const use = async (name, input = {}) => (await call(name, input)).structuredContent;
  return { client, errors, call, use };
}
