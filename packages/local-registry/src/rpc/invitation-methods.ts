import { decodeBase64, ed25519, implicitAccountKey } from '@idclaw/near-keys';
import { invitationHash, listsAdminRoute, parseDn, redemptionText } from '@idclaw/rodit-passport';
import { z } from 'zod';
import type { StoredInvitation } from '../ledger/invitations.js';
import type { Ledger } from '../ledger/ledger.js';
import { openEmptyAccount } from '../ledger/open-account.js';
import { readParams } from './rpc-error.js';

const lookUpParams = z.object({ invitation_key: z.string().max(64) });
const redeemParams = lookUpParams.extend({
  owner_id: z.string().max(64),
  signature: z.string().max(128),
});

const UNKNOWN = { state: 'unknown' };

function find({ invitations }: Ledger, text: string) {
  const key = decodeBase64(text);
  const invitation = key && invitations.withHash(invitationHash(key));
  return invitation && { key, invitation };
}

function viewOf({ tokenId, metadata, expiresAt, state, ownerId }: StoredInvitation) {
  const isOver = (state === 'open' || state === 'held') && expiresAt <= Date.now();
  return {
    state: isOver ? 'expired' : state,
    token_id: tokenId,
    name: parseDn(metadata.userselected_dn)?.nameNotSharedWithFamily ?? '',
    expires_at: expiresAt,
    owner_id: ownerId || null,
  };
}

/** Only an invitation's holder knows its public key, since the ledger has just the hash. */
export function lookUpInvitation(ledger: Ledger, params: unknown): object {
  const found = find(ledger, readParams(lookUpParams, params).invitation_key);
  return found ? viewOf(found.invitation) : UNKNOWN;
}

/**
 * Spends an invitation and mints its passport, both or neither. It is no transaction, because the
 * newcomer has no account yet. The signature names the owner, so nobody on the way can use it.
 */
export function redeemInvitation(ledger: Ledger, params: unknown, onApplied: () => void): object {
  const { invitation_key, owner_id: ownerId, signature } = readParams(redeemParams, params);
  const found = find(ledger, invitation_key);
  const [ownerKey, proof] = [implicitAccountKey(ownerId), decodeBase64(signature)];
  if (!found || !ownerKey || !proof) return UNKNOWN;
  if (!ed25519.verify(proof, redemptionText(ownerId), found.key)) return UNKNOWN;

  const { tokenId, metadata } = found.invitation;
  const current = () => viewOf(ledger.invitations.forToken(tokenId) ?? found.invitation);
  const is_new = ledger.atomically(() => {
    if (current().state !== 'open') return false;
    ledger.chain.advance();
    ledger.invitations.setState(tokenId, 'used', ownerId);
    openEmptyAccount(ledger, ownerId, ownerKey);
    ledger.tokens.mint({ token_id: tokenId, owner_id: ownerId, metadata });
    return true;
  });
  if (is_new) {
    ledger.acts.push({ kind: 'redeem', by: ownerId, tokenId, isAdmin: listsAdminRoute(metadata) });
    onApplied();
  }
  const view = current();
  const token = view.owner_id === ownerId ? ledger.tokens.find(tokenId) : undefined;
  return { ...view, is_new, token: token?.owner_id === ownerId ? token : null };
}
