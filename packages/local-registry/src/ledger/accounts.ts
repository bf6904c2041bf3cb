import type { Database } from './connection.js';

export interface Account {
  balance: bigint;
  /** The account opened by the operator from which this one's first funds came, or itself. */
  sponsorId: string;
}

export type Permission =
  | 'FullAccess'
  | { FunctionCall: { allowance: string | null; receiver_id: string; method_names: string[] } };

export interface AccessKey {
  publicKey: string;
  nonce: number;
  permission: Permission;
}

const KEY_ROW_BYTES = 128;

export function createAccounts({ rows, run }: Database) {
  const keysOf = (accountId: string): AccessKey[] =>
    rows<{ publicKey: string; nonce: number; permission: string }>(
      `SELECT public_key AS publicKey, nonce, permission FROM access_keys
       WHERE account_id = ? ORDER BY public_key`,
      accountId,
    ).map((row) => ({ ...row, permission: JSON.parse(row.permission) }));

  return {
    find(accountId: string): Account | undefined {
      const [row] = rows<{ balance: string; sponsorId: string }>(
        'SELECT balance, sponsor_id AS sponsorId FROM accounts WHERE account_id = ?',
        accountId,
      );
      return row && { ...row, balance: BigInt(row.balance) };
    },
    open(accountId: string, sponsorId = accountId): void {
      run("INSERT INTO accounts VALUES (?, '0', ?)", accountId, sponsorId);
    },
    setBalance(accountId: string, balance: bigint): void {
      run('UPDATE accounts SET balance = ? WHERE account_id = ?', String(balance), accountId);
    },
    countSponsoredBy(sponsorId: string): number {
      const sql = 'SELECT count(*) AS count FROM accounts WHERE sponsor_id = ?';
      return rows<{ count: number }>(sql, sponsorId)[0]?.count ?? 0;
    },
    /** About what their keys take on disk, apart from one full-access key each. */
    keyBytesSponsoredBy(sponsorId: string): number {
      const sql = `
        SELECT total(${KEY_ROW_BYTES} + octet_length(permission))
          - count(DISTINCT account_id) * ${KEY_ROW_BYTES + '"FullAccess"'.length} AS bytes
        FROM accounts JOIN access_keys USING (account_id) WHERE sponsor_id = ?`;
      return rows<{ bytes: number }>(sql, sponsorId)[0]?.bytes ?? 0;
    },
    keysOf,
    findKey: (accountId: string, publicKey: string) =>
      keysOf(accountId).find((key) => key.publicKey === publicKey),
    putKey(accountId: string, { publicKey, nonce, permission }: AccessKey): void {
      const values = [accountId, publicKey, nonce, JSON.stringify(permission)];
      run('INSERT OR REPLACE INTO access_keys VALUES (?, ?, ?, ?)', ...values);
    },
    deleteKey(accountId: string, publicKey: string): void {
      run('DELETE FROM access_keys WHERE account_id = ? AND public_key = ?', accountId, publicKey);
    },
  };
}
