import type { DelegationScope, DelegationStore } from '@idclaw/hola-codec';
import type { DelegationRow, Rows } from './state-store.js';

export interface RecordWrite {
  key: string;
  value: string;
  /** The value that was read, or `null` if there was none. */
  expected: string | null;
  /** A new key is refused once the table has this many. An existing one never is. */
  maxEntries: number;
}

/**
 * Small facts that change rarely and never expire, as text by table and key. Where two stores
 * disagree on a key, `copyState` keeps the value that sorts last, so begin a value that can change
 * with its time in a fixed width.
 */
export interface RecordStore {
  /** `lostAt` is when the store was last found to have lost data, in Unix milliseconds. */
  read(table: string, key: string): Promise<{ value: string | null; lostAt: number | null }>;
  /** An atomic compare-and-set, which is durable by the time that it resolves. */
  write(table: string, write: RecordWrite): Promise<'written' | 'conflict' | 'full'>;
  /** Deletes a key if it still has the value that was read, and says whether it did. */
  delete(table: string, key: string, expected: string): Promise<boolean>;
  /** Entries in the order of their keys' UTF-8 bytes, from the first one past `after`. */
  list(
    table: string,
    page: { limit: number; after?: string },
  ): Promise<{ entries: { key: string; value: string }[]; lostAt: number | null }>;
}

export interface RecordRow {
  table: string;
  key: string;
  value: string;
}

/** What each kind of store implements once, for delegations and records alike. */
export interface ScopedTable {
  store: DelegationStore;
  remove(scope: DelegationScope, id: string, expected: string): Promise<boolean>;
  all(): Rows<DelegationRow>;
}

/** No passport id has a colon, so a table's scope is never a passport's. */
const PREFIX = 'records:';
const scopeOf = (table: string) => ({ tokenId: PREFIX + table, ownerId: '' });

export function recordsIn({ store, remove }: ScopedTable): RecordStore {
  return {
    read: (table, key) => store.read(scopeOf(table), key),
    write: (table, { key, ...write }) => store.write(scopeOf(table), { ...write, delegateId: key }),
    delete: (table, key, expected) => remove(scopeOf(table), key, expected),
    async list(table, page) {
      const { entries, lostAt } = await store.list(scopeOf(table), page);
      return { entries: entries.map(({ delegateId: key, value }) => ({ key, value })), lostAt };
    },
  };
}

export const rowsIn = (delegations: ScopedTable, records = delegations) => ({
  async *delegations(): AsyncIterable<DelegationRow> {
    for await (const row of delegations.all()) if (!row.tokenId.startsWith(PREFIX)) yield row;
  },
  async *records(): AsyncIterable<RecordRow> {
    for await (const { tokenId, delegateId: key, value } of records.all()) {
      if (tokenId.startsWith(PREFIX)) yield { table: tokenId.slice(PREFIX.length), key, value };
    }
  },
});
