import { copyRecord } from '../copy/copy-rows.js';
import { sharedRuns } from '../durable.js';
import type { FullStateStore } from '../state-store.js';
import { type Entry, isSuspending } from './entry.js';

export const TABLE = 'suspensions';
const PAGE = 1000;
/** Bounds how long a change goes unseen if its writer died before it could announce it. */
const MAX_AGE_MS = 30_000;

type Source = Pick<FullStateStore, 'records' | 'notices'>;

export async function readTable({ records }: Source) {
  const stored = new Map<string, Entry>();
  for (let after: string | undefined; ; ) {
    const { entries, lostAt } = await records.list(TABLE, { limit: PAGE, after });
    for (const { key, value } of entries) stored.set(key, value);
    after = entries[PAGE - 1]?.key;
    if (after === undefined) return { stored, lostAt };
  }
}

/**
 * The suspensions in force, in this process. It is read again whenever a reply of the store shows
 * that another instance announced a change. A suspension that the store has forgotten, as opposed
 * to one that it says was lifted, is written back.
 */
export function createMirror(
  store: Source,
  known: ReadonlyMap<string, Entry>,
  onRestored: (tokenIds: string[]) => void,
) {
  const { records, notices } = store;
  let inForce = known;
  let lostAt: number | null = null;
  let readAt = -Infinity;
  let heardAtRead: number | undefined;

  async function read(): Promise<void> {
    await notices?.catchUp();
    const heard = notices?.heard();
    const table = await readTable(store);
    const forgotten = [...inForce].filter(([id, entry]) => entry > (table.stored.get(id) ?? ''));
    if (forgotten.length > 0) {
      await Promise.all(
        forgotten.map(([key, value]) => copyRecord({ table: TABLE, key, value }, records)),
      );
      onRestored(forgotten.map(([id]) => id));
      await notices?.announce();
      return read();
    }
    inForce = new Map([...table.stored].filter(([, entry]) => isSuspending(entry)));
    [lostAt, heardAtRead, readAt] = [table.lostAt, heard, performance.now()];
  }

  return {
    inForce: () => inForce,
    lostAt: () => lostAt,
    /** Whether nothing that the store has told this process so far outdates the mirror. */
    isCurrent: () => notices?.heard() === heardAtRead && readAt > -Infinity,
    isOld: () => performance.now() - readAt > MAX_AGE_MS,
    refresh: sharedRuns(read),
  };
}
