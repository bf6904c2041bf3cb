import type { Database } from './connection.js';

/** Past this many, it is quicker to forget everything than to read the list. */
const MAX_LISTED = 10_000;

export interface Change {
  /** A token's row, the list of an account's tokens, or an account's keys. */
  kind: 'token' | 'holdings' | 'keys';
  id: string;
}

const WATCHED: Record<string, [Change['kind'], column: string][]> = {
  tokens: [
    ['token', 'token_id'],
    ['holdings', 'owner_id'],
  ],
  accounts: [['keys', 'account_id']],
  access_keys: [['keys', 'account_id']],
};
const ROWS_OF = { INSERT: ['NEW'], UPDATE: ['OLD', 'NEW'], DELETE: ['OLD'] };

/** Not `OR IGNORE`, since the statement that fires a trigger can override its rule for conflicts. */
const note = (kind: string, id: string) => `
  INSERT INTO changed SELECT '${kind}', ${id}
  WHERE NOT EXISTS (SELECT 1 FROM changed WHERE kind = '${kind}' AND id = ${id});`;

const triggers = () =>
  Object.entries(WATCHED).flatMap(([table, columns]) =>
    Object.entries(ROWS_OF).map(
      ([event, rows]) => `
        CREATE TEMP TRIGGER IF NOT EXISTS on_${event}_${table} AFTER ${event} ON main.${table} BEGIN
          ${rows.flatMap((row) => columns.map(([kind, name]) => note(kind, `${row}.${name}`))).join('')}
        END;`,
    ),
  );

/**
 * Has SQLite itself list what this connection changes, so that no way of writing can forget to.
 * The list lives in memory and is rolled back with its transaction. The function that is returned
 * empties it, and gives `'unknown'` if another connection has written or the list is long.
 */
export function startChangeLog({ rows, run, script }: Database): () => Change[] | 'unknown' {
  script(`
    PRAGMA temp_store = MEMORY;
    CREATE TEMP TABLE IF NOT EXISTS changed (kind TEXT, id TEXT, PRIMARY KEY (kind, id)) WITHOUT ROWID;
    ${triggers().join('')}`);
  const versionNow = () => rows<{ data_version: number }>('PRAGMA data_version')[0]?.data_version;
  let version = versionNow();

  return () => {
    const latest = versionNow();
    const changes = rows<Change>('SELECT kind, id FROM changed LIMIT ?', MAX_LISTED + 1);
    if (changes.length > 0) run('DELETE FROM changed');
    const isComplete = latest === version && changes.length <= MAX_LISTED;
    version = latest;
    return isComplete ? changes : 'unknown';
  };
}
