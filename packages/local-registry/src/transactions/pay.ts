import { implicitAccountKey } from '@idclaw/near-keys';
import { CONTRACT_ID } from '../contract/contract-id.js';
import type { Account } from '../ledger/accounts.js';
import type { Ledger } from '../ledger/ledger.js';
import { openEmptyAccount } from '../ledger/open-account.js';
import { ActionFailure, executionFailure } from './action-failure.js';

/** Gas is free, so without this limit one yoctoNEAR, handed on, could open accounts without end. */
const MAX_ACCOUNTS_PER_SPONSOR = 1000;

export function requireAccount({ accounts }: Ledger, account_id: string): Account {
  const account = accounts.find(account_id);
  if (!account) throw new ActionFailure({ AccountDoesNotExist: { account_id } });
  return account;
}

function openImplicitAccount(ledger: Ledger, payerId: string, accountId: string, key: Uint8Array) {
  const { accounts, chain } = ledger;
  // The contract pays only the fee account that the issuer named.
  const isUnlimited = payerId === chain.genesis().operatorId || payerId === CONTRACT_ID;
  const sponsorId = isUnlimited ? accountId : requireAccount(ledger, payerId).sponsorId;
  if (accounts.countSponsoredBy(sponsorId) >= MAX_ACCOUNTS_PER_SPONSOR) {
    throw executionFailure(
      `Funds from ${sponsorId} have opened ${MAX_ACCOUNTS_PER_SPONSOR} accounts. Ask the operator to fund this one.`,
    );
  }
  openEmptyAccount(ledger, accountId, key, sponsorId);
}

/** Moves funds that the payer is known to have. Funds that reach an implicit account open it. */
export function pay(ledger: Ledger, payerId: string, receiverId: string, amount: bigint): void {
  const { accounts } = ledger;
  const key = implicitAccountKey(receiverId);
  if (key && !accounts.find(receiverId)) {
    if (amount === 0n) {
      throw new ActionFailure({ LackBalanceForState: { account_id: receiverId, amount: '1' } });
    }
    openImplicitAccount(ledger, payerId, receiverId, key);
  }
  accounts.setBalance(payerId, requireAccount(ledger, payerId).balance - amount);
  accounts.setBalance(receiverId, requireAccount(ledger, receiverId).balance + amount);
}
