import { createSessionAdmin } from '@idclaw/rodit-auth';
import { z } from 'zod';
import { pageQuery } from '../http/parameters.js';
import { type Route, route } from '../http/route.js';
import { members } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { anyObject, nextCursor } from './shapes.js';

const timestamp = z.iso.datetime();
const session = z.object({
  id: z.string(),
  roditId: z.string(),
  ownerId: z.string(),
  createdAt: timestamp,
  expiresAt: timestamp,
  lastAccessedAt: timestamp.describe('It may lag by a minute.'),
  status: z.string(),
});

export function sessionRoutes({ store }: Services): Route[] {
  const sessions = createSessionAdmin(store.sessions);
  const admin = { access: 'admin', tag: 'Admin' } as const;
  return [
    route({
      ...admin,
      method: 'GET',
      path: '/api/sessions/list_all',
      summary: 'The active sessions, a page at a time',
      query: pageQuery({ usual: 1000, most: 1000 }),
      replies: {
        200: z.object({
          sessions: z.array(session),
          count: z.int().describe('On this page.'),
          nextCursor,
          timestamp,
        }),
      },
      handle: ({ query }) => sessions.list(query),
    }),
    route({
      ...admin,
      method: 'POST',
      path: '/api/sessions/cleanup',
      summary: 'Remove expired sessions now, ahead of the regular sweep',
      replies: {
        200: z.object({
          success: z.boolean(),
          message: z.string(),
          stats: z.object({
            removedCount: z.int(),
            activeSessions: z.int(),
            totalSessions: z.int(),
            cleanupResult: anyObject,
          }),
          timestamp,
        }),
      },
      handle: () => sessions.cleanUp(),
    }),
    route({
      ...admin,
      method: 'POST',
      path: '/api/sessions/revoke',
      audit: { event: 'session_revoked', facts: members('sessionId') },
      summary: 'End one session, on every instance',
      body: z.object({ sessionId: z.string(), reason: z.string().optional() }),
      replies: {
        200: z.object({
          message: z.string(),
          sessionId: z.string(),
          reason: z.string(),
          timestamp,
        }),
      },
      errors: ['SESSION_ID_REQUIRED', 'SESSION_NOT_FOUND', 'INVALID_PARAMETER'],
      handle: ({ body }) => sessions.revoke(body),
    }),
  ];
}
