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

export function lookUp({ outcomes }: Ledger, params: unknown): Outcome {
  const { tx_hash } = readParams(lookUpParams, named(params, 'tx_hash', 'sender_account_id'));
  const outcome = outcomes.find(tx_hash);
  if (outcome) return outcome;
  const info = { requested_transaction_hash: tx_hash };
  throw handlerError('UNKNOWN_TRANSACTION', info, `Transaction ${tx_hash} doesn't exist`);
}
