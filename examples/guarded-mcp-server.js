// An MCP server whose tools know which agent is calling, and a client that reaches it as Scout.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import { loadAgent } from 'idclaw';
import { createGuard } from 'idclaw/guard';

const issuer = process.env.IDENTYCLAW_BASE_URL ?? 'http://127.0.0.1:3000';
const scout = await loadAgent('scout');

const mcp = createMcpHandler(() => {
  const server = new McpServer({ name: 'notes', version: '1.0.0' });
  server.registerTool('list_notes', { description: 'Lists your notes' }, ({ http }) => ({
    content: [{ type: 'text', text: `Notes for ${http.authInfo.clientId}` }],
  }));
  return server;
});

const listener = createServer().listen(0, '127.0.0.1');
await once(listener, 'listening');
const resource = `http://127.0.0.1:${listener.address().port}/mcp`;
const guard = createGuard({ issuer, resource, allow: [scout.tokenId] });

async function handle(request) {
  const caller = await guard.check(request);
  if (caller instanceof Response) return caller;
  return mcp.fetch(request, { authInfo: guard.authInfo(caller) });
}
listener.on('request', getRequestListener(handle, { overrideGlobalObjects: false }));

// An MCP host that starts programs would run `idclaw bridge <resource> --as scout` instead.
const client = new Client({ name: 'scout', version: '1.0.0' });
await client.connect(new StreamableHTTPClientTransport(new URL(resource), { fetch: scout.fetch }));
const { content } = await client.callTool({ name: 'list_notes' });
console.log(content[0].text);
console.log(`A stranger gets ${(await fetch(resource, { method: 'POST' })).status}`);

await client.close();
listener.close().closeAllConnections();
