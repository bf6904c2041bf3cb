import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { listsAdminRoute, type Passport, readPassport } from '@idclaw/rodit-passport';
import { connect, type Database } from './ledger/connection.js';
import { explainFailure, openDatabaseToRead } from './ledger/database.js';
import { createInvitations } from './ledger/invitations.js';
import { isFormat1 } from './ledger/upgrade.js';

/** An invitation that can still be used, or could be once it is reopened. */
export interface UnusedInvitation {
  /** As it will be minted. It has no owner yet, and its signature is left out. */
  passport: Passport;
  isAdmin: boolean;
  /** Unix milliseconds. */
  createdAt: number;
  expiresAt: number;
  /** `held` after a restore, until the operator reopens it. */
  state: 'open' | 'held';
}

function withInvitations<Result>(
  dataDir: string,
  open: (file: string) => Database | undefined,
  use: (invitations: ReturnType<typeof createInvitations>) => Result[],
): Result[] {
  const file = resolve(dataDir, 'registry.sqlite');
  let database: Database | undefined;
  try {
    database = existsSync(file) ? open(file) : undefined;
    return database && !isFormat1(database) ? use(createInvitations(database)) : [];
  } catch (error) {
    throw explainFailure(file, error);
  } finally {
    database?.close();
  }
}

/**
 * Lists a data folder's unused invitations, oldest first. It reads the ledger's file, because
 * nobody can list them over the network.
 *
 * @example
 * listInvitations('.idclaw').map(({ passport }) => passport.tokenId);
 */
export function listInvitations(dataDir: string): UnusedInvitation[] {
  const open = (file: string) => openDatabaseToRead(file, { hasKeys: false });
  return withInvitations(dataDir, open, (invitations) =>
    invitations.unused(Date.now()).map(({ tokenId, metadata, createdAt, expiresAt, state }) => ({
      passport: readPassport({
        token_id: tokenId,
        owner_id: '',
        metadata: { ...metadata, serviceprovider_signature: '' },
      }),
      isAdmin: listsAdminRoute(metadata),
      createdAt,
      expiresAt,
      state: state === 'held' ? 'held' : 'open',
    })),
  );
}

/**
 * Puts the open invitations of a restored data folder on hold, since any of them may have been used
 * after the backup. It gives the ids of their passports.
 *
 * @example
 * const held = holdInvitations('restored');
 */
export function holdInvitations(dataDir: string): string[] {
  // Leaves no write-ahead log behind, so that the file can be moved.
  const open = (file: string): Database => {
    const database = connect(file);
    const close = () => {
      database.script('PRAGMA wal_checkpoint(TRUNCATE)');
      database.close();
    };
    return { ...database, close };
  };
  return withInvitations(dataDir, open, (invitations) => {
    invitations.holdAll();
    return invitations.unused(Date.now()).map(({ tokenId }) => tokenId);
  });
}
