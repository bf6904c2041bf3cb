import type { Ledger } from '../ledger/ledger.js';
import type { Outcome } from '../ledger/outcomes.js';
import { ActionFailure } from './action-failure.js';
import { admit } from './admit.js';
import { applyAction } from './apply-action.js';
import { decodeAndVerify, type Transaction } from './decode.js';
import { requireAccount } from './pay.js';

function applyAll(ledger: Ledger, transaction: Transaction): Outcome['status'] {
  let index = 0;
  try {
    return ledger.atomically(() => {
      let SuccessValue = '';
      for (const action of transaction.actions) {
        SuccessValue = applyAction(ledger, transaction, action);
        index += 1;
      }
      return { SuccessValue };
    });
  } catch (error) {
    if (!(error instanceof ActionFailure)) throw error;
    return { Failure: { ActionError: { index, kind: error.kind } } };
  }
}

function transactionView(transaction: Transaction) {
  return {
    hash: transaction.hash,
    signer_id: transaction.signerId,
    public_key: transaction.publicKey,
    nonce: Number(transaction.nonce),
    receiver_id: transaction.receiverId,
    actions: transaction.actions,
    signature: transaction.signature,
  };
}

/**
 * Takes a signed transaction, or finds that it was taken before. One whose actions fail still uses
 * up its nonce, as on NEAR, so that nobody can send it again when it would succeed.
 */
export function submitTransaction(
  ledger: Ledger,
  bytes: Uint8Array,
): { outcome: Outcome; isNew: boolean } {
  const transaction = decodeAndVerify(bytes);
  return ledger.atomically(() => {
    const earlier = ledger.outcomes.find(transaction.hash);
    if (earlier) return { outcome: earlier, isNew: false };

    const key = admit(ledger, transaction);
    ledger.accounts.putKey(transaction.signerId, { ...key, nonce: Number(transaction.nonce) });
    const blockHash = ledger.chain.advance().hash;
    const status = applyAll(ledger, transaction);
    const outcome = { transaction: transactionView(transaction), status, blockHash };
    ledger.outcomes.record(outcome, requireAccount(ledger, transaction.signerId).sponsorId);
    return { outcome, isNew: true };
  });
}
