import { randomUUID } from 'node:crypto';
import { getRequestListener } from '@hono/node-server';
import { createGuard } from '@idclaw/guard';
import { McpServer as McpServerV1 } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { EmptyResultSchema } from '@modelcontextprotocol/sdk/types.js';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import express from 'express';
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { serveForTest } from './receiver.js';

const ABOUT = { name: 'notes', version: '1' };
const says = (text) => ({ content: [{ type: 'text', text }] });
export const textOf = ({ content }) => content[0].text;

/** `rules` are the guard's options. A token that is added to `refused` gets a 401. */
async function guarded(handle, rules) {
  const app = express();
  const served = await serveForTest(app);
  const url = `${served.url}/mcp`;
  const guard = createGuard({ resource: url, ...rules });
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
export async function statelessServer(rules) {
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
export async function sessionServer(rules) {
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
  }, rules);
  return { ...service, sessions, waits, streams };
}
