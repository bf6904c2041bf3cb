import { createAccounts } from './accounts.js';
import { createChain } from './chain.js';
import type { Database } from './connection.js';
import { createOutcomes } from './outcomes.js';
import { createTokens } from './tokens.js';

export type Ledger = ReturnType<typeof createLedger>;

export function createLedger(database: Database) {
  return {
    atomically: database.atomically,
    chain: createChain(database),
    accounts: createAccounts(database),
    tokens: createTokens(database),
    outcomes: createOutcomes(database),
  };
}
