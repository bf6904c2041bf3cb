import { implicitAccountKey } from '@idclaw/near-keys';
import type { Ledger } from '../ledger/ledger.js';
import type { StoredToken } from '../ledger/tokens.js';
import { panic } from './panic.js';

/** A call of a changing method. Its deposit is already in the contract's account. */
export interface Call {
  ledger: Ledger;
  callerId: string;
  args: Uint8Array;
  deposit: bigint;
  /** Pays out of the contract's account. */
  pay(receiverId: string, amount: bigint): void;
}

export function requireDeposit({ deposit }: Call, wanted: bigint): void {
  if (deposit !== wanted) panic(`The deposit must be exactly ${wanted} yoctoNEAR, not ${deposit}.`);
}

export function requireToken({ ledger }: Call, tokenId: string): StoredToken {
  return ledger.tokens.find(tokenId) ?? panic('No token has this id.');
}

/** Named accounts cannot be made here, so a passport given to an unknown one would be lost. */
export function requireReachable({ ledger }: Call, ownerId: string): void {
  if (implicitAccountKey(ownerId) || ledger.accounts.keysOf(ownerId).length > 0) return;
  panic(`Nobody holds the account ${ownerId} here. Name an implicit account: 64 hex digits.`);
}
