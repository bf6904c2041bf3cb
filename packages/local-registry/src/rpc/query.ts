import { z } from 'zod';
import { CHANGES } from '../contract/changes.js';
import { CONTRACT_ID } from '../contract/contract-id.js';
import { OutOfGas, Panic } from '../contract/panic.js';
import { accountId } from '../contract/read-arguments.js';
import { VIEWS } from '../contract/views.js';
import type { AccessKey } from '../ledger/accounts.js';
import type { Ledger } from '../ledger/ledger.js';
import { requestedBlock } from './node-info.js';
import { base64Bytes } from './params.js';
import { handlerError, readParams } from './rpc-error.js';

const NO_CODE_HASH = '1'.repeat(32);
/** Room for a full page of ordinary passports. */
const MAX_VIEW_BYTES = 1024 * 1024;

const publicKey = z
  .string()
  .regex(/^(ed25519:|secp256k1:)?[1-9A-HJ-NP-Za-km-z]{32,88}$/, 'Expected a public key')
  .transform((text) => (text.includes(':') ? text : `ed25519:${text}`));

const about = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ request_type: z.literal(type), account_id: accountId, ...shape });

const callRequest = about('call_function', {
  method_name: z.string().max(256),
  args_base64: base64Bytes,
});
const keyListRequest = about('view_access_key_list', {
  limit: z.int().positive().nullish(),
  after_key: publicKey.nullish(),
});
const queryRequest = z.discriminatedUnion('request_type', [
  callRequest,
  keyListRequest,
  about('view_account', {}),
  about('view_access_key', { public_key: publicKey }),
]);

/** NEAR reports a failed view inside a successful reply. */
const failedView = (error: string) => ({ error, logs: [] });
const failedCall = (fault: string) => failedView(`wasm execution failed with error: ${fault}`);

/** A buffer's `toJSON` lists its bytes several times faster than `Array.from`. */
const jsonBytes = (value: unknown) => Buffer.from(JSON.stringify(value)).toJSON().data;

function callFunction(ledger: Ledger, request: z.output<typeof callRequest>): object {
  const { account_id, method_name, args_base64: args } = request;
  if (account_id !== CONTRACT_ID) {
    return failedCall(`CompilationError(CodeDoesNotExist { account_id: "${account_id}" })`);
  }
  if (CHANGES.has(method_name)) {
    return failedCall('HostError(ProhibitedInView { method_name: "attached_deposit" })');
  }
  const view = VIEWS.get(method_name);
  if (!view) return failedCall('MethodResolveError(MethodNotFound)');
  try {
    return { result: jsonBytes(view(ledger, args, MAX_VIEW_BYTES)), logs: [] };
  } catch (error) {
    if (error instanceof OutOfGas) return failedCall('HostError(GasLimitExceeded)');
    if (!(error instanceof Panic)) throw error;
    return failedCall(`HostError(GuestPanic { panic_msg: ${JSON.stringify(error.message)} })`);
  }
}

const keyView = ({ nonce, permission }: AccessKey) => ({ nonce, permission });

function listKeys({ accounts }: Ledger, request: z.output<typeof keyListRequest>): object {
  const { account_id, after_key, limit } = request;
  const rest = accounts.keysOf(account_id).filter((key) => key.publicKey > (after_key ?? ''));
  const page = rest.slice(0, limit ?? rest.length);
  return {
    keys: page.map((key) => ({ public_key: key.publicKey, access_key: keyView(key) })),
    ...(page.length < rest.length && { last_key: page.at(-1)?.publicKey }),
  };
}

export function query(ledger: Ledger, params: unknown): object {
  const request = readParams(queryRequest, params);
  const { account_id } = request;
  const { height, hash } = requestedBlock(ledger, params);
  const at = { block_height: height, block_hash: hash };

  if (request.request_type === 'view_access_key') {
    const key = ledger.accounts.findKey(account_id, request.public_key);
    const missing = `access key ${request.public_key} does not exist while viewing`;
    return { ...(key ? keyView(key) : failedView(missing)), ...at };
  }
  const account = ledger.accounts.find(account_id);
  if (!account) {
    const missing = `account ${account_id} does not exist while viewing`;
    throw handlerError('UNKNOWN_ACCOUNT', { requested_account_id: account_id, ...at }, missing);
  }
  if (request.request_type === 'call_function') return { ...callFunction(ledger, request), ...at };
  if (request.request_type === 'view_access_key_list') {
    return { ...listKeys(ledger, request), ...at };
  }
  return {
    amount: String(account.balance),
    locked: '0',
    code_hash: NO_CODE_HASH,
    storage_usage: 0,
    storage_paid_at: 0,
    ...at,
  };
}
