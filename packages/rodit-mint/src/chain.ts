import type { Signer } from '@idclaw/near-keys';
import type { FeeData, Metadata, Registry } from '@idclaw/rodit-passport';

/** An account and one of its keys. Credentials fit here. */
export interface AccountKey {
  accountId: string;
  signer: Signer;
}

export interface Mint {
  tokenId: string;
  metadata: Metadata;
  ownerId: string;
  feeData: FeeData;
  feeSignature: string;
}

/** Sends one account's transactions, as `createNearAccount` in near-registry does. */
export interface Wallet {
  balance(): Promise<bigint | null>;
  sendNear(receiverId: string, yocto: bigint): Promise<unknown>;
  mint(order: Mint, options: { onSigned(pending: object): unknown }): Promise<unknown>;
  transferPassport(
    tokenId: string,
    receiverId: string,
    memo?: string,
    options?: { deposit?: bigint },
  ): Promise<unknown>;
  addKey(publicKey: Uint8Array): Promise<unknown>;
  deleteKey(publicKey: Uint8Array): Promise<unknown>;
  /** Needed only for what the local registry's operator does. */
  callContract?(method: string, args: object): Promise<unknown>;
  resume(pending: object): Promise<unknown>;
}

/** Where passports are changed. */
export interface Chain {
  /** It must not cache: each step reads what the last one did. */
  registry: Registry;
  walletOf(key: AccountKey): Wallet;
  /** Sends an account what it lacks for a step. */
  sponsor?: AccountKey;
  /** Called for each step, in a sentence for people. */
  onStep?(text: string): void;
  /** Called for problems that are not fatal. Default: `onStep`. */
  onWarning?(text: string): void;
}

export const warn = (chain: Chain, text: string) =>
  chain.onWarning ? chain.onWarning(text) : chain.onStep?.(text);
