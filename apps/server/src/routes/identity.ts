import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { drawFace } from '@idclaw/facial-tokenid';
import {
  listAgents,
  ownIdentity,
  profilesWithState,
  profileWithState,
  requirePassport,
  SELF_DECLARED,
} from '@idclaw/rodit-passport';
import { z } from 'zod';
import { pageQuery } from '../http/parameters.js';
import { sendText } from '../http/reply.js';
import { type Route, route } from '../http/route.js';
import type { Services } from '../wiring/services.js';
import { anyObject, face, nextCursor, profile } from './shapes.js';

const disclaimer = z.string();
const state = z
  .string()
  .describe(
    '`active`, or why not: `suspended`, `invalid`, `untrusted`, `revoked`, `expired`, `not-yet-valid` or `unknown`.',
  );
const identity = z.object({
  tokenId: z.string(),
  ownerAccountId: z.string(),
  dn: anyObject.nullable().describe("The holder's description of itself, parsed."),
  face,
  notAfter: z.string().nullable(),
});

function asDiscoveryFailure(cause: unknown): never {
  if (!isIdclawError(cause, 'SERVICE_UNAVAILABLE')) throw cause;
  throw new IdclawError('AGENT_DISCOVERY_FAILED', 'The registry did not answer.', { cause });
}

export function identityRoutes(services: Services): Route[] {
  const { registry } = services;
  return [
    route({
      method: 'GET',
      path: '/api/me/identity',
      access: 'session',
      tag: 'Identity',
      summary: "The caller's own passport",
      replies: { 200: identity.extend({ metadata: anyObject }) },
      errors: ['IDENTITY_NOT_FOUND'],
      handle: async ({ caller }) => ownIdentity(await requirePassport(registry, caller.tokenId)),
    }),
    route({
      method: 'GET',
      path: '/api/agents',
      access: 'public',
      tag: 'Identity',
      summary: 'All passports in mint order, a page at a time',
      query: pageQuery({ usual: 20, most: 100 }),
      replies: {
        200: z.object({
          agents: z.array(
            profile
              .pick({
                tokenId: true,
                displayName: true,
                creature: true,
                face: true,
                notAfter: true,
              })
              .extend({ state }),
          ),
          nextCursor,
          disclaimer,
        }),
      },
      errors: ['AGENT_DISCOVERY_FAILED'],
      async handle({ query }) {
        const page = await listAgents(registry.anonymous, query).catch(asDiscoveryFailure);
        const agents = (await profilesWithState(page.passports, services)).map(
          ({ tokenId, displayName, creature, face, notAfter, state }) => ({
            tokenId,
            displayName,
            creature,
            face,
            notAfter,
            state,
          }),
        );
        return { agents, nextCursor: page.nextCursor, disclaimer: SELF_DECLARED };
      },
    }),
    route({
      method: 'GET',
      path: '/api/identity/token/{tokenId}/full',
      access: 'session',
      tag: 'Identity',
      summary: "A passport's whole DN and its face",
      replies: {
        200: identity.extend({
          metadata: z.object({ webhook_url: z.string().nullable() }),
          disclaimer,
        }),
      },
      errors: ['IDENTITY_NOT_FOUND'],
      async handle({ params }) {
        const { metadata, ...rest } = ownIdentity(await requirePassport(registry, params.tokenId));
        const webhook_url = metadata.webhook_url || null;
        return { ...rest, metadata: { webhook_url }, disclaimer: SELF_DECLARED };
      },
    }),
    route({
      method: 'GET',
      path: '/api/identity/token/{tokenId}/public',
      access: 'public',
      tag: 'Identity',
      summary: "A passport's public profile, without tax or address fields",
      replies: { 200: profile.extend({ state, disclaimer }) },
      errors: ['IDENTITY_NOT_FOUND'],
      async handle({ params }) {
        const passport = await requirePassport(registry.anonymous, params.tokenId);
        return { ...(await profileWithState(passport, services)), disclaimer: SELF_DECLARED };
      },
    }),
    route({
      method: 'GET',
      path: '/api/identity/token/{tokenId}/face.svg',
      access: 'public',
      tag: 'Identity',
      summary: "A passport's portrait",
      replies: { 200: { description: 'The portrait.', types: { 'image/svg+xml': z.string() } } },
      errors: ['IDENTITY_NOT_FOUND'],
      async handle({ context, params }) {
        const { tokenId } = await requirePassport(registry.anonymous, params.tokenId);
        context.set('Cache-Control', 'public, max-age=86400');
        context.set('Content-Security-Policy', "default-src 'none'");
        sendText(context, 'image/svg+xml', drawFace(tokenId));
      },
    }),
  ];
}
