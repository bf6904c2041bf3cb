import { listsAdminRoute } from '@idclaw/rodit-passport';
import { z } from 'zod';
import type { StoredInvitation } from '../ledger/invitations.js';
import { type Call, requireDeposit } from './call.js';
import { checkMetadata, newTokenArguments, refuseServerMark, requireFreeId } from './new-token.js';
import { panic } from './panic.js';
import { readArguments } from './read-arguments.js';
import { requireIssuerSignature, requireOperator } from './roles.js';

const MAX_UNUSED = 10_000;
const LAST_MOMENT = Date.UTC(9999, 11, 31);

const inviteArguments = newTokenArguments.extend({
  hash: z.string().regex(/^[0-9a-f]{64}$/, 'Expected SHA-256 in hex'),
  expires_at: z.int().positive().max(LAST_MOMENT),
});
const oneId = z.object({ token_id: z.string() });

export function invite(call: Call): void {
  requireOperator(call, 'invite');
  requireDeposit(call, 0n);
  const { ledger, callerId: by } = call;
  const { token_id: tokenId, metadata, hash, ...args } = readArguments(inviteArguments, call.args);
  const createdAt = Date.now();
  requireFreeId(ledger, tokenId);
  checkMetadata(metadata);
  refuseServerMark(metadata);
  requireIssuerSignature(ledger, tokenId, metadata);
  if (ledger.invitations.withHash(hash)) panic('Another invitation has this secret.');
  if (ledger.invitations.countUnused(createdAt) >= MAX_UNUSED) {
    panic(`There are ${MAX_UNUSED} unused invitations. Withdraw some.`);
  }
  ledger.invitations.add({ tokenId, hash, metadata, createdAt, expiresAt: args.expires_at });
  ledger.acts.push({ kind: 'invite', by, tokenId, isAdmin: listsAdminRoute(metadata) });
}

function requireUnused(call: Call): StoredInvitation {
  requireDeposit(call, 0n);
  const { token_id } = readArguments(oneId, call.args);
  const invitation = call.ledger.invitations.forToken(token_id);
  if (!invitation) panic('No invitation has this id.');
  if (invitation.state === 'used') panic('The invitation was used. Revoke its passport instead.');
  return invitation;
}

export function withdrawInvitation(call: Call): void {
  requireOperator(call, 'withdraw an invitation');
  const { tokenId, state } = requireUnused(call);
  if (state === 'withdrawn') return;
  call.ledger.invitations.setState(tokenId, 'withdrawn');
  call.ledger.acts.push({ kind: 'withdraw', by: call.callerId, tokenId });
}

export function reopenInvitation(call: Call): void {
  requireOperator(call, 'reopen an invitation');
  const { tokenId, state } = requireUnused(call);
  if (state === 'withdrawn') panic('The invitation was withdrawn. Make a new one.');
  if (state === 'open') return;
  call.ledger.invitations.setState(tokenId, 'open');
  call.ledger.acts.push({ kind: 'reopen', by: call.callerId, tokenId });
}
