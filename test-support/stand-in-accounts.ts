import { createHash } from 'node:crypto';
import { formatPublicKey } from '@idclaw/near-keys';
import { type Action, baseEncode, decodeSignedTransaction, PublicKey } from 'near-api-js';
import type { StandInContract } from './stand-in-contract.js';
import { Panic } from './stand-in-metadata.js';

export interface AccessKey {
  public_key: string;
  access_key: { nonce: number; permission: unknown };
}

interface Account {
  balance: bigint;
  keys: AccessKey[];
}

const TGAS = 10n ** 12n;
/** 0.001 NEAR a TGas. */
const GAS_PRICE = 10n ** 9n;
const BURNT_BY_CALL = 10n * TGAS;
const BURNT_BY_OTHERS = TGAS / 2n;

export const accessKey = (public_key: string, permission: unknown = 'FullAccess'): AccessKey => ({
  public_key,
  access_key: { nonce: 0, permission },
});

const SUCCESS = { SuccessValue: '' };
const failure = (kind: object) => ({ Failure: { ActionError: { index: 0, kind } } });
const panicked = (text: string) => failure({ FunctionCallError: { ExecutionError: text } });

/** A decoded transaction holds its keys as plain data. */
const keyText = ({ ed25519Key }: PublicKey) =>
  formatPublicKey(Uint8Array.from(ed25519Key?.data ?? []));

/** Balances, keys and the transactions that change them, with gas bought in advance as on NEAR. */
export function createAccounts(contractId: string, contract: StandInContract) {
  const accounts = new Map<string, Account>();
  const outcomes = new Map<string, object>();

  function pay(account_id: string, yocto: bigint) {
    if (!accounts.has(account_id) && /^[0-9a-f]{64}$/.test(account_id)) {
      const keys = [accessKey(formatPublicKey(Buffer.from(account_id, 'hex')))];
      accounts.set(account_id, { balance: 0n, keys });
    }
    const account = accounts.get(account_id);
    if (!account) return failure({ AccountDoesNotExist: { account_id } });
    account.balance += yocto;
    return SUCCESS;
  }

  /** The status of each receipt, the action's own first. */
  function apply(action: Action, callerId: string, { keys }: Account, receiverId: string) {
    const { transfer, functionCall, addKey, deleteKey } = action;
    if (transfer) return [pay(receiverId, transfer.deposit)];
    if (functionCall) {
      const { methodName, gas, deposit } = functionCall;
      if (receiverId !== contractId) return [panicked('CodeDoesNotExist')];
      if (gas < BURNT_BY_CALL) return [panicked('Exceeded the prepaid gas.')];
      try {
        const args = JSON.parse(Buffer.from(functionCall.args).toString());
        const payouts = contract.change(methodName, { callerId, deposit, args });
        return [SUCCESS, ...payouts.map((payout) => pay(...payout))];
      } catch (error) {
        if (!(error instanceof Panic)) throw error;
        return [panicked(`Smart contract panicked: ${error.message}`)];
      }
    }
    const changed = addKey ?? deleteKey;
    if (!changed) throw new Error('The stand-in has no such action.');
    const text = keyText(changed.publicKey);
    const at = keys.findIndex((key) => key.public_key === text);
    if (addKey && at >= 0) return [failure({ AddKeyAlreadyExists: {} })];
    if (deleteKey && at < 0) return [failure({ DeleteKeyDoesNotExist: {} })];
    if (addKey) keys.push(accessKey(text));
    else keys.splice(at, 1);
    return [SUCCESS];
  }

  function submit(base64: string): { result: object } | { invalid: unknown } {
    const bytes = Buffer.from(base64, 'base64');
    const { signerId, receiverId, publicKey, nonce, actions } =
      decodeSignedTransaction(bytes).transaction;
    const digest = createHash('sha256').update(bytes.subarray(0, -65)).digest();
    const id = baseEncode(digest);
    const known = outcomes.get(id);
    if (known) return { result: known };

    const [action] = actions;
    if (!action || actions.length > 1) throw new Error('The stand-in takes one action.');
    const account = accounts.get(signerId);
    if (!account) return { invalid: { SignerDoesNotExist: { signer_id: signerId } } };
    const text = keyText(publicKey);
    const key = account.keys.find((held) => held.public_key === text)?.access_key;
    if (!key) return { invalid: { InvalidAccessKeyError: { AccessKeyNotFound: {} } } };
    if (!PublicKey.from(text).verify(digest, bytes.subarray(-64))) {
      return { invalid: 'InvalidSignature' };
    }
    if (nonce <= key.nonce) return { invalid: { InvalidNonce: {} } };
    const deposit = (action.functionCall ?? action.transfer)?.deposit ?? 0n;
    const cost = deposit + (action.functionCall?.gas ?? BURNT_BY_OTHERS) * GAS_PRICE;
    if (cost > account.balance) {
      return { invalid: { NotEnoughBalance: { balance: `${account.balance}`, cost: `${cost}` } } };
    }

    key.nonce = Number(nonce);
    const statuses = apply(action, signerId, account, receiverId);
    account.balance -= (action.functionCall ? BURNT_BY_CALL : BURNT_BY_OTHERS) * GAS_PRICE;
    if (statuses[0] === SUCCESS) account.balance -= deposit;
    const result = {
      final_execution_status: 'FINAL',
      status: statuses[0],
      transaction_outcome: { id },
      receipts_outcome: statuses.map((status) => ({ outcome: { status } })),
    };
    outcomes.set(id, result);
    return { result };
  }

  return { accounts, outcomes, pay, submit };
}
