import { formatPublicKey, type Signer, sameKey } from '@idclaw/near-keys';
import { type FeeData, type Metadata, nearToYocto } from '@idclaw/rodit-passport';
import { actions, PublicKey } from 'near-api-js';
import { requireAccountId, requireInteger } from './arguments.js';
import { readBalance } from './reads/balance.js';
import { optionalViews } from './reads/optional-views.js';
import { readOwnerKeys } from './reads/owner-keys.js';
import { connectNodes, type NodeOptions, type Question } from './rpc/nodes.js';
import { checkSaved, type PendingTransaction } from './transactions/pending.js';
import { refusalOf, refused } from './transactions/refusal.js';
import { createSender, type SendOptions } from './transactions/sender.js';
import { settle } from './transactions/settle.js';

const TGAS = 10n ** 12n;
/** All attached gas must be free at the start, and a new owner holds only the contract's gift. */
const GAS = { rodit_mint: 100n * TGAS, rodit_transfer: 30n * TGAS, rodit_burn: 100n * TGAS };
const TRANSFER_DEPOSIT = 10n ** 22n;
const BURN_DEPOSIT = 1n;

export interface NearAccountOptions extends NodeOptions {
  contractId: string;
  accountId: string;
  signer: Signer;
  /** For each step: preparing, and each of up to four rounds of sending. Default 20000. */
  timeoutMs?: number;
}

export interface MintOrder {
  tokenId: string;
  metadata: Metadata;
  ownerId: string;
  /** As the issuer signed it. Its `mintingfee` is the deposit. */
  feeData: FeeData;
  feeSignature: string;
}

type Sent = Promise<{ transactionHash: string }>;

export interface NearAccount {
  /** In yoctoNEAR; `null` if the account does not exist yet. */
  balance(): Promise<bigint | null>;
  sendNear(receiverId: string, yocto: bigint, options?: SendOptions): Sent;
  mint(order: MintOrder, options?: SendOptions): Sent;
  /** Attaches 30 TGas and `deposit`: by default what the contract asks for, or else 0.01 NEAR. */
  transferPassport(
    tokenId: string,
    receiverId: string,
    memo?: string,
    options?: SendOptions & { deposit?: bigint },
  ): Sent;
  /** Only the contract's owner may. */
  burnPassport(tokenId: string, options?: SendOptions): Sent;
  /** Calls any changing method of the contract, with 100 TGas and no deposit. */
  callContract?(method: string, args: object, options?: SendOptions): Sent;
  /** Adds a full-access Ed25519 key. */
  addKey(publicKey: Uint8Array, options?: SendOptions): Sent;
  /** Refuses to delete the account's last full-access key. */
  deleteKey(publicKey: Uint8Array, options?: SendOptions): Sent;
  /** Finishes a transaction that `onSigned` saved, whether or not it was ever sent. */
  resume(pending: PendingTransaction): Sent;
}

function nearKey(publicKey: Uint8Array): PublicKey {
  if (publicKey instanceof Uint8Array && publicKey.length === 32) {
    return PublicKey.from(formatPublicKey(publicKey));
  }
  throw new TypeError('An Ed25519 public key is a Uint8Array of 32 bytes.');
}

/**
 * Sends an account's transactions. Each resolves once it is final, or throws `TRANSACTION_REFUSED`,
 * `TRANSACTION_OUTCOME_UNKNOWN` (resume it) or, before anything is signed, `SERVICE_UNAVAILABLE`.
 *
 * @example
 * const account = createNearAccount({ contractId, rpcUrls, accountId, signer });
 * await account.transferPassport('cdcqsfbrsncj', 'fleet.near', undefined, { onSigned: save });
 */
export function createNearAccount(options: NearAccountOptions): Required<NearAccount> {
  const { contractId, accountId, signer, timeoutMs = 20_000 } = options;
  requireAccountId('contractId', contractId);
  requireAccountId('accountId', accountId);
  requireInteger('timeoutMs', timeoutMs, 1);

  const nodes = connectNodes(options);
  const read = <T>(question: Question<T>) => nodes.ask(question, performance.now() + timeoutMs);
  const send = createSender({ nodes, timeoutMs, accountId, signer });
  const call = (
    method: keyof typeof GAS,
    args: object,
    deposit: bigint,
    sendOptions?: SendOptions,
  ) => send(contractId, actions.functionCall(method, args, GAS[method], deposit), sendOptions);

  return {
    balance: () => read((node) => readBalance(node, accountId)),

    async sendNear(receiverId, yocto, sendOptions) {
      requireAccountId('receiverId', receiverId);
      if (typeof yocto !== 'bigint' || yocto !== BigInt.asUintN(128, yocto)) {
        throw new TypeError('An amount is a bigint of yoctoNEAR, from 0 to 2^128 - 1.');
      }
      return send(receiverId, actions.transfer(yocto), sendOptions);
    },

    async mint({ tokenId, metadata, ownerId, feeData, feeSignature }, sendOptions) {
      requireAccountId('ownerId', ownerId);
      const { token_id, mintingfee, mintingfeeaccount } = feeData;
      const fee = nearToYocto(mintingfee);
      if (fee === undefined) throw new TypeError('mintingfee is not NEAR in plain decimals.');
      const args = {
        token_id: tokenId,
        metadata,
        owneraccount_id: ownerId,
        mintingfee_account: mintingfeeaccount,
        mintingfee_value: mintingfee,
        fee_signature_base64url: feeSignature,
        // In the order that the issuer signed.
        fee_data_json: JSON.stringify({ mintingfee, mintingfeeaccount, token_id }),
      };
      return call('rodit_mint', args, fee, sendOptions);
    },

    async transferPassport(tokenId, receiverId, memo, sendOptions) {
      requireAccountId('receiverId', receiverId);
      if (memo !== undefined && typeof memo !== 'string') {
        throw new TypeError('memo is text or undefined; the options come after it.');
      }
      const args = { receiver_id: receiverId, token_id: tokenId, memo };
      const deposit =
        sendOptions?.deposit ?? (await read(optionalViews(contractId).config))?.transferDeposit;
      return call('rodit_transfer', args, BigInt(deposit ?? TRANSFER_DEPOSIT), sendOptions);
    },

    burnPassport: (tokenId, sendOptions) =>
      call('rodit_burn', { token_id: tokenId }, BURN_DEPOSIT, sendOptions),

    callContract: (method, args, sendOptions) =>
      send(contractId, actions.functionCall(method, args, 100n * TGAS, 0n), sendOptions),

    addKey: async (publicKey, sendOptions) =>
      send(accountId, actions.addFullAccessKey(nearKey(publicKey)), sendOptions),

    async deleteKey(publicKey, sendOptions) {
      const action = actions.deleteKey(nearKey(publicKey));
      return send(accountId, action, sendOptions, async () => {
        if (!sameKey(publicKey, signer.publicKey)) return;
        const keys = await read((node) => readOwnerKeys(node, accountId));
        if (keys?.length === 1) throw refused(refusalOf('LastKey'));
      });
    },

    async resume(pending) {
      await checkSaved(pending, accountId);
      return settle(pending, { nodes, timeoutMs, resumed: true });
    },
  };
}
