import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, implicitAccountKey } from '@idclaw/near-keys';
import type { InvitationInfo, Redemption } from '@idclaw/rodit-login-client';
import { z } from 'zod';
import { requireLocalRegistry } from '../issuing/operate.js';
import { invitationRefusal } from './refusals.js';

const answerSchema = z.union([
  z.object({ state: z.enum(['unknown', 'expired', 'withdrawn', 'held']) }),
  z.object({
    state: z.enum(['open', 'used']),
    token_id: z.string(),
    name: z.string(),
    expires_at: z.number(),
    owner_id: z.string().nullable(),
    is_new: z.boolean().optional(),
    token: z.object({ metadata: z.record(z.string(), z.string()) }).nullish(),
  }),
]);

export interface InvitationDeskOptions {
  contractId: string;
  /** Sends a JSON-RPC request to the registry, as `connectRpc` in near-registry does. */
  rpc(method: string, params: object): Promise<unknown>;
  /** Called when a passport has been minted, before the answer. */
  onRedeemed?(): void;
}

export interface InvitationDesk {
  /** Answers `POST /api/invitations/inspect`. */
  inspect(body: Record<string, unknown>): Promise<InvitationInfo>;
  /** Answers `POST /api/invitations/redeem`. */
  redeem(body: Record<string, unknown>): Promise<Redemption>;
}

const invalid = (parameter: string, wanted: string) =>
  new IdclawError('INVALID_PARAMETER', `${parameter} must be ${wanted}.`, {
    details: { parameter },
  });

function requireBytes(body: Record<string, unknown>, name: string, length: number): string {
  const text = body[name];
  const fits = typeof text === 'string' && text.length <= 2 * length;
  if (fits && decodeBase64(text)?.length === length) return text;
  throw invalid(name, `${length} bytes in base64url`);
}

/**
 * Sets up the side that takes invitations. The ledger decides, so every instance agrees, and no
 * loss of the store can bring a used one back.
 *
 * @example
 * const desk = createInvitationDesk({ contractId, rpc: connectRpc({ rpcUrls }) });
 * const { tokenId } = await desk.redeem(body);
 */
export function createInvitationDesk(options: InvitationDeskOptions): InvitationDesk {
  const { contractId, rpc, onRedeemed } = options;

  function keyIn(body: Record<string, unknown>): string {
    requireLocalRegistry(contractId, 'take invitations');
    return requireBytes(body, 'invitationKey', 32);
  }

  async function ask(method: string, params: object) {
    const { data } = answerSchema.safeParse(await rpc(method, params));
    if (!data) throw new IdclawError('SERVICE_UNAVAILABLE', 'The registry gave no usable answer.');
    if (!('token_id' in data)) throw invitationRefusal(data.state);
    return data;
  }

  return {
    async inspect(body) {
      const found = await ask('idclaw_invitation', { invitation_key: keyIn(body) });
      return {
        tokenId: found.token_id,
        name: found.name,
        expiresAt: new Date(found.expires_at).toISOString(),
        ownerAccountId: found.owner_id,
      };
    },

    async redeem(body) {
      const invitation_key = keyIn(body);
      const { ownerAccountId: owner_id } = body;
      if (typeof owner_id !== 'string' || !implicitAccountKey(owner_id)) {
        throw invalid('ownerAccountId', 'an implicit account: 64 hex digits');
      }
      const params = { invitation_key, owner_id, signature: requireBytes(body, 'signature', 64) };
      const { token_id: tokenId, token, is_new } = await ask('idclaw_redeem_invitation', params);
      if (!token) throw invitationRefusal('used');
      if (is_new) onRedeemed?.();
      return { tokenId, ownerAccountId: owner_id, metadata: token.metadata, isNew: !!is_new };
    },
  };
}
