/**
 * Keeps facts that never expire, as text by table and key. A store that cannot answer throws
 * `SERVICE_UNAVAILABLE`.
 */
export interface LoginRecords {
  read(table: string, key: string): Promise<{ value: string | null }>;
  /** Writes only if the key still has the value `expected`, or is new and the table has room. */
  write(
    table: string,
    entry: { key: string; value: string; expected: string | null; maxEntries: number },
  ): Promise<'written' | 'conflict' | 'full'>;
}
