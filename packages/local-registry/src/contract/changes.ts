import { z } from 'zod';
import type { StoredToken } from '../ledger/tokens.js';
import { type Call, requireDeposit, requireReachable } from './call.js';
import { mint } from './mint.js';
import { panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';

const TRANSFER_DEPOSIT = 10n ** 22n;

const burnArguments = z.object({ token_id: z.string() });
const transferArguments = burnArguments.extend({
  receiver_id: accountId,
  memo: z.string().nullish(),
});

function requireToken({ ledger }: Call, tokenId: string): StoredToken {
  return ledger.tokens.find(tokenId) ?? panic('No token has this id.');
}

function transfer(call: Call): void {
  const { token_id, receiver_id } = readArguments(transferArguments, call.args);
  requireDeposit(call, TRANSFER_DEPOSIT);
  const { owner_id } = requireToken(call, token_id);
  if (owner_id !== call.callerId) panic('Only its owner may transfer a token.');
  if (owner_id === receiver_id) panic('The receiver owns this token already.');
  requireReachable(call, receiver_id);
  call.ledger.tokens.transfer(token_id, receiver_id);
}

function burn(call: Call): void {
  const { token_id } = readArguments(burnArguments, call.args);
  requireDeposit(call, 1n);
  const { operatorId } = call.ledger.chain.genesis();
  if (call.callerId !== operatorId) panic('Only the operator may burn a token.');
  requireToken(call, token_id);
  call.ledger.tokens.burn(token_id);
}

export const CHANGES: ReadonlyMap<string, (call: Call) => void> = new Map([
  ['rodit_mint', mint],
  ['rodit_transfer', transfer],
  ['rodit_burn', burn],
]);
