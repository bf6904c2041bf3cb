import { connectRpc } from '@idclaw/near-registry';
import { createInvitationDesk } from '@idclaw/rodit-mint';
import { z } from 'zod';
import { type Route, route } from '../http/route.js';
import { members } from '../observe/audit-entries.js';
import type { Services } from '../wiring/services.js';
import { texts } from './shapes.js';

const shown = z.object({
  invitationKey: z.string().describe("The invitation's one-time public key, in base64url."),
});

const proof = shown.extend({
  ownerAccountId: z.string().describe('The implicit account that gets the passport.'),
  signature: z
    .string()
    .describe('Of `idclaw-invitation-v1:<ownerAccountId>`, by that key, in base64url.'),
});

const offer = texts('tokenId', 'name').extend({
  expiresAt: z.iso.datetime(),
  ownerAccountId: z.string().nullable().describe('Who used it. Null until then.'),
});

const redemption = texts('tokenId', 'ownerAccountId').extend({
  metadata: z.record(z.string(), z.string()),
  isNew: z.boolean().describe('False if an earlier request for this owner minted it.'),
});

const errors: Route['errors'] = [
  'INVALID_PARAMETER',
  'INVITATION_INVALID',
  'LOCAL_REGISTRY_ONLY',
  'SERVICE_UNAVAILABLE',
];

export function invitationRoutes({
  registry,
  local,
  settings,
  url,
  proxiedFetch,
}: Services): Route[] {
  const rpc = connectRpc({
    rpcUrls: local ? [`${url}/rpc`] : settings.NEAR_RPC_URL,
    fetch: local?.fetch ?? proxiedFetch(settings.NEAR_RPC_URL),
    timeoutMs: settings.NEAR_RPC_TIMEOUT,
  });
  const desk = createInvitationDesk({
    contractId: registry.contractId,
    rpc,
    // Another instance holds the ledger, so this one may remember that the id was free.
    onRedeemed: local ? undefined : registry.clearCache,
  });
  return [
    route({
      method: 'POST',
      path: '/api/invitations/inspect',
      access: 'public',
      tag: 'Enrolment',
      summary: 'What an invitation gives',
      body: shown,
      replies: { 200: offer },
      errors,
      handle: ({ body }) => desk.inspect(body),
    }),
    route({
      method: 'POST',
      path: '/api/invitations/redeem',
      access: 'public',
      // The ledger records the enrolment. This adds the address, and the attempts that fail.
      audit: { event: 'invitation', facts: members('tokenId', 'ownerAccountId', 'isNew') },
      tag: 'Enrolment',
      summary: 'Exchange an invitation for its passport',
      description: 'It works for one owner, who can safely send it again.',
      body: proof,
      replies: { 200: redemption },
      errors,
      handle: ({ body }) => desk.redeem(body),
    }),
  ];
}
