import type { DelegationScope, DelegationStore, StoredDelegation } from '@idclaw/hola-codec';
import type { ScopedTable } from '../records.js';
import type { DelegationRow } from '../state-store.js';
import type { BatchingDatabase } from './batches.js';
import { lossInForce } from './marks.js';

const IN_SCOPE = 'FROM delegations WHERE token_id = ?1 AND owner_id = ?2';
const READ = `
  SELECT json_quote((SELECT value ${IN_SCOPE} AND delegate_id = ?3)), value
  FROM marks WHERE name = 'lostAt'`;
// Counting the rows would hold up the event loop for 0.1 s in a table of a million.
const SIZE = 'SELECT size FROM scope_sizes WHERE token_id = ? AND owner_id = ?';
const PAGE = `
  SELECT json_object('delegateId', delegate_id, 'value', value) AS item ${IN_SCOPE}
  AND delegate_id >= ?3 ORDER BY delegate_id LIMIT ?4`;
const WRITE = 'INSERT INTO delegations VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET value = ?4';
const REMOVE = `DELETE ${IN_SCOPE} AND delegate_id = ?3`;
const ALL = `
  SELECT json_array(rowid, json_object(
    'tokenId', token_id, 'ownerId', owner_id, 'delegateId', delegate_id, 'value', value)) AS item
  FROM delegations WHERE rowid > ? ORDER BY rowid LIMIT 500`;

export function sqliteDelegations(database: BatchingDatabase): ScopedTable {
  function read({ tokenId, ownerId }: DelegationScope, delegateId: string) {
    type Row = [quoted: string, lostAt: number];
    const [quoted, lostAt] = database.row<Row>(READ, tokenId, ownerId, delegateId) as Row;
    const value: string | null = JSON.parse(quoted);
    return { value, lostAt: lossInForce(database, lostAt) || null };
  }
  const sizeOf = ({ tokenId, ownerId }: DelegationScope) =>
    database.row<[number]>(SIZE, tokenId, ownerId)?.[0] ?? 0;

  const store: DelegationStore = {
    read: async (scope, delegateId) => read(scope, delegateId),
    write: async ({ tokenId, ownerId }, { delegateId, value, expected, maxEntries }) =>
      database.writeSoon(() => {
        const scope = { tokenId, ownerId };
        if (read(scope, delegateId).value !== expected) return 'conflict';
        if (expected === null && sizeOf(scope) >= maxEntries) return 'full';
        database.run(WRITE, tokenId, ownerId, delegateId, value);
        return 'written';
      }),
    async list({ tokenId, ownerId }, { limit, after }) {
      // The least text that sorts after another is that text and a NUL.
      const from = after === undefined ? '' : `${after}\0`;
      const entries = database.json<StoredDelegation>(PAGE, tokenId, ownerId, from, limit);
      return { entries, lostAt: lossInForce(database) || null };
    },
  };

  function* all() {
    for (let after: number | undefined = 0; after !== undefined; ) {
      const page: [number, DelegationRow][] = database.json(ALL, after);
      yield* page.map(([, row]) => row);
      after = page.at(-1)?.[0];
    }
  }

  const remove: ScopedTable['remove'] = (scope, id, expected) =>
    database.writeSoon(() => {
      if (read(scope, id).value !== expected) return false;
      database.run(REMOVE, scope.tokenId, scope.ownerId, id);
      return true;
    });
  return { store, remove, all };
}
