import { z } from 'zod';
import { rename, renew } from './amend.js';
import { type Call, requireDeposit, requireReachable, requireToken } from './call.js';
import { invite, reopenInvitation, withdrawInvitation } from './invite.js';
import { mint } from './mint.js';
import { panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';
import { replaceIssuer, stageSignatures } from './replace-issuer.js';
import { requireOperator } from './roles.js';

const TRANSFER_DEPOSIT = 10n ** 22n;

const burnArguments = z.object({ token_id: z.string() });
const transferArguments = burnArguments.extend({
  receiver_id: accountId,
  memo: z.string().nullish(),
});

function transfer(call: Call): void {
  const { token_id, receiver_id } = readArguments(transferArguments, call.args);
  requireDeposit(call, TRANSFER_DEPOSIT);
  const { owner_id } = requireToken(call, token_id);
  if (owner_id !== call.callerId) panic('Only its owner may transfer a token.');
  if (owner_id === receiver_id) panic('The receiver owns this token already.');
  requireReachable(call, receiver_id);
  call.ledger.tokens.transfer(token_id, receiver_id);
  call.ledger.acts.push({
    kind: 'transfer',
    by: owner_id,
    tokenId: token_id,
    ownerId: receiver_id,
  });
}

function burn(call: Call): void {
  const { token_id } = readArguments(burnArguments, call.args);
  requireDeposit(call, 1n);
  requireOperator(call, 'burn a token');
  requireToken(call, token_id);
  call.ledger.tokens.burn(token_id);
  call.ledger.acts.push({ kind: 'burn', by: call.callerId, tokenId: token_id });
}

export const CHANGES: ReadonlyMap<string, (call: Call) => void> = new Map([
  ['rodit_mint', mint],
  ['rodit_transfer', transfer],
  ['rodit_burn', burn],
  ['idclaw_renew', renew],
  ['idclaw_rename', rename],
  ['idclaw_invite', invite],
  ['idclaw_withdraw_invitation', withdrawInvitation],
  ['idclaw_reopen_invitation', reopenInvitation],
  ['idclaw_stage_signatures', stageSignatures],
  ['idclaw_replace_issuer', replaceIssuer],
]);
