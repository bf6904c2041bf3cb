import { formatPublicKey, isAccountId } from '@idclaw/near-keys';
import type { AccessKey, Action as BorshAction, PublicKey } from 'near-api-js';
import type { Permission } from '../ledger/accounts.js';
import { invalidTransaction } from '../rpc/rpc-error.js';

/** The actions that the ledger takes, as NEAR's replies show them. */
export type Action =
  | { Transfer: { deposit: string } }
  | { FunctionCall: { method_name: string; args: string; gas: number; deposit: string } }
  | { AddKey: { public_key: string; access_key: { nonce: number; permission: Permission } } }
  | { DeleteKey: { public_key: string } };

const MAX_ACTIONS = 100;
const MAX_METHOD_NAME_BYTES = 256;
const MAX_METHOD_LIST_BYTES = 2000;

function refuse(ActionsValidation: object): never {
  throw invalidTransaction({ ActionsValidation });
}

function unsupported(protocol_feature: string): never {
  refuse({ UnsupportedProtocolFeature: { protocol_feature, version: 1 } });
}

function keyText({ ed25519Key }: PublicKey): string {
  return ed25519Key ? formatPublicKey(Uint8Array.from(ed25519Key.data)) : unsupported('secp256k1');
}

function permissionOf({ permission: { functionCall } }: AccessKey): Permission {
  if (!functionCall) return 'FullAccess';
  const { allowance, receiverId, methodNames } = functionCall;
  if (!isAccountId(receiverId)) refuse({ InvalidAccountId: { account_id: receiverId } });
  const total_number_of_bytes = Buffer.byteLength(methodNames.map((name) => `${name},`).join(''));
  if (total_number_of_bytes > MAX_METHOD_LIST_BYTES) {
    const excess = { total_number_of_bytes, limit: MAX_METHOD_LIST_BYTES };
    refuse({ AddKeyMethodNamesNumberOfBytesExceeded: excess });
  }
  return {
    FunctionCall: {
      allowance: allowance?.toString() ?? null,
      receiver_id: receiverId,
      method_names: methodNames,
    },
  };
}

function readAction(action: BorshAction): Action {
  const { transfer, functionCall, addKey, deleteKey } = action;
  if (transfer) return { Transfer: { deposit: String(transfer.deposit) } };
  if (deleteKey) return { DeleteKey: { public_key: keyText(deleteKey.publicKey) } };
  if (addKey) {
    const access_key = { nonce: 0, permission: permissionOf(addKey.accessKey) };
    return { AddKey: { public_key: keyText(addKey.publicKey), access_key } };
  }
  if (!functionCall) unsupported(Object.keys(action).join());
  const length = Buffer.byteLength(functionCall.methodName);
  if (length > MAX_METHOD_NAME_BYTES) {
    refuse({ FunctionCallMethodNameLengthExceeded: { length, limit: MAX_METHOD_NAME_BYTES } });
  }
  return {
    FunctionCall: {
      method_name: functionCall.methodName,
      args: Buffer.from(functionCall.args).toString('base64'),
      gas: Number(functionCall.gas),
      deposit: String(functionCall.deposit),
    },
  };
}

export function readActions(actions: BorshAction[]): Action[] {
  if (actions.length > MAX_ACTIONS) {
    const excess = { total_number_of_actions: actions.length, limit: MAX_ACTIONS };
    refuse({ TotalNumberOfActionsExceeded: excess });
  }
  return actions.map(readAction);
}
