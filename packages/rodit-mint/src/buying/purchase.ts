import type { AccountKey, Chain } from '../chain.js';
import type { Journal } from './journal.js';
import type { SellerClient } from './offer.js';
import type { Wish } from './wish.js';

/** All that a buyer agrees to. Exactly this is paid, or nothing. */
export interface Quote {
  /** In NEAR. */
  fee: string;
  feeAccount: string;
  contractId: string;
  payerId: string;
  tokenId: string;
  /** Null if it never expires. */
  notAfter: string | null;
  maxRequests: number;
  windowSeconds: number;
}

export interface Purchase {
  chain: Chain;
  /** A client of the server that sells the passport. */
  seller: SellerClient;
  /** Who gets the passport. Save its key first. */
  owner: AccountKey;
  /** Default: the owner. */
  payer?: AccountKey;
  wish: Wish;
  /** One for each owner, and for one run at a time. */
  journal: Journal;
  /** Runs before anything is signed or paid. It throws to call the purchase off. */
  confirm?(quote: Quote): unknown;
}
