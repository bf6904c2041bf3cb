import { resolveApiDid, resolveDid, roditDid, webDid } from '@idclaw/did-rodit';
import { z } from 'zod';
import { sendJson } from '../http/reply.js';
import { type Route, route } from '../http/route.js';
import type { Services } from '../wiring/services.js';
import { anyObject } from './shapes.js';

// Pasted into a URL as it is, a did:web would lose the `%3A` before its port to decoding.
const PASTED_WEB_DID = /^did=(did:web:[\w.-]+%3A\d+:token:\w+)$/i;

const didDocument = z.object({
  '@context': z.array(z.union([z.string(), anyObject])),
  id: z.string(),
  alsoKnownAs: z.array(z.string()),
  controller: z.string(),
  verificationMethod: z.array(
    z.object({ id: z.string(), type: z.string(), controller: z.string() }),
  ),
  authentication: z.array(z.string()),
  assertionMethod: z.array(z.string()),
  service: z.array(z.object({ id: z.string(), type: z.string() })),
});

export function didRoutes({ registry, url: origin }: Services): Route[] {
  const shared = {
    method: 'GET',
    tag: 'DID',
    replies: { 200: didDocument },
    errors: ['INVALID_DID', 'DID_NOT_FOUND', 'DID_RESOLUTION_FAILED'],
  } satisfies Partial<Route>;
  const byWebDid = (path: `${string}{tokenId}` | `${string}{tokenId}/did.json`) =>
    route({
      ...shared,
      path,
      access: 'session',
      summary: "A passport's did:web document",
      handle: ({ params }) => resolveApiDid(webDid(params.tokenId, origin), { registry, origin }),
    });

  return [
    route({
      ...shared,
      path: '/.well-known/did/rodit/{tokenId}',
      access: 'session',
      summary: "A passport's did:rodit document",
      handle: ({ params }) => resolveApiDid(roditDid(params.tokenId), { registry, origin }),
    }),
    route({
      ...shared,
      path: '/.well-known/did/resolve',
      access: 'session',
      summary: "Resolve a did:rodit, or a did:web of this server's host",
      // A missing or repeated one is no DID, and is refused as such.
      query: z.object({ did: z.string().catch('').describe('Percent-encoded. Required.') }),
      handle({ context, query }) {
        const pasted = PASTED_WEB_DID.exec(context.querystring)?.[1];
        return resolveApiDid(pasted ?? query.did, { registry, origin });
      },
    }),
    byWebDid('/.well-known/did/web/token/{tokenId}'),
    byWebDid('/.well-known/did/web/token/{tokenId}/did.json'),
    route({
      ...shared,
      path: '/token/{tokenId}/did.json',
      access: 'public',
      summary: 'The document in the shape of DID Core, where did:web resolvers look for it',
      replies: {
        200: { description: 'The document.', types: { 'application/json': didDocument } },
      },
      async handle({ context, params }) {
        const options = { registry: registry.anonymous, origin };
        const document = await resolveDid(webDid(params.tokenId, origin), options);
        context.set('Access-Control-Allow-Origin', '*');
        sendJson(context, 200, document);
      },
    }),
  ];
}
