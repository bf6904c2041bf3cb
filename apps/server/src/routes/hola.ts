import { IdclawError } from '@idclaw/error-envelope';
import {
  prefetchHola,
  randomNonce,
  selfTestHola,
  verifyHola,
  verifyOptionsFrom,
} from '@idclaw/hola-codec';
import { z } from 'zod';
import { verifyAccess } from '../http/admit.js';
import { type Route, route } from '../http/route.js';
import { members, VERDICT } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { selfTestWebhooks } from '../wiring/webhooks.js';
import { checks, delegationRecord, delegationStatus, profile } from './shapes.js';

const lineBody = z.object({
  hola: z.string().max(512).describe('The line, and no other text.'),
  delegation: delegationRecord.optional(),
});

export const verifyBody = lineBody.extend({
  expectedRecipient: z.string().optional().describe('The recipient must be exactly this.'),
  includeProfile: z.boolean().optional(),
  constraints: z.object({ maxAgeMs: z.int().min(0).max(86_400_000).optional() }).optional(),
});

const aboutTheLine = z.object({
  peerTokenId: z.string().describe('For a subagent, the passport that it acts for.'),
  destinatary: z.string(),
  isSubagentFormat: z.boolean().optional(),
  delegateId: z.string().optional(),
  issuerTokenId: z.string().optional(),
  delegation: z.object({ status: delegationStatus }).optional(),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
});

const COMMON_CHECKS = [
  'tokenExists',
  'tokenActive',
  'timestampFresh',
  'nonceReplaySafe',
  'signatureValid',
  'checksumValid',
];

export const verification = aboutTheLine
  .extend({
    verified: z.boolean(),
    checks: checks(...COMMON_CHECKS).extend({
      destinataryMatch: z.boolean().optional().describe('Only with `expectedRecipient`.'),
    }),
    failureReasons: z.array(z.string()),
    failureDetails: z.array(
      z.object({ reasonCode: z.string(), description: z.string(), hint: z.string() }),
    ),
    nonceReplayDetails: z
      .object({ holaTimestamp: z.string(), maxAgeMs: z.int() })
      .optional()
      .describe('Only with `nonce_replay`.'),
    signatureVerificationImplemented: z.boolean(),
    profile: profile.optional(),
  })
  .describe('The verdict. A refused line is a 200 too, so read `verified`.');

const selfTest = aboutTheLine.extend({
  valid: z.boolean(),
  peerVerified: z.boolean(),
  hola: z.string().describe("The server's own line, addressed to the caller."),
  serverTokenId: z.string(),
  serverDestinatary: z.string(),
  serverTimestamp: z.iso.datetime(),
  checks: checks(...COMMON_CHECKS, 'formatValid', 'timestampValid', 'noncetsValid'),
});

export function holaRoutes(services: Services): Route[] {
  const { verifierFor, trust, credentials } = services;
  const announce = selfTestWebhooks(services);
  const prefetch: Route['prefetch'] = ({ hola }) => prefetchHola(hola, services);

  async function ownSender() {
    const own = await trust.ownPassport();
    if (own) return { tokenId: own.tokenId, signer: credentials.signer };
    throw new IdclawError('SERVICE_UNAVAILABLE', 'The server has no passport of its own.');
  }

  return [
    route({
      method: 'POST',
      ...verifyAccess(services),
      admitsSubagents: true,
      audit: VERDICT,
      tag: 'HOLA',
      summary: "Verify a peer's line, and spend its nonce",
      body: verifyBody,
      replies: { 200: verification },
      errors: [
        'HOLA_VALIDATION_FAILED',
        'HOLA_TIMESTAMP_INVALID',
        'INVALID_CONSTRAINTS',
        'INVALID_PARAMETER',
      ],
      prefetch,
      handle: ({ body, subagent, caller: holder }) => {
        const caller = holder ?? subagent;
        return verifyHola(body.hola, verifierFor(caller), verifyOptionsFrom(body, caller?.tokenId));
      },
    }),
    route({
      method: 'POST',
      path: '/api/testhola',
      access: 'session',
      audit: { event: 'test', facts: members('peerTokenId', 'delegateId', 'peerVerified') },
      tag: 'HOLA',
      summary: "Test one's own line, and get the server's in reply",
      description: 'The first failure is a 400 with a hint. A tested line can still be sent.',
      body: lineBody.extend({
        expectedRecipient: z
          .string()
          .optional()
          .describe('A line for this recipient gets no warning.'),
      }),
      replies: { 200: selfTest },
      errors: [
        'HOLA_VALIDATION_FAILED',
        'HOLA_TIMESTAMP_INVALID',
        'HOLA_SIGNATURE_INVALID',
        'INVALID_PARAMETER',
      ],
      prefetch,
      async handle({ body, caller, context }) {
        const { requestId } = context.state;
        let serverTokenId: string | undefined;
        try {
          const server = await ownSender();
          serverTokenId = server.tokenId;
          const { delegation, expectedRecipient } = body;
          const options = { caller: caller.tokenId, server, delegation, expectedRecipient };
          const result = await selfTestHola(body.hola, verifierFor(caller), options);
          announce?.({ result }, { caller, requestId, serverTokenId });
          return result;
        } catch (error) {
          announce?.({ error }, { caller, requestId, serverTokenId });
          throw error;
        }
      },
    }),
    route({
      method: 'GET',
      path: '/api/holanonce16ts',
      access: 'session',
      tag: 'HOLA',
      summary: 'A nonce and a time for a line',
      description: 'A convenience: any random 16 bytes do, and the server remembers none of these.',
      replies: {
        200: z.object({
          noncetsHex: z.string(),
          timestamp: z.iso.datetime(),
          length: z.int(),
          algorithm: z.string(),
        }),
      },
      handle: () => ({
        noncetsHex: randomNonce(),
        timestamp: new Date().toISOString(),
        length: 16,
        algorithm: 'crypto.getRandomValues',
      }),
    }),
  ];
}
