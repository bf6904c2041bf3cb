import { CHANGES } from '../contract/changes.js';
import { CONTRACT_ID } from '../contract/contract-id.js';
import { OutOfGas, Panic } from '../contract/panic.js';
import { VIEWS } from '../contract/views.js';
import type { Permission } from '../ledger/accounts.js';
import { NONCES_PER_BLOCK } from '../ledger/chain.js';
import type { Ledger } from '../ledger/ledger.js';
import { ActionFailure, executionFailure } from './action-failure.js';
import type { Transaction } from './decode.js';
import { pay, requireAccount } from './pay.js';
import type { Action } from './read-actions.js';

const MAX_KEYS = 16;
/** A rotation needs two. An account can have that many whatever its sponsor's other ones hold. */
const FREE_KEYS = 2;
const KEY_BYTES_PER_SPONSOR = 64 * 1024;
/** Less than a query may return, since a transaction has up to 100 calls and its result is stored. */
const MAX_VIEW_BYTES = 8 * 1024;

type FunctionCall = Extract<Action, { FunctionCall: unknown }>['FunctionCall'];

function runMethod(ledger: Ledger, callerId: string, call: FunctionCall): string {
  const args = Buffer.from(call.args, 'base64');
  const deposit = BigInt(call.deposit);
  const view = VIEWS.get(call.method_name);
  if (view) {
    if (deposit > 0n) throw new Panic(`${call.method_name} takes no deposit.`);
    return Buffer.from(JSON.stringify(view(ledger, args, MAX_VIEW_BYTES))).toString('base64');
  }
  const change = CHANGES.get(call.method_name);
  if (!change) {
    throw new ActionFailure({ FunctionCallError: { MethodResolveError: 'MethodNotFound' } });
  }
  pay(ledger, callerId, CONTRACT_ID, deposit);
  const payOut = (receiverId: string, amount: bigint) => {
    if (amount > 0n) pay(ledger, CONTRACT_ID, receiverId, amount);
  };
  change({ ledger, callerId, args, deposit, pay: payOut });
  return '';
}

function callFunction(ledger: Ledger, { signerId, receiverId }: Transaction, call: FunctionCall) {
  requireAccount(ledger, receiverId);
  if (receiverId !== CONTRACT_ID) {
    const CompilationError = { CodeDoesNotExist: { account_id: receiverId } };
    throw new ActionFailure({ FunctionCallError: { CompilationError } });
  }
  try {
    return runMethod(ledger, signerId, call);
  } catch (error) {
    if (error instanceof OutOfGas) {
      throw executionFailure('Exceeded the gas for a view inside a transaction. Send a query.');
    }
    if (!(error instanceof Panic)) throw error;
    throw executionFailure(`Smart contract panicked: ${error.message}`);
  }
}

function ownAccount({ signerId, receiverId }: Transaction): string {
  if (signerId === receiverId) return signerId;
  throw new ActionFailure({ ActorNoPermission: { account_id: receiverId, actor_id: signerId } });
}

function addKey(ledger: Ledger, account_id: string, public_key: string, permission: Permission) {
  const { accounts, chain } = ledger;
  if (accounts.findKey(account_id, public_key)) {
    throw new ActionFailure({ AddKeyAlreadyExists: { account_id, public_key } });
  }
  const held = accounts.keysOf(account_id).length;
  if (held >= MAX_KEYS) {
    throw executionFailure(`An account has at most ${MAX_KEYS} keys. Delete one first.`);
  }
  const nonce = chain.head().height * NONCES_PER_BLOCK;
  accounts.putKey(account_id, { publicKey: public_key, nonce, permission });

  if (permission === 'FullAccess' && held < FREE_KEYS) return;
  const { sponsorId } = requireAccount(ledger, account_id);
  if (accounts.keyBytesSponsoredBy(sponsorId) > KEY_BYTES_PER_SPONSOR) {
    throw executionFailure(
      `The accounts funded from ${sponsorId} hold 64 KiB of keys. Delete some.`,
    );
  }
}

function deleteKey({ accounts }: Ledger, account_id: string, public_key: string): void {
  if (!accounts.findKey(account_id, public_key)) {
    throw new ActionFailure({ DeleteKeyDoesNotExist: { account_id, public_key } });
  }
  accounts.deleteKey(account_id, public_key);
}

/** Applies one action and gives its return value in base64, or throws an `ActionFailure`. */
export function applyAction(ledger: Ledger, transaction: Transaction, action: Action): string {
  if ('FunctionCall' in action) return callFunction(ledger, transaction, action.FunctionCall);
  const { signerId: by, receiverId } = transaction;
  if ('Transfer' in action) {
    pay(ledger, by, receiverId, BigInt(action.Transfer.deposit));
    ledger.acts.push({ kind: 'fund', by, receiverId, yocto: action.Transfer.deposit });
  } else if ('AddKey' in action) {
    const { public_key, access_key } = action.AddKey;
    addKey(ledger, ownAccount(transaction), public_key, access_key.permission);
    ledger.acts.push({ kind: 'add-key', by });
  } else {
    deleteKey(ledger, ownAccount(transaction), action.DeleteKey.public_key);
    ledger.acts.push({ kind: 'delete-key', by });
  }
  return '';
}
