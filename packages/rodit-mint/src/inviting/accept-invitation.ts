import { IdclawError } from '@idclaw/error-envelope';
import { encodeBase64Url } from '@idclaw/near-keys';
import type { Client, InvitationInfo } from '@idclaw/rodit-login-client';
import { isTokenId, LOCAL_CONTRACT_ID, readPassport, redemptionText } from '@idclaw/rodit-passport';
import type { Enrolment } from '../buying/enrol.js';
import { requireUnexpired } from '../buying/expiry.js';
import type { Invitation } from './invitation-text.js';
import { invitationRefusal } from './refusals.js';

export interface Acceptance {
  invitation: Invitation;
  /** A client of the invitation's `url`. */
  server: Pick<Required<Client>, 'inspectInvitation' | 'redeemInvitation'>;
  /**
   * Gives the account that gets the passport, once its key is on disk. If the invitation has an
   * `ownerAccountId`, it was used: give the key of an earlier run, or nothing.
   */
  ownerFor(offer: InvitationInfo): Promise<{ accountId: string } | undefined>;
}

const unusableReply = () =>
  new IdclawError('SERVER_REPLY_INVALID', "The server's answer is not about this invitation.");

/**
 * Exchanges an invitation for its passport. Called again with the same owner, it gives the same
 * passport. For any other owner, and after its end, the invitation is `INVITATION_INVALID`.
 *
 * @example
 * const invitation = parseInvitation(text);
 * const server = createClient({ baseUrl: invitation.url });
 * const { passport } = await acceptInvitation({ invitation, server, ownerFor: async () => key });
 */
export async function acceptInvitation(acceptance: Acceptance): Promise<Enrolment> {
  const { invitation, server } = acceptance;
  const invitationKey = encodeBase64Url(invitation.signer.publicKey);
  const offer = await server.inspectInvitation({ invitationKey });
  if (!isTokenId(offer.tokenId) || typeof offer.name !== 'string') throw unusableReply();
  const ownerAccountId = (await acceptance.ownerFor(offer))?.accountId;
  if (!ownerAccountId) throw invitationRefusal('used');

  const signature = encodeBase64Url(await invitation.signer.sign(redemptionText(ownerAccountId)));
  const reply = await server.redeemInvitation({ invitationKey, ownerAccountId, signature });
  const { tokenId: token_id, metadata } = reply;
  if (token_id !== offer.tokenId || reply.ownerAccountId !== ownerAccountId) throw unusableReply();
  const passport = readPassport({ token_id, owner_id: ownerAccountId, metadata });
  requireUnexpired(passport, LOCAL_CONTRACT_ID);
  return { passport, isNew: reply.isNew === true };
}
