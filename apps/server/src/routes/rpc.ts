import { z } from 'zod';
import { sendJson } from '../http/reply.js';
import { type Route, route } from '../http/route.js';
import type { Services } from '../wiring/services.js';
import { anyObject } from './shapes.js';

const answer = { 'application/json': anyObject };

export function rpcRoutes({ local }: Services): Route[] {
  if (!local) return [];
  return [
    route({
      method: 'POST',
      path: '/rpc',
      access: 'public',
      tag: 'Registry',
      summary: 'The local registry, in NEAR JSON-RPC',
      body: z.object({ jsonrpc: z.string(), method: z.string(), params: z.unknown().optional() }),
      replies: {
        200: { description: 'A JSON-RPC result or error.', types: answer },
        400: { description: 'A JSON-RPC error, or the envelope for broken JSON.', types: answer },
      },
      async handle({ context, body }) {
        const reply = await local.answer(body);
        sendJson(context, reply.status, reply.body);
      },
    }),
  ];
}
