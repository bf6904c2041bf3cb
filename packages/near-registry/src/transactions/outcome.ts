import { z } from 'zod';
import { isNodeError, NodeFault } from '../rpc/node-fault.js';
import type { Provider } from '../rpc/provider.js';
import type { PendingTransaction } from './pending.js';
import { type Refusal, refusalOf } from './refusal.js';

/** One node's word on a transaction. Only `final` is the chain's. */
export type Outcome =
  | { state: 'final'; refusal?: Refusal }
  | { state: 'invalid'; refusal: Refusal }
  | { state: 'undecided' | 'unheard-of' };

const PASSING_REFUSALS = ['ShardCongested', 'ShardStuck', 'StorageError'];

const failureSchema = z.object({ Failure: z.union([z.string(), z.looseObject({})]) });
const progressSchema = z.object({ final_execution_status: z.string() });
const finalSchema = z.object({
  status: z.union([failureSchema, z.object({ SuccessValue: z.string() })]),
  transaction_outcome: z.object({ id: z.string() }),
  receipts_outcome: z.array(z.object({ outcome: z.object({ status: z.unknown() }) })),
});
const invalidSchema = z.object({
  data: z.unknown().optional(),
  cause: z.object({ info: z.unknown().optional() }),
});

function readOutcome(reply: unknown, transactionHash: string): Outcome {
  // Reads see final blocks only, so a change is not done before it is final.
  if (progressSchema.parse(reply).final_execution_status !== 'FINAL') return { state: 'undecided' };
  const { status, transaction_outcome, receipts_outcome } = finalSchema.parse(reply);
  if (transaction_outcome.id !== transactionHash) {
    throw new NodeFault('another transaction than was asked for');
  }
  if ('Failure' in status) return { state: 'final', refusal: refusalOf(status.Failure) };
  for (const { outcome } of receipts_outcome) {
    const failed = failureSchema.safeParse(outcome.status).data;
    if (!failed) continue;
    const { kind, reason } = refusalOf(failed.Failure);
    return {
      state: 'final',
      refusal: { kind, reason: `${reason} (its earlier steps were applied)` },
    };
  }
  return { state: 'final' };
}

export async function askOutcome(provider: Provider, txHash: string, accountId: string) {
  try {
    // Asked to wait, a node times out on an unknown transaction instead of saying so.
    const reply = await provider.viewTransactionStatus({ txHash, accountId, waitUntil: 'NONE' });
    return readOutcome(reply, txHash);
  } catch (error) {
    if (isNodeError(error, 'UNKNOWN_TRANSACTION')) return { state: 'unheard-of' } as const;
    if (isNodeError(error, 'TIMEOUT_ERROR')) return { state: 'undecided' } as const;
    throw error;
  }
}

export async function send(provider: Provider, pending: PendingTransaction): Promise<Outcome> {
  try {
    const params = { signed_tx_base64: pending.signedTransaction, wait_until: 'FINAL' };
    return readOutcome(await provider.sendJsonRpc('send_tx', params), pending.transactionHash);
  } catch (error) {
    if (!isNodeError(error, 'INVALID_TRANSACTION')) throw error;
    const { data, cause } = invalidSchema.parse(error.body);
    const refusal = refusalOf(data ?? cause.info);
    if (PASSING_REFUSALS.includes(refusal.kind)) throw error;
    return { state: 'invalid', refusal };
  }
}
