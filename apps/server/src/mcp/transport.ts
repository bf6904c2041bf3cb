import { withoutNullArguments } from '@idclaw/agent-tools';
import { isJsonObject } from '@idclaw/error-envelope';
import { createMcpHandler } from '@modelcontextprotocol/server';
import type { Context } from '../http/route.js';
import { projectVersion } from '../project-files.js';
import type { Services } from '../wiring/services.js';
import { createMcpServer } from './mcp-server.js';
import type { Resources } from './resources.js';
import { visitorOf } from './visitor.js';

const MOST_IN_A_BATCH = 100;

/** The URL is our own, because a caller's `Host` may be no host at all. */
function webRequestFor({ req }: Context, url: string): Request {
  const headers = Object.entries(req.headers)
    .filter(([name]) => name === 'accept' || name.startsWith('mcp-'))
    .map(([name, value]): [string, string] => [name, String(value)]);
  headers.push(['content-type', 'application/json']);
  return new Request(`${url}/mcp`, { method: 'POST', headers });
}

/** The SDK never answers a request that is cancelled in its own batch, so the reply would not end. */
function withoutCancellations(body: unknown[]): unknown[] {
  const others = body.filter(
    (message) => !isJsonObject(message) || message.method !== 'notifications/cancelled',
  );
  return others.length > 0 ? others : body;
}

/** Gives the function that hands a POST's parsed body to the SDK, and sets its answer as the reply. */
export function createTransport(services: Services, resources: Resources) {
  const version = projectVersion();

  return async (context: Context, body: unknown): Promise<void> => {
    // A batch costs what its messages would one by one. The route has counted the first.
    const rest = Array.isArray(body) ? body.slice(1, MOST_IN_A_BATCH) : [];
    for (const _ of rest) await services.limitAddress(context.state.address);

    const parts = { services, resources, visitor: visitorOf(services, context) };
    const handler = createMcpHandler(() => createMcpServer(parts, version), {
      keepAliveMs: 0,
      maxSubscriptions: 0,
    });
    try {
      const parsedBody = Array.isArray(body)
        ? withoutCancellations(body).map(withoutNullArguments)
        : withoutNullArguments(body);
      const response = await handler.fetch(webRequestFor(context, services.url), { parsedBody });
      // Read to its end first, so that a call can still add New-Token to the headers.
      context.body = await response.text();
      context.status = response.status;
      context.set('Content-Type', response.headers.get('content-type') ?? 'text/plain');
    } finally {
      await handler.close();
    }
  };
}
