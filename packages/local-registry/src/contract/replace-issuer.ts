import { implicitAccountKey } from '@idclaw/near-keys';
import { isSignedByIssuer, termsOf } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { openEmptyAccount } from '../ledger/open-account.js';
import { type Call, requireDeposit, requireToken } from './call.js';
import { panic } from './panic.js';
import { accountId, readArguments } from './read-arguments.js';
import { requireOperator } from './roles.js';

const MAX_SIGNATURES = 500;
const PAUSE_MS = 15_000;

const replaceArguments = z.object({ issuer_id: accountId });
const stageArguments = replaceArguments.extend({
  signatures: z.array(z.tuple([z.string(), z.string().max(128)])).max(MAX_SIGNATURES),
  pause_minting: z.boolean().optional(),
});

function admitSuccessor(call: Call, issuerId: string): Uint8Array {
  requireDeposit(call, 0n);
  return (
    implicitAccountKey(issuerId) ??
    panic('An issuer needs an implicit account: its public key in hex.')
  );
}

/** Changes no passport. A signature that does not fit, as after a renewal, is left out. */
export function stageSignatures(call: Call): void {
  requireOperator(call, "replace the issuer's key");
  const { tokens, succession } = call.ledger;
  const { issuer_id, signatures, pause_minting } = readArguments(stageArguments, call.args);
  const key = admitSuccessor(call, issuer_id);
  for (const [tokenId, signature] of signatures) {
    const token = tokens.find(tokenId);
    if (token && isSignedByIssuer(termsOf(tokenId, token.metadata), signature, key)) {
      succession.stage(tokenId, issuer_id, signature);
    }
  }
  // Otherwise whoever holds the old key could stay one passport ahead, and never be replaced.
  if (pause_minting) succession.pauseMinting(Date.now() + PAUSE_MS);
}

/** The old key has no say, since a thief who holds it can give the root token away. */
export function replaceIssuer(call: Call): void {
  requireOperator(call, "replace the issuer's key");
  const { ledger, callerId: by } = call;
  const { issuer_id: ownerId } = readArguments(replaceArguments, call.args);
  const key = admitSuccessor(call, ownerId);
  const root = requireToken(call, ledger.chain.genesis().rootTokenId);
  if (!ledger.succession.isComplete(ownerId)) panic('The new key has not signed every passport.');
  ledger.succession.apply();
  openEmptyAccount(ledger, ownerId, key);
  ledger.tokens.transfer(root.token_id, ownerId);
  // Their terms carry the old key's signature, and may be a thief's.
  ledger.invitations.withdrawAll();
  ledger.acts.push({ kind: 'replace-issuer', by, ownerId, formerOwnerId: root.owner_id });
}
