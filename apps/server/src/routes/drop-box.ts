import { DROP_LIMITS, dropHola, takeHola } from '@idclaw/hola-codec';
import { z } from 'zod';
import { type Route, route } from '../http/route.js';
import { VERDICT } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { verification, verifyBody } from './hola.js';

export function dropBoxRoutes({ verifierFor, store: { drops } }: Services): Route[] {
  const drop = (method: 'PUT' | 'POST') =>
    route({
      method,
      path: '/api/hola/drop',
      access: 'session',
      tag: 'HOLA',
      summary: "Leave one's own line for its recipient to take",
      description: `It replaces the caller's earlier line to that recipient, and waits up to ${DROP_LIMITS.lifetimeMs / 1000} s. Its signature is checked when it is taken.`,
      body: verifyBody.pick({ hola: true }),
      replies: { 200: z.object({ ok: z.boolean(), expiresAt: z.iso.datetime() }) },
      errors: [
        'HOLA_VALIDATION_FAILED',
        'HOLA_TIMESTAMP_INVALID',
        'HOLA_DROP_RECIPIENT_INVALID',
        'PERMISSION_DENIED',
        'HOLA_DROP_LIMIT_REACHED',
      ],
      handle: ({ body, caller }) => dropHola(body.hola, { drops }, { caller: caller.tokenId }),
    });
  return [
    drop('PUT'),
    drop('POST'),
    route({
      method: 'POST',
      path: '/api/hola/drop/take',
      access: 'session',
      audit: VERDICT,
      tag: 'HOLA',
      summary: 'Take a line that was left for the caller, and verify it',
      description: 'The line is deleted whatever the verdict.',
      body: verifyBody.omit({ hola: true }).extend({
        expectedSigner: z
          .string()
          .optional()
          .describe('Whose line to take. Default: the last to arrive.'),
        peerTokenId: z.string().optional().describe('Another name for `expectedSigner`.'),
      }),
      isBodyOptional: true,
      replies: {
        200: verification
          .extend({ hola: z.string() })
          .describe('The line and its verdict. A refused line is a 200 too, so read `verified`.'),
      },
      errors: ['HOLA_DROP_EMPTY', 'INVALID_CONSTRAINTS', 'INVALID_PARAMETER'],
      handle: ({ body, caller }) =>
        takeHola(body, { ...verifierFor(caller), drops }, { caller: caller.tokenId }),
    }),
  ];
}
