import { z } from 'zod';
import { sendJson } from '../http/reply.js';
import { type Route, route } from '../http/route.js';
import type { RouteTable } from '../http/route-table.js';
import type { Services } from '../wiring/services.js';
import { anyObject } from './shapes.js';

const document = z.object({ openapi: z.string(), info: anyObject, paths: anyObject });

export function openApiRoutes(_: Services, table: RouteTable): Route[] {
  const served = (path: string, tag: string) =>
    route({
      method: 'GET',
      path,
      access: 'public',
      tag,
      summary: 'This API in OpenAPI 3.0',
      replies: { 200: { description: 'The document.', types: { 'application/json': document } } },
      handle: ({ context }) => sendJson(context, 200, table.openApi()),
    });
  const moved = (path: string) =>
    route({
      method: 'GET',
      path,
      access: 'public',
      tag: 'Discovery',
      summary: 'A former address of the OpenAPI document',
      deprecated: true,
      replies: { 301: { description: 'It is at `/openapi.json`.' } },
      handle({ context }) {
        context.status = 301;
        context.set('Location', '/openapi.json');
      },
    });
  return [
    served('/openapi.json', 'Discovery'),
    served('/api/mcp/schema', 'MCP'),
    moved('/api/v1/openapi.json'),
    moved('/swagger.json'),
  ];
}
