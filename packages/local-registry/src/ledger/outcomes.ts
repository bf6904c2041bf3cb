import type { Database } from './connection.js';

/** What became of a transaction, in the field names of NEAR's replies. */
export interface Outcome {
  transaction: { hash: string; signer_id: string; receiver_id: string };
  status: { SuccessValue: string } | { Failure: object };
  blockHash: string;
}

/** Transactions are free, so each signer has room of its own and can only push out its own past. */
const BYTES_PER_SIGNER = 1024 * 1024;

export function createOutcomes({ rows, run }: Database) {
  return {
    find(hash: string): Outcome | undefined {
      const [row] = rows<{ outcome: string }>('SELECT outcome FROM outcomes WHERE hash = ?', hash);
      return row && JSON.parse(row.outcome);
    },
    record(outcome: Outcome): void {
      const { hash, signer_id } = outcome.transaction;
      const text = JSON.stringify(outcome);
      const [earlier] = rows<{ bytes: number | null }>(
        'SELECT max(bytes_so_far) AS bytes FROM outcomes WHERE signer_id = ?',
        signer_id,
      );
      const bytes = (earlier?.bytes ?? 0) + Buffer.byteLength(text);
      run('INSERT INTO outcomes VALUES (?, ?, ?, ?)', hash, signer_id, bytes, text);
      const sql = 'DELETE FROM outcomes WHERE signer_id = ? AND bytes_so_far <= ?';
      run(sql, signer_id, bytes - BYTES_PER_SIGNER);
    },
  };
}
