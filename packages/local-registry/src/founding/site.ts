import type { Ledger } from '../ledger/ledger.js';

/** What a start works with. */
export interface Site {
  ledger: Ledger;
  publicUrl: string;
  credentialsPath(name: string): string;
}
