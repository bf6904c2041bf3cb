import { IdclawError } from '@idclaw/error-envelope';
import { CLIENT_ASSERTION_TYPE } from '@idclaw/rodit-oauth/client';
import { z } from 'zod';
import { sendJson } from '../http/reply.js';
import { type Route, route } from '../http/route.js';
import { claimedClient, tokenNote } from '../observe/audit-entries.js';
import { readFormOrJson } from '../pages/form-body.js';
import { openIssuer } from '../wiring/oauth.js';
import type { Services } from '../wiring/services.js';

const OPEN = { access: 'public', tag: 'OAuth' } as const;
const OAUTH = { ...OPEN, speaksOAuth: true } as const;

/** A standard's own document, which gets no `requestId`. */
const plain = (description: string, schema: z.ZodType) => ({
  200: { description, types: { 'application/json': schema } },
});
const jwkSet = plain(
  'A JWK Set.',
  z.object({ keys: z.array(z.object({ kty: z.string(), kid: z.string() })) }),
);
const metadata = z.object({ issuer: z.url(), token_endpoint: z.url(), jwks_uri: z.url() });
const tokenRequest = z.object({
  grant_type: z.literal('client_credentials'),
  resource: z.url().describe('The service that the token is for.'),
  scope: z.string().optional().describe('Names with spaces between them. Default: all on offer.'),
  client_assertion_type: z.literal(CLIENT_ASSERTION_TYPE),
  client_assertion: z.string().describe("A JWT signed with the passport's key. It works once."),
  client_id: z.string().optional().describe("The passport's id."),
});
const tokenReply = z.object({
  access_token: z.string(),
  token_type: z.literal('Bearer'),
  expires_in: z.int(),
  scope: z.string().optional(),
});

export async function oauthRoutes(services: Services): Promise<Route[]> {
  const issuer = await openIssuer(services);
  const discovery = (path: string) =>
    route({
      ...OAUTH,
      method: 'GET',
      path,
      summary: 'Where OAuth clients find the token endpoint and the keys',
      replies: plain('The metadata of RFC 8414.', metadata),
      handle: async ({ context }) => sendJson(context, 200, await issuer.metadata()),
    });

  return [
    discovery('/.well-known/oauth-authorization-server'),
    discovery('/.well-known/openid-configuration'),
    route({
      ...OAUTH,
      method: 'POST',
      path: '/oauth/token',
      audit: { event: 'token' },
      summary: "Trade proof of a passport's key for an access token to one resource",
      body: tokenRequest,
      readsOwnBody: true,
      replies: plain('An access token of RFC 9068.', tokenReply),
      errors: [
        'OAUTH_INVALID_REQUEST',
        'OAUTH_UNSUPPORTED_GRANT_TYPE',
        'OAUTH_INVALID_CLIENT',
        'OAUTH_INVALID_TARGET',
        'OAUTH_INVALID_SCOPE',
      ],
      async handle({ context }) {
        const form = context.is('urlencoded') ? await readFormOrJson(context) : undefined;
        const { audit } = context.state;
        if (audit) audit.facts = { claimed: claimedClient(form) };
        const { reply, tokenId } = await issuer.token(form, { address: context.state.address });
        context.state.tokenId = tokenId;
        context.state.audit &&= tokenNote(reply.access_token);
        sendJson(context, 200, reply);
      },
    }),
    route({
      ...OAUTH,
      method: 'GET',
      path: '/oauth/authorize',
      summary: 'Always refuses: discovery names it only because some clients require one',
      replies: {},
      errors: ['OAUTH_UNSUPPORTED_RESPONSE_TYPE'],
      handle() {
        const message = 'Signing in with a browser is not supported. Use client_credentials.';
        throw new IdclawError('OAUTH_UNSUPPORTED_RESPONSE_TYPE', message);
      },
    }),
    route({
      ...OAUTH,
      method: 'GET',
      path: '/.well-known/jwks.json',
      summary: 'The keys that verify access tokens',
      replies: jwkSet,
      handle: async ({ context }) => sendJson(context, 200, await issuer.jwks()),
    }),
    route({
      ...OPEN,
      method: 'GET',
      path: '/token/{tokenId}/jwks.json',
      summary: "The keys of a passport's owner, or none if the passport could not log in",
      replies: jwkSet,
      errors: ['TOKEN_NOT_FOUND'],
      handle: async ({ context, params }) =>
        sendJson(context, 200, await issuer.passportJwks(params.tokenId.toLowerCase())),
    }),
  ];
}
