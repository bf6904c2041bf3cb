import type { Database } from './connection.js';

/** What became of a transaction, in the field names of NEAR's replies. */
export interface Outcome {
  transaction: { hash: string; signer_id: string; receiver_id: string };
  status: { SuccessValue: string } | { Failure: object };
  blockHash: string;
}

/**
 * Transactions and accounts are free, so all the accounts of one sponsor share a room, and can push
 * out only their own past. The column `signer_id` names the room.
 */
const BYTES_PER_SPONSOR = 1024 * 1024;

export function createOutcomes({ rows, run }: Database) {
  const bytesSoFar = (sponsorId: string) =>
    rows<{ bytes: number | null }>(
      'SELECT max(bytes_so_far) AS bytes FROM outcomes WHERE signer_id = ?',
      sponsorId,
    )[0]?.bytes ?? 0;

  return {
    find(hash: string): Outcome | undefined {
      const [row] = rows<{ outcome: string }>('SELECT outcome FROM outcomes WHERE hash = ?', hash);
      return row && JSON.parse(row.outcome);
    },
    record(outcome: Outcome, sponsorId: string): void {
      const text = JSON.stringify(outcome);
      const bytes = bytesSoFar(sponsorId) + Buffer.byteLength(text);
      const { hash } = outcome.transaction;
      run('INSERT INTO outcomes VALUES (?, ?, ?, ?)', hash, sponsorId, bytes, text);
      const sql = 'DELETE FROM outcomes WHERE signer_id = ? AND bytes_so_far <= ?';
      run(sql, sponsorId, bytes - BYTES_PER_SPONSOR);
    },
    hasOverflowed: (sponsorId: string) => bytesSoFar(sponsorId) > BYTES_PER_SPONSOR,
  };
}
