import type { Metadata } from '@idclaw/rodit-passport';
import type { Database } from './connection.js';

export interface StoredToken {
  token_id: string;
  owner_id: string;
  metadata: Metadata;
}

/** Some tokens, whose size can be asked without reading them. */
export interface Selection {
  bytes(): number;
  read(): StoredToken[];
}

/** How many tokens were ever minted, which is also the next serial number. */
const MINTED = `max(
  coalesce((SELECT max(serial) + 1 FROM tokens), 0),
  coalesce((SELECT max(serial) + 1 FROM burnt_tokens), 0))`;

const NEXT_ARRIVAL = '(SELECT coalesce(max(arrival), 0) + 1 FROM tokens WHERE owner_id = ?2)';

/** How many burnt tokens there are up to the last one that meets a condition. */
const burntUpTo = (condition: string, order: string) => `coalesce((
  SELECT serial + 1 - live_before FROM burnt_tokens WHERE ${condition}
  ORDER BY ${order} LIMIT 1), 0)`;

/**
 * Tokens have serial numbers in mint order, and a burn leaves a gap. Each gap records how many live
 * tokens come before it, so one index look-up turns a position in the list into a serial number.
 */
export function createTokens({ rows, run }: Database, { hasArrivals = true } = {}) {
  const ownersOrder = hasArrivals ? 'arrival, serial' : 'serial';
  const select = (clause: string, ...values: (string | number)[]): Selection => ({
    bytes: () =>
      rows<{ bytes: number }>(
        `SELECT total(size) AS bytes
         FROM (SELECT octet_length(metadata) AS size FROM tokens WHERE ${clause})`,
        ...values,
      )[0]?.bytes ?? 0,
    read: () =>
      rows<Record<keyof StoredToken, string>>(
        `SELECT token_id, owner_id, metadata FROM tokens WHERE ${clause}`,
        ...values,
      ).map((row) => ({ ...row, metadata: JSON.parse(row.metadata) })),
  });

  const find = (tokenId: string) => select('token_id = ?', tokenId).read()[0];
  const isBurnt = (tokenId: string) =>
    rows('SELECT 1 FROM burnt_tokens WHERE token_id = ?', tokenId).length > 0;

  return {
    find,
    isBurnt,
    wasMinted: (tokenId: string) => find(tokenId) !== undefined || isBurnt(tokenId),
    /** In no particular order. */
    withIds: (tokenIds: readonly string[]) =>
      select('token_id IN (SELECT value FROM json_each(?))', JSON.stringify(tokenIds)),
    page(from: number, limit: number): Selection {
      const gaps = burntUpTo('live_before <= ?1', 'live_before DESC, serial DESC');
      return select(`serial >= ?1 + ${gaps} ORDER BY serial LIMIT ?2`, from, limit);
    },
    ownedBy: (ownerId: string, from: number, limit: number) =>
      select(`owner_id = ? ORDER BY ${ownersOrder} LIMIT ? OFFSET ?`, ownerId, limit, from),
    supply(): number {
      const sql = `SELECT ${MINTED} - ${burntUpTo('true', 'serial DESC')} AS supply`;
      return rows<{ supply: number }>(sql)[0]?.supply ?? 0;
    },
    mint({ token_id, owner_id, metadata }: StoredToken): void {
      const sql = `INSERT INTO tokens VALUES (${MINTED}, ?1, ?2, ?3, ${NEXT_ARRIVAL})`;
      run(sql, token_id, owner_id, JSON.stringify(metadata));
    },
    transfer(tokenId: string, ownerId: string): void {
      const sql = `UPDATE tokens SET owner_id = ?2, arrival = ${NEXT_ARRIVAL} WHERE token_id = ?1`;
      run(sql, tokenId, ownerId);
    },
    amend(tokenId: string, metadata: Metadata): void {
      run('UPDATE tokens SET metadata = ? WHERE token_id = ?', JSON.stringify(metadata), tokenId);
    },
    burn(tokenId: string): void {
      const gaps = burntUpTo('serial < tokens.serial', 'serial DESC');
      run(
        `INSERT INTO burnt_tokens SELECT serial, token_id, serial - ${gaps}
         FROM tokens WHERE token_id = ?`,
        tokenId,
      );
      run(
        `UPDATE burnt_tokens SET live_before = live_before - 1
         WHERE serial > (SELECT serial FROM tokens WHERE token_id = ?)`,
        tokenId,
      );
      run('DELETE FROM tokens WHERE token_id = ?', tokenId);
    },
  };
}
