import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { formatPublicKey } from '@idclaw/near-keys';

export type StandInFault = '429' | '502' | 'junk' | 'panic' | 'reset' | 'hang';

export interface StandInToken {
  token_id: string;
  owner_id: string;
  metadata?: Record<string, unknown> | null;
}

/** Bytes or NEAR's text for a full-access key, or text with another permission. */
export type StandInKey = Uint8Array | string | { publicKey: string; permission: unknown };

export interface StandInNear {
  readonly url: string;
  readonly contractId: string;
  /** How many requests have arrived. */
  readonly requests: number;
  /** Mints, or replaces the token of that id in its place. */
  addToken(token: StandInToken): void;
  removeToken(tokenId: string): void;
  /** An account exists once it has been given a list; `null` deletes it. */
  setKeys(accountId: string, keys: readonly StandInKey[] | null): void;
  fail(fault: StandInFault | null): void;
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
}

interface ViewArguments {
  token_id: string;
  token_ids: string[];
  account_id: string;
  from_index?: string;
  limit?: number;
}

const BLOCK = { block_height: 1, block_hash: '11111111111111111111111111111111' };
const MAX_UNPAGED_KEYS = 100;

const found = (result: object) => ({ result: { ...result, ...BLOCK } });
const panic = (text: string) =>
  found({ error: `wasm execution failed with error: ${text}`, logs: [] });
const refusal = (name: string) => ({
  error: {
    name: 'HANDLER_ERROR',
    cause: { name, info: {} },
    code: -32000,
    message: 'Server error',
  },
});

function createContract() {
  const tokens = new Map<string, StandInToken>();
  const mintOrder: string[] = [];
  const holdings = new Map<string, string[]>();

  const drop = (ids: string[], id: string) => ids.splice(ids.indexOf(id), 1);
  const page = (ids: string[], { from_index = '0', limit = 50 }: ViewArguments) => {
    if (typeof from_index !== 'string' || typeof limit !== 'number') throw new Error('bad input');
    return ids.slice(Number(from_index), Number(from_index) + limit).map((id) => tokens.get(id));
  };

  const views: Record<string, (args: ViewArguments) => unknown> = {
    rodit_token: (args) => tokens.get(args.token_id) ?? null,
    rodit_tokens_by_ids: (args) => args.token_ids.flatMap((id) => tokens.get(id) ?? []),
    rodit_tokens: (args) => page(mintOrder, args),
    rodit_tokens_for_owner: (args) => page(holdings.get(args.account_id) ?? [], args),
    rodit_total_supply: () => String(tokens.size),
    rodit_metadata: () => ({ versionnumber: '1', name: 'Stand-in passports', symbol: 'RODIT' }),
    did_wba_jsonld: () => JSON.stringify({ '@context': { '@version': 1.1, id: '@id' } }),
    rodit_metadata_jsonld: () => JSON.stringify({ '@context': {}, name: 'Stand-in passports' }),
  };

  return {
    addToken(token: StandInToken) {
      const { token_id: id, owner_id: owner } = token;
      const formerOwner = tokens.get(id)?.owner_id;
      tokens.set(id, { ...token });
      if (formerOwner === owner) return;
      if (formerOwner === undefined) mintOrder.push(id);
      else drop(holdings.get(formerOwner) ?? [], id);
      const held = holdings.get(owner) ?? [];
      held.push(id);
      holdings.set(owner, held);
    },
    removeToken(id: string) {
      const token = tokens.get(id);
      if (!token) return;
      tokens.delete(id);
      drop(mintOrder, id);
      drop(holdings.get(token.owner_id) ?? [], id);
    },
    call({ method_name = '', args_base64 = '' }: Query) {
      const view = views[method_name];
      if (!view) return panic('MethodResolveError(MethodNotFound)');
      try {
        const value = view(JSON.parse(Buffer.from(args_base64, 'base64').toString() || '{}'));
        return found({ result: [...Buffer.from(JSON.stringify(value))], logs: [] });
      } catch {
        return panic('HostError(GuestPanic { panic_msg: "Failed to deserialize input" })');
      }
    },
  };
}

function describeKey(key: StandInKey) {
  const entry = (public_key: string, permission: unknown = 'FullAccess') => ({
    public_key,
    access_key: { nonce: 0, permission },
  });
  if (key instanceof Uint8Array) return entry(formatPublicKey(key));
  return typeof key === 'string' ? entry(key) : entry(key.publicKey, key.permission);
}

function listKeys(all: ReturnType<typeof describeKey>[], { limit, after_key }: Query) {
  if (limit === undefined && all.length > MAX_UNPAGED_KEYS) return refusal('TOO_MANY_ACCESS_KEYS');
  const start = all.findIndex((key) => key.public_key === after_key) + 1;
  const keys = all.slice(start, start + (limit ?? MAX_UNPAGED_KEYS));
  const hasMore = start + keys.length < all.length;
  return found({ keys, last_key: hasMore ? keys.at(-1)?.public_key : undefined });
}

function send(response: ServerResponse, status: number, type: string, body: string) {
  response.writeHead(status, { 'content-type': type }).end(body);
}

/** A NEAR node on loopback that serves the contract's views and accounts' keys, and can fail. */
export async function startStandInNear({
  contractId = 'passports.test',
}: {
  contractId?: string;
} = {}): Promise<StandInNear> {
  const contract = createContract();
  const accounts = new Map<string, ReturnType<typeof describeKey>[]>();
  let fault: StandInFault | null = null;
  let requests = 0;

  function answer(method: string, query: Query): object {
    if (fault === 'panic') return panic('HostError(GuestPanic { panic_msg: "Broken" })');
    if (method !== 'query') return refusal('METHOD_NOT_FOUND');
    // Stricter than NEAR, so that a read of state that may yet be undone fails every test.
    if (query.finality !== 'final') return refusal('UNKNOWN_BLOCK');
    if (query.request_type === 'call_function') {
      return query.account_id === contractId ? contract.call(query) : refusal('UNKNOWN_ACCOUNT');
    }
    const keys = accounts.get(query.account_id);
    if (!keys) return refusal('UNKNOWN_ACCOUNT');
    if (query.request_type === 'view_access_key_list') return listKeys(keys, query);
    if (query.request_type === 'view_account') return found({ amount: '0', locked: '0' });
    return refusal('PARSE_ERROR');
  }

  const server = createServer(async (request, response) => {
    requests++;
    try {
      const call = (await json(request)) as { id: unknown; method: string; params: Query };
      if (fault === 'hang') return;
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
    addToken: contract.addToken,
    removeToken: contract.removeToken,
    setKeys(accountId, keys) {
      if (keys) accounts.set(accountId, keys.map(describeKey));
      else accounts.delete(accountId);
    },
    fail(next) {
      fault = next;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
