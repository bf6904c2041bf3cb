import { z } from 'zod';
import { pageQuery } from '../http/parameters.js';
import { type Route, route } from '../http/route.js';
import type { RouteTable } from '../http/route-table.js';
import { discoveryShape, mcpDiscovery } from '../mcp/discovery.js';
import { checkHeaders, readMessages, refuseStream } from '../mcp/refusals.js';
import { createResources } from '../mcp/resources.js';
import { visitorOf } from '../mcp/visitor.js';
import type { Services } from '../wiring/services.js';
import { anyObject, nextCursor } from './shapes.js';

const json = (description: string) => ({ description, types: { 'application/json': anyObject } });
const HEADER_REFUSALS = {
  403: json('A JSON-RPC error: the `Origin` is not allowed.'),
  406: json('A JSON-RPC error: `Accept` lacks a type that the transport needs.'),
};

export function mcpRoutes(services: Services, table: RouteTable): Route[] {
  const resources = createResources(services, table);
  // The SDK is large, so a server that never speaks MCP never loads it.
  const loadTransport = async () =>
    (await import('../mcp/transport.js')).createTransport(services, resources);
  let transport: ReturnType<typeof loadTransport> | undefined;

  return [
    route({
      method: 'POST',
      path: '/mcp',
      access: 'public',
      tag: 'MCP',
      summary: 'MCP over Streamable HTTP, with no state between requests',
      description:
        '`Accept` must name `application/json` and `text/event-stream`. The tool `verify_hola` has the access rule and the quota of `POST /api/identity/verify`.',
      readsOwnBody: true,
      body: z.object({ jsonrpc: z.string(), method: z.string(), params: anyObject.optional() }),
      replies: {
        200: {
          description: 'The JSON-RPC answer, bare or as an event.',
          types: { 'application/json': anyObject, 'text/event-stream': z.string() },
        },
        202: { description: 'A notification was taken.' },
        400: json('A JSON-RPC error, or the envelope for a body over 64 kB.'),
        ...HEADER_REFUSALS,
        404: json('A JSON-RPC error: there is no such method.'),
        415: json('A JSON-RPC error: the body must be `application/json`.'),
      },
      async handle({ context }) {
        if (!checkHeaders(services, context)) return;
        const body = await readMessages(context);
        if (body === undefined) return;
        transport ??= loadTransport();
        await (await transport)(context, body);
      },
    }),
    route({
      method: 'GET',
      path: '/mcp',
      access: 'public',
      tag: 'MCP',
      summary: 'Always refused, since the server opens no stream of its own',
      replies: HEADER_REFUSALS,
      errors: ['MCP_TRANSPORT_SESSION_REQUIRED', 'METHOD_NOT_ALLOWED'],
      handle({ context }) {
        if (checkHeaders(services, context)) refuseStream(context);
      },
    }),
    ...['/.well-known/mcp', '/.well-known/mcp.json'].map((path) =>
      route({
        method: 'GET',
        path,
        access: 'public',
        tag: 'MCP',
        summary: 'Where MCP is, its tools, and the same resources over plain HTTP',
        replies: { 200: discoveryShape },
        handle: () => mcpDiscovery(services.url),
      }),
    ),
    route({
      method: 'GET',
      path: '/api/mcp/resources',
      access: 'public',
      tag: 'MCP',
      summary: 'The guides, policies and reference data',
      query: pageQuery({ usual: 100, most: 100 }),
      replies: {
        200: z.object({
          resources: z.array(z.object({ uri: z.string(), name: z.string(), type: z.string() })),
          nextCursor,
        }),
      },
      handle: ({ query }) => resources.page(query),
    }),
    route({
      method: 'GET',
      path: '/api/mcp/resource/{uri}',
      access: 'public',
      tag: 'MCP',
      summary: 'One resource: text for Markdown, an object for JSON',
      description: '`did:resolve:{tokenId}` holds the DN only for a caller that sends a bearer.',
      replies: {
        200: z.object({ type: z.string(), content: z.union([z.string(), anyObject]) }),
      },
      errors: ['MCP_RESOURCE_NOT_FOUND', 'MCP_RESOURCE_FAILED', 'INVALID_TOKEN'],
      handle: ({ context, params }) => resources.read(params.uri, visitorOf(services, context)),
    }),
  ];
}
