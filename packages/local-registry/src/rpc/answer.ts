import { z } from 'zod';
import type { Ledger } from '../ledger/ledger.js';
import { lookUpInvitation, redeemInvitation } from './invitation-methods.js';
import { block, gasPrice, protocolConfig, status } from './node-info.js';
import { query } from './query.js';
import { internalError, methodNotFound, RpcError, readParams } from './rpc-error.js';
import { lookUp, outcomeView, send } from './transaction-methods.js';

/** An HTTP status, and the JSON-RPC reply to send with it as JSON. */
export interface RpcAnswer {
  status: number;
  body: { jsonrpc: '2.0'; id: string | number | null; result?: unknown; error?: object };
}

type Method = (ledger: Ledger, params: unknown, onApplied: () => void) => unknown;

const METHODS: ReadonlyMap<string, Method> = new Map(
  Object.entries<Method>({
    query,
    block,
    status,
    gas_price: gasPrice,
    EXPERIMENTAL_protocol_config: protocolConfig,
    idclaw_invitation: lookUpInvitation,
    idclaw_redeem_invitation: redeemInvitation,
    send_tx: (...call) => outcomeView(send(...call)),
    broadcast_tx_commit: (...call) => outcomeView(send(...call)),
    broadcast_tx_async: (...call) => send(...call).transaction.hash,
    tx: (ledger, params) => outcomeView(lookUp(ledger, params)),
    EXPERIMENTAL_tx_status: (ledger, params) => ({
      ...outcomeView(lookUp(ledger, params)),
      receipts: [],
    }),
  }),
);

const withId = z.object({ id: z.union([z.string(), z.number()]).nullish() });
const withMethod = z.object({ method: z.string().max(256), params: z.unknown().optional() });

/** Anyone may call, so the reply names SQLite's code and none of its text, which can hold paths. */
function asRpcError(error: unknown): RpcError {
  if (error instanceof RpcError) return error;
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return internalError(`The registry cannot use its ledger${code ? ` (${code})` : ''}.`);
}

export function createAnswer(ledger: Ledger, reportsOfChange: () => (() => void)[] = () => []) {
  function onApplied(): void {
    for (const report of reportsOfChange()) {
      try {
        report();
      } catch {
        // The transaction is on disk, and an error answer would tell its sender otherwise.
      }
    }
  }

  return (request: unknown): RpcAnswer => {
    let id: string | number | null = null;
    ledger.acts.length = 0;
    try {
      id = readParams(withId, request).id ?? null;
      const { method, params } = readParams(withMethod, request);
      const handle = METHODS.get(method);
      if (!handle) throw methodNotFound(method);
      const result = handle(ledger, params, onApplied);
      return { status: 200, body: { jsonrpc: '2.0', id, result } };
    } catch (error) {
      const { status, wire } = asRpcError(error);
      return { status, body: { jsonrpc: '2.0', id, error: wire } };
    }
  };
}
