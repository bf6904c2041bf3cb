import { isIdclawError } from '@idclaw/error-envelope';
import { formatPublicKey, type Signer } from '@idclaw/near-keys';
import { base58 } from '@scure/base';
import { type Action, createTransaction, PublicKey } from 'near-api-js';
import { readBalance } from '../reads/balance.js';
import { MALFORMED, NodeFault } from '../rpc/node-fault.js';
import type { Nodes } from '../rpc/nodes.js';
import type { Provider } from '../rpc/provider.js';
import { readNonce } from './access-key.js';
import { type PendingTransaction, signTransaction } from './pending.js';
import { refusalOf, refused } from './refusal.js';
import { settle } from './settle.js';

const MOST_TRIES = 30;
const MAX_PAUSE_MS = 200;

export interface SendOptions {
  /**
   * Awaited before anything is sent, to save `pending` for `resume`. If it throws, nothing is. It
   * is called again if another process takes the nonce, and the earlier `pending` is then void.
   */
  onSigned?(pending: PendingTransaction): unknown;
}

/** Runs in the transaction's turn, so it sees what the earlier ones did. It throws to refuse. */
type Check = () => Promise<void>;

interface SenderOptions {
  nodes: Nodes;
  timeoutMs: number;
  accountId: string;
  signer: Signer;
}

/** `settle` reports this refusal only once every node has said that nothing was applied. */
async function againIfOvertaken<Result>(send: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await send();
    } catch (error) {
      const isOvertaken =
        isIdclawError(error, 'TRANSACTION_REFUSED') && error.details?.kind === 'InvalidNonce';
      if (!isOvertaken || tries === MOST_TRIES) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.random() * MAX_PAUSE_MS));
    }
  }
}

/** Signs and settles one transaction at a time, since a key's nonces must arrive in order. */
export function createSender({ nodes, timeoutMs, accountId, signer }: SenderOptions) {
  const publicKey = formatPublicKey(signer.publicKey);
  let lastNonce = 0n;
  let lastTurn: Promise<unknown> = Promise.resolve();

  async function prepare(provider: Provider) {
    const usedNonce = await readNonce(provider, accountId, publicKey);
    if (usedNonce === null) {
      const exists = (await readBalance(provider, accountId)) !== null;
      return refusalOf(exists ? 'AccessKeyNotFound' : 'SignerDoesNotExist');
    }
    const blockHash = base58.decode((await provider.viewBlock({ finality: 'final' })).header.hash);
    if (blockHash.length !== 32) throw new NodeFault(MALFORMED);
    return { usedNonce, blockHash };
  }

  async function signAndSettle(
    receiverId: string,
    action: Action,
    options: SendOptions,
    check?: Check,
  ) {
    const start = await nodes.ask(prepare, performance.now() + timeoutMs);
    if ('reason' in start) throw refused(start);
    await check?.();
    // A node that lags may not have seen our last transaction yet.
    lastNonce = (start.usedNonce > lastNonce ? start.usedNonce : lastNonce) + 1n;
    const key = PublicKey.from(publicKey);
    const pending = await signTransaction(
      createTransaction(accountId, key, receiverId, lastNonce, [action], start.blockHash),
      signer,
    );
    await options.onSigned?.({ ...pending });
    return settle(pending, { nodes, timeoutMs, resumed: false });
  }

  return (receiverId: string, action: Action, options: SendOptions = {}, check?: Check) => {
    const turn = lastTurn.then(() =>
      againIfOvertaken(() => signAndSettle(receiverId, action, options, check)),
    );
    lastTurn = turn.catch(() => undefined);
    return turn;
  };
}
