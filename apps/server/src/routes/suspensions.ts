import { z } from 'zod';
import { pageQuery } from '../http/parameters.js';
import { type Route, route } from '../http/route.js';
import { members } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { nextCursor } from './shapes.js';

const suspension = z.object({
  tokenId: z.string(),
  suspendedAt: z.iso.datetime(),
  suspendedBy: z.string().describe("The administrator's passport."),
  reason: z.string().nullable(),
});
const outcome = {
  suspended: z.boolean(),
  changed: z.boolean().describe('False if it was in that state already.'),
};

export function suspensionRoutes({ suspensionAdmin }: Services): Route[] {
  const admin = {
    access: 'admin',
    grantedBy: '/api/sessions/revoke',
    unmetered: true,
    tag: 'Admin',
    description: 'The passport must list `/api/sessions/revoke`.',
  } as const;
  return [
    route({
      ...admin,
      method: 'PUT',
      path: '/api/suspensions/{tokenId}',
      audit: { event: 'suspend', facts: members('tokenId', 'changed') },
      summary: 'Suspend a passport, on every instance',
      body: z.object({ reason: z.string().max(200).optional() }),
      isBodyOptional: true,
      replies: { 200: suspension.extend(outcome) },
      errors: ['IDENTITY_NOT_FOUND', 'INVALID_PARAMETER', 'SUSPENSION_LIMIT_REACHED'],
      handle: ({ params, body, caller }) =>
        suspensionAdmin.suspend(params.tokenId, { by: caller.passport, reason: body.reason }),
    }),
    route({
      ...admin,
      method: 'DELETE',
      path: '/api/suspensions/{tokenId}',
      audit: { event: 'resume', facts: members('tokenId', 'changed') },
      summary: 'Resume a suspended passport',
      replies: { 200: z.object({ tokenId: z.string(), ...outcome }) },
      errors: ['IDENTITY_NOT_FOUND'],
      handle: ({ params }) => suspensionAdmin.resume(params.tokenId),
    }),
    route({
      ...admin,
      method: 'GET',
      path: '/api/suspensions',
      summary: 'The suspensions in force, a page at a time',
      query: pageQuery({ usual: 1000, most: 1000 }),
      replies: {
        200: z.object({
          suspensions: z.array(suspension),
          nextCursor,
          storeLostAt: z.iso
            .datetime()
            .nullable()
            .describe('When the store last lost data. An earlier suspension may be missing.'),
        }),
      },
      handle: ({ query }) => suspensionAdmin.list(query),
    }),
  ];
}
