import type { AccessKey } from '../ledger/accounts.js';
import { NONCES_PER_BLOCK } from '../ledger/chain.js';
import type { Ledger } from '../ledger/ledger.js';
import { invalidTransaction } from '../rpc/rpc-error.js';
import type { Transaction } from './decode.js';
import type { Action } from './read-actions.js';

function depositOf(action: Action): bigint {
  if ('Transfer' in action) return BigInt(action.Transfer.deposit);
  return 'FunctionCall' in action ? BigInt(action.FunctionCall.deposit) : 0n;
}

function checkNonce({ chain }: Ledger, key: AccessKey, nonce: bigint): void {
  const tx_nonce = Number(nonce);
  const upper_bound = (chain.head().height + 1) * NONCES_PER_BLOCK;
  if (nonce <= key.nonce) {
    throw invalidTransaction({ InvalidNonce: { tx_nonce, ak_nonce: key.nonce } });
  }
  if (nonce >= upper_bound) throw invalidTransaction({ NonceTooLarge: { tx_nonce, upper_bound } });
}

/** Checks that the signer may send this transaction now, and gives the key that it uses. */
export function admit(ledger: Ledger, transaction: Transaction): AccessKey {
  const { signerId: signer_id, publicKey: public_key } = transaction;
  // This is what keeps out a transaction that was signed for NEAR or for another ledger.
  if (!ledger.chain.hasBlock(transaction.blockHash)) throw invalidTransaction('Expired');

  const signer = ledger.accounts.find(signer_id);
  if (!signer) throw invalidTransaction({ SignerDoesNotExist: { signer_id } });
  const key = ledger.accounts.findKey(signer_id, public_key);
  if (!key) {
    const AccessKeyNotFound = { account_id: signer_id, public_key };
    throw invalidTransaction({ InvalidAccessKeyError: { AccessKeyNotFound } });
  }
  if (key.permission !== 'FullAccess') {
    throw invalidTransaction({ InvalidAccessKeyError: 'RequiresFullAccess' });
  }
  checkNonce(ledger, key, transaction.nonce);

  const cost = transaction.actions.reduce((sum, action) => sum + depositOf(action), 0n);
  if (cost > signer.balance) {
    const NotEnoughBalance = { signer_id, balance: String(signer.balance), cost: String(cost) };
    throw invalidTransaction({ NotEnoughBalance });
  }
  return key;
}
