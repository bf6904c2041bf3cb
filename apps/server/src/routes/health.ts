import { z } from 'zod';
import { type Route, route } from '../http/route.js';
import type { Services } from '../wiring/services.js';

const status = z.enum(['ok', 'failing']);

export function healthRoutes({ checkHealth }: Services): Route[] {
  return [
    route({
      method: 'GET',
      path: '/health',
      access: 'storeless',
      tag: 'Discovery',
      summary: 'Whether the registry and the store answer',
      description: 'A 200 within about a second, healthy or not. Read `status`.',
      replies: {
        200: z.object({
          status: z.enum(['healthy', 'degraded']),
          degraded: z.boolean(),
          service: z.string(),
          timestamp: z.iso.datetime(),
          instance: z.object({ hostname: z.string(), pid: z.int() }),
          checks: z.object({
            registry: z.object({ status, kind: z.string(), contractId: z.string() }),
            store: z.object({ status, kind: z.string() }),
            passport: z.object({ status }).describe("The server's own, which logins need."),
            ed25519: z.object({ status, backend: z.string() }),
            audit: z
              .object({ status, lostEntries: z.int() })
              .optional()
              .describe('Only with `AUDIT_LOG`.'),
          }),
        }),
      },
      handle: checkHealth,
    }),
  ];
}
