import { createAccounts } from './accounts.js';
import type { RegistryAct } from './acts.js';
import { createChain } from './chain.js';
import type { Database } from './connection.js';
import { createInvitations } from './invitations.js';
import { createOutcomes } from './outcomes.js';
import { createSuccession } from './succession.js';
import { createTokens } from './tokens.js';
import { isFormat1 } from './upgrade.js';

export type Ledger = ReturnType<typeof createLedger>;

export function createLedger(database: Database) {
  return {
    atomically: database.atomically,
    chain: createChain(database),
    accounts: createAccounts(database),
    // A ledger that is only read is not upgraded.
    tokens: createTokens(database, { hasArrivals: !isFormat1(database) }),
    outcomes: createOutcomes(database),
    invitations: createInvitations(database),
    succession: createSuccession(database),
    /** What the request in hand has done. It counts only if that request succeeds. */
    acts: [] as RegistryAct[],
  };
}
