import { z } from 'zod';
import { accountId } from '../contract/read-arguments.js';
import type { Ledger } from '../ledger/ledger.js';
import type { Outcome } from '../ledger/outcomes.js';
import { submitTransaction } from '../transactions/submit.js';
import { base64Bytes, named } from './params.js';
import { handlerError, readParams } from './rpc-error.js';

const sendParams = z.object({ signed_tx_base64: base64Bytes });
const lookUpParams = z.object({
  tx_hash: z.string().regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/, 'Expected a hash in base58'),
  sender_account_id: accountId,
});

/** A transaction runs in one step here, so it has no receipts. */
export function outcomeView({ transaction, status, blockHash }: Outcome) {
  return {
    final_execution_status: 'FINAL',
    status,
    transaction,
    transaction_outcome: {
      id: transaction.hash,
      block_hash: blockHash,
      proof: [],
      outcome: {
        executor_id: transaction.signer_id,
        status,
        gas_burnt: 0,
        tokens_burnt: '0',
        logs: [],
        receipt_ids: [],
      },
    },
    receipts_outcome: [],
  };
}

export function send(ledger: Ledger, params: unknown, onApplied: () => void): Outcome {
  const { signed_tx_base64: bytes } = readParams(sendParams, named(params, 'signed_tx_base64'));
  const { outcome, isNew } = submitTransaction(ledger, bytes);
  if (isNew && 'SuccessValue' in outcome.status) onApplied();
  return outcome;
}

/** A sender can tell by its nonce when it has pushed out an outcome itself, but not when others have. */
function othersMayHavePushedOut({ accounts, outcomes }: Ledger, senderId: string): boolean {
  const sponsorId = accounts.find(senderId)?.sponsorId;
  if (sponsorId === undefined || !outcomes.hasOverflowed(sponsorId)) return false;
  return accounts.countSponsoredBy(sponsorId) > 1;
}

export function lookUp(ledger: Ledger, params: unknown): Outcome {
  const asked = named(params, 'tx_hash', 'sender_account_id');
  const { tx_hash, sender_account_id } = readParams(lookUpParams, asked);
  const outcome = ledger.outcomes.find(tx_hash);
  if (outcome) return outcome;
  // A client takes "unknown" as proof that it has not paid.
  if (othersMayHavePushedOut(ledger, sender_account_id)) {
    throw handlerError('TIMEOUT_ERROR', {}, 'Timeout');
  }
  const info = { requested_transaction_hash: tx_hash };
  throw handlerError('UNKNOWN_TRANSACTION', info, `Transaction ${tx_hash} doesn't exist`);
}
