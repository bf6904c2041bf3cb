import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { invitationHash, type Passport, readPassport } from '@idclaw/rodit-passport';
import {
  callAsOperator,
  type Issuing,
  type Operation,
  requireLocalRegistry,
  signNewPassport,
} from '../issuing/operate.js';
import { formatInvitation, serverUrlOf } from './invitation-text.js';

const DAY_MS = 86_400_000;

export interface Inviting extends Operation, Issuing {
  /** The server's URL, as the newcomer reaches it. */
  url: string;
  /** Unix milliseconds. Default: in a day. It never outlasts its passport. */
  expiresAt?: number;
}

/**
 * Signs a passport that the local registry mints for whoever first shows the invitation. The text
 * is the only copy of its secret. A passport's length of time counts from now.
 *
 * @example
 * const terms = { dn: { nameNotSharedWithFamily: 'Remote' } };
 * const { invitation } = await invite({ chain, operator, issuer, server, url, terms });
 */
export async function invite(
  inviting: Inviting,
): Promise<{ invitation: string; url: string; expiresAt: number; passport: Passport }> {
  requireLocalRegistry(inviting.chain.registry.contractId, 'make invitations');
  const url = serverUrlOf(inviting.url.trim());
  if (!url) throw new TypeError("The server's URL must be http or https, with no user or query.");
  const { tokenId: token_id, metadata } = await signNewPassport(inviting);
  const passport = readPassport({
    token_id,
    owner_id: '',
    metadata: { ...metadata, serviceprovider_signature: '' },
  });
  const wanted = inviting.expiresAt ?? Date.now() + DAY_MS;
  const expiresAt = Math.min(wanted, passport.notAfter ?? wanted);
  const seed = randomSeed();
  const hash = invitationHash(signerFromSeed(seed).publicKey);
  const args = { token_id, metadata, hash, expires_at: expiresAt };
  await callAsOperator(inviting, 'idclaw_invite', args);
  return { invitation: formatInvitation(url, seed), url, expiresAt, passport };
}

/**
 * Ends an unused invitation permanently. It is named by the id of the passport that it would give.
 *
 * @example
 * await withdrawInvitation({ chain, operator, tokenId });
 */
export async function withdrawInvitation(change: Operation & { tokenId: string }): Promise<void> {
  requireLocalRegistry(change.chain.registry.contractId, 'withdraw invitations');
  await callAsOperator(change, 'idclaw_withdraw_invitation', { token_id: change.tokenId });
}

/**
 * Lets an invitation work again that a restore has put on hold.
 *
 * @example
 * await reopenInvitation({ chain, operator, tokenId });
 */
export async function reopenInvitation(change: Operation & { tokenId: string }): Promise<void> {
  requireLocalRegistry(change.chain.registry.contractId, 'reopen invitations');
  await callAsOperator(change, 'idclaw_reopen_invitation', { token_id: change.tokenId });
}
