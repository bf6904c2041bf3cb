import type { Metadata } from '@idclaw/rodit-passport';
import type { Database } from './connection.js';

/** `held` is an invitation that was open in a backup, and may have been used after it. */
export type StoredState = 'open' | 'held' | 'used' | 'withdrawn';

export interface StoredInvitation {
  /** The passport that it gives. */
  tokenId: string;
  /** SHA-256 of its one-time public key, in hex. */
  hash: string;
  metadata: Metadata;
  /** Unix milliseconds. */
  createdAt: number;
  expiresAt: number;
  state: StoredState;
  /** Empty until it is used. */
  ownerId: string;
}

/**
 * No row is ever deleted. The issuer has signed terms for its id, and a buyer must not be able to
 * pair those with a cheap fee.
 */
export function createInvitations({ rows, run }: Database) {
  const where = (clause: string, ...values: (string | number)[]): StoredInvitation[] =>
    rows<Omit<StoredInvitation, 'metadata'> & { metadata: string }>(
      `SELECT token_id AS tokenId, hash, metadata, created_at AS createdAt,
       expires_at AS expiresAt, state, owner_id AS ownerId FROM invitations WHERE ${clause}`,
      ...values,
    ).map((row) => ({ ...row, metadata: JSON.parse(row.metadata) }));

  return {
    forToken: (tokenId: string) => where('token_id = ?', tokenId)[0],
    withHash: (hash: string) => where('hash = ?', hash)[0],
    unused: (now: number) =>
      where("state IN ('open', 'held') AND expires_at > ? ORDER BY rowid", now),
    countUnused: (now: number) =>
      rows<{ count: number }>(
        `SELECT count(*) AS count FROM invitations
         WHERE state IN ('open', 'held') AND expires_at > ?`,
        now,
      )[0]?.count ?? 0,
    add(invitation: Omit<StoredInvitation, 'state' | 'ownerId'>): void {
      const { tokenId, hash, metadata, createdAt, expiresAt } = invitation;
      const values = [tokenId, hash, JSON.stringify(metadata), createdAt, expiresAt];
      run("INSERT INTO invitations VALUES (?, ?, ?, ?, ?, 'open', '')", ...values);
    },
    setState(tokenId: string, state: StoredState, ownerId = ''): void {
      const sql = 'UPDATE invitations SET state = ?, owner_id = ? WHERE token_id = ?';
      run(sql, state, ownerId, tokenId);
    },
    holdAll: () => run("UPDATE invitations SET state = 'held' WHERE state = 'open'"),
    withdrawAll: () =>
      run("UPDATE invitations SET state = 'withdrawn' WHERE state IN ('open', 'held')"),
  };
}
