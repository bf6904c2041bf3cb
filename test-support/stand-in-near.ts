import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatPublicKey } from '@idclaw/near-keys';
import { type AccessKey, accessKey, createAccounts } from './stand-in-accounts.js';
import { createContract, type StandInContract, type StandInToken } from './stand-in-contract.js';

export type StandInFault = '429' | '502' | 'junk' | 'panic' | 'reset' | 'hang';

/** Bytes or NEAR's text for a full-access key, or text with another permission. */
export type StandInKey = Uint8Array | string | { publicKey: string; permission: unknown };

export interface StandInNear {
  readonly url: string;
  readonly contractId: string;
  /** How many requests have arrived. */
  readonly requests: number;
  /** The longest run of requests in which each came after the answer to the one before. */
  readonly roundTrips: number;
  /** How many transactions were applied, failed ones included. */
  readonly transactions: number;
  readonly contract: StandInContract;
  /** Opens an implicit account, or adds to any account's balance. */
  fund(accountId: string, yocto: bigint): void;
  balanceOf(accountId: string): bigint | undefined;
  /** Mints, or replaces the token of that id in its place. */
  addToken(token: StandInToken): void;
  removeToken(tokenId: string): void;
  /** An account exists once it has been given a list; `null` deletes it. */
  setKeys(accountId: string, keys: readonly StandInKey[] | null): void;
  fail(fault: StandInFault | null): void;
  /** Holds back every answer for this long, as a distant node does. */
  delay(ms: number): void;
  /** Holds back every answer until the function that it returns is called. */
  hold(): () => void;
  close(): Promise<void>;
}

interface Query {
  request_type?: string;
  finality?: string;
  account_id: string;
  method_name?: string;
  args_base64?: string;
  limit?: number;
  after_key?: string;
  public_key?: string;
  signed_tx_base64: string;
  tx_hash: string;
}

const BLOCK = { block_height: 1, block_hash: '11111111111111111111111111111111' };
const MAX_UNPAGED_KEYS = 100;

const found = (result: object) => ({ result: { ...result, ...BLOCK } });
const panic = (text: string) =>
  found({ error: `wasm execution failed with error: ${text}`, logs: [] });
const refusal = (name: string, data?: object) => ({
  error: {
    name: 'HANDLER_ERROR',
    cause: { name, info: {} },
    code: -32000,
    message: 'Server error',
    data,
  },
});

function callView({ views }: StandInContract, { method_name = '', args_base64 = '' }: Query) {
  const view = views[method_name];
  if (!view) return panic('MethodResolveError(MethodNotFound)');
  try {
    const value = view(JSON.parse(Buffer.from(args_base64, 'base64').toString() || '{}'));
    return found({ result: [...Buffer.from(JSON.stringify(value))], logs: [] });
  } catch {
    return panic('HostError(GuestPanic { panic_msg: "Failed to deserialize input" })');
  }
}

function describeKey(key: StandInKey): AccessKey {
  if (key instanceof Uint8Array) return accessKey(formatPublicKey(key));
  return typeof key === 'string' ? accessKey(key) : accessKey(key.publicKey, key.permission);
}

function listKeys(all: AccessKey[], { limit, after_key }: Query) {
  if (limit === undefined && all.length > MAX_UNPAGED_KEYS) return refusal('TOO_MANY_ACCESS_KEYS');
  const start = all.findIndex((key) => key.public_key === after_key) + 1;
  const keys = all.slice(start, start + (limit ?? MAX_UNPAGED_KEYS));
  const hasMore = start + keys.length < all.length;
  return found({ keys, last_key: hasMore ? keys.at(-1)?.public_key : undefined });
}

function send(response: ServerResponse, status: number, type: string, body: string) {
  response.writeHead(status, { 'content-type': type }).end(body);
}

/** A NEAR node on loopback that holds a contract as strict as IdentyClaw's, and can fail. */
export async function startStandInNear({
  contractId = 'passports.test',
}: {
  contractId?: string;
} = {}): Promise<StandInNear> {
  const contract = createContract();
  const { accounts, outcomes, pay, submit } = createAccounts(contractId, contract);
  let fault: StandInFault | null = null;
  let requests = 0;
  let roundTrips = 0;
  let delayMs = 0;
  let held: Promise<void> | undefined;

  function answer(method: string, query: Query): object {
    if (fault === 'panic') return panic('HostError(GuestPanic { panic_msg: "Broken" })');
    if (method === 'block') return { result: { header: { hash: BLOCK.block_hash } } };
    if (method === 'send_tx') {
      const sent = submit(query.signed_tx_base64);
      if ('result' in sent) return sent;
      return refusal('INVALID_TRANSACTION', { TxExecutionError: { InvalidTxError: sent.invalid } });
    }
    if (method === 'tx') {
      const result = outcomes.get(query.tx_hash);
      return result ? { result } : refusal('UNKNOWN_TRANSACTION');
    }
    if (method !== 'query') return refusal('METHOD_NOT_FOUND');
    const account = accounts.get(query.account_id);
    if (query.request_type === 'view_access_key') {
      const key = account?.keys.find(({ public_key }) => public_key === query.public_key);
      return found(key?.access_key ?? { error: 'access key does not exist while viewing' });
    }
    // Stricter than NEAR, so that a read of state that may yet be undone fails every test.
    if (query.finality !== 'final') return refusal('UNKNOWN_BLOCK');
    if (query.request_type === 'call_function') {
      return query.account_id === contractId
        ? callView(contract, query)
        : refusal('UNKNOWN_ACCOUNT');
    }
    if (!account) return refusal('UNKNOWN_ACCOUNT');
    if (query.request_type === 'view_access_key_list') return listKeys(account.keys, query);
    if (query.request_type === 'view_account')
      return found({ amount: String(account.balance), locked: '0' });
    return refusal('PARSE_ERROR');
  }

  const server = createServer(async (request, response) => {
    requests++;
    const trip = roundTrips + 1;
    try {
      const call = (await json(request)) as { id: unknown; method: string; params: Query };
      if (fault === 'hang') return;
      if (held) await held;
      if (delayMs > 0) await sleep(delayMs);
      roundTrips = Math.max(roundTrips, trip);
      if (fault === 'reset') request.socket.resetAndDestroy();
      else if (fault === '429') send(response, 429, 'text/plain', 'Too Many Requests');
      else if (fault === '502') send(response, 502, 'text/html', '<h1>502 Bad Gateway</h1>');
      else if (fault === 'junk') send(response, 200, 'application/json', '{"result":{"resu');
      else {
        const reply = { jsonrpc: '2.0', id: call.id, ...answer(call.method, call.params) };
        send(response, 200, 'application/json', JSON.stringify(reply));
      }
    } catch {
      send(response, 400, 'application/json', JSON.stringify(refusal('PARSE_ERROR')));
    }
  });
  // Closing an idle connection just as a client reuses it would be a fault that no test asked for.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    contractId,
    get requests() {
      return requests;
    },
    get roundTrips() {
      return roundTrips;
    },
    get transactions() {
      return outcomes.size;
    },
    contract,
    fund: pay,
    balanceOf: (accountId) => accounts.get(accountId)?.balance,
    addToken: contract.addToken,
    removeToken: contract.removeToken,
    setKeys(accountId, keys) {
      const balance = accounts.get(accountId)?.balance ?? 0n;
      if (keys) accounts.set(accountId, { balance, keys: keys.map(describeKey) });
      else accounts.delete(accountId);
    },
    fail(next) {
      fault = next;
    },
    delay(ms) {
      delayMs = ms;
    },
    hold() {
      let release = () => {};
      held = new Promise((resolve) => {
        release = resolve;
      });
      return release;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
