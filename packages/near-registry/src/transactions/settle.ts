import { IdclawError } from '@idclaw/error-envelope';
import type { Nodes } from '../rpc/nodes.js';
import type { Provider } from '../rpc/provider.js';
import { readNonce } from './access-key.js';
import { askOutcome, type Outcome, send } from './outcome.js';
import { type PendingTransaction, transactionOf } from './pending.js';
import { refused } from './refusal.js';

const PAUSES_MS = [0, 100, 400, 1500];
/** NEAR's nodes forget a transaction after a few epochs. This is safely less. */
const REMEMBERED_MS = 12 * 60 * 60 * 1000;
/** The local registry forgets a signer's oldest ones once there are many. This is safely fewer. */
const REMEMBERED_NONCES = 16n;

interface SettleOptions {
  nodes: Nodes;
  timeoutMs: number;
  /** Whether an earlier process may have sent it. */
  resumed: boolean;
}

/** Sends the same bytes until their fate is known. It never signs, so nothing is paid twice. */
export async function settle(
  pending: PendingTransaction,
  { nodes, timeoutMs, resumed }: SettleOptions,
): Promise<{ transactionHash: string }> {
  const { transactionHash } = pending;
  const { signerId, publicKey, nonce } = transactionOf(pending);
  const deadline = () => performance.now() + timeoutMs;
  let sends = resumed ? 1 : 0;

  async function askThenSend(provider: Provider): Promise<Outcome> {
    if (sends > 0) {
      const outcome = await askOutcome(provider, transactionHash, signerId);
      if (outcome.state === 'final') return outcome;
    }
    sends++;
    return send(provider, pending);
  }

  /** `unheard-of` only where that proves that the transaction was not applied. */
  async function askForProof(provider: Provider): Promise<Outcome> {
    const outcome = await askOutcome(provider, transactionHash, signerId);
    if (outcome.state !== 'unheard-of' || !resumed) return outcome;
    const used = await readNonce(provider, signerId, publicKey.toString());
    if (used !== null && used < nonce) return outcome;
    const isRecent = Date.now() - Date.parse(pending.signedAt) < REMEMBERED_MS;
    const isBuried = used !== null && used - nonce >= REMEMBERED_NONCES;
    return isRecent && !isBuried ? outcome : { state: 'undecided' };
  }

  async function round(): Promise<Outcome | undefined> {
    const outcome = await nodes.ask(askThenSend, deadline()).catch(() => undefined);
    if (outcome?.state !== 'invalid') return outcome;
    if (sends === 1 && outcome.refusal.kind !== 'InvalidNonce') return outcome;
    // A copy can be invalid because the original was applied, perhaps by a node that is ahead.
    const words = await nodes.askAll(askForProof, deadline());
    if (words.every((word) => word?.state === 'unheard-of')) return outcome;
    return words.find((word) => word?.state === 'final');
  }

  for (const pause of PAUSES_MS) {
    if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
    const outcome = await round();
    if (outcome?.state !== 'final' && outcome?.state !== 'invalid') continue;
    if (outcome.refusal) throw refused(outcome.refusal, transactionHash);
    return { transactionHash };
  }
  throw new IdclawError(
    'TRANSACTION_OUTCOME_UNKNOWN',
    `The registry has not said what became of transaction ${transactionHash}. It may have been applied: resume it or look it up, and do not sign it again.`,
    { details: { transactionHash, pending } },
  );
}
