import { IdclawError } from '@idclaw/error-envelope';
import type { SuspensionStore } from '@idclaw/rodit-auth';
import { sharedRuns } from '../durable.js';
import { unavailable } from '../faults.js';
import type { FullStateStore } from '../state-store.js';
import { readCopy, writeCopy } from './copy-file.js';
import { type Entry, isSuspending, resumingEntry, suspendingEntry, suspensionIn } from './entry.js';
import { createMirror, readTable, TABLE } from './mirror.js';

const FOLLOW_EVERY_MS = 250;
const MAX_TRIES = 8;

export interface SuspensionsOptions {
  /** Where a second copy is kept, from which a store that lost them gets them back. */
  copyFile?: string;
  /** The most passports that can be suspended at once. Default 10,000. */
  maxEntries?: number;
  /** Hears which suspensions the store had lost, once they are back in it. */
  onRestored?: (tokenIds: string[]) => void;
  /** Hears that the copy cannot be written. It is tried again. */
  onFault?: (error: Error) => void;
}

/**
 * Keeps suspensions in a store that instances share, and a copy in this process and in a file. A
 * copy that cannot be read is `STORE_UNUSABLE`. It opens even while the store is down.
 *
 * @example
 * const suspensions = await openSuspensions(store, { copyFile: '.idclaw/suspensions.json' });
 * const auth = createAuth({ registry, credentials, store, suspensions });
 */
export async function openSuspensions(
  store: Pick<FullStateStore, 'records' | 'notices'>,
  options: SuspensionsOptions = {},
): Promise<SuspensionStore & { close(): Promise<void> }> {
  const { records, notices } = store;
  const { copyFile, maxEntries = 10_000, onRestored = () => {}, onFault } = options;
  let copied: ReadonlyMap<string, Entry> = copyFile ? await readCopy(copyFile) : new Map();
  const mirror = createMirror(store, copied, onRestored);

  let isCopyFailing = false;
  const renewCopy = sharedRuns(async () => {
    const entries = mirror.inForce();
    if (!copyFile || entries === copied) return;
    const isSame =
      entries.size === copied.size && [...entries].every(([id, one]) => copied.get(id) === one);
    try {
      if (!isSame) await writeCopy(copyFile, entries);
      [copied, isCopyFailing] = [entries, false];
    } catch (error) {
      if (!isCopyFailing) onFault?.(error as Error);
      isCopyFailing = true;
    }
  });

  // An idle instance follows too, since its copy may be the only one that is left after a loss.
  const follow = sharedRuns(async () => {
    // The store reports its own outages.
    if (!mirror.isCurrent() || mirror.isOld()) await mirror.refresh().catch(() => {});
    await renewCopy();
  });
  await follow();
  const timer = setInterval(follow, FOLLOW_EVERY_MS).unref();

  async function makeRoom(): Promise<void> {
    const { stored } = await readTable(store);
    const resumed = [...stored].filter(([, entry]) => !isSuspending(entry));
    const [oldest] = resumed.sort(([, one], [, other]) => (one < other ? -1 : 1));
    if (oldest) return void (await records.delete(TABLE, ...oldest));
    const message = `${maxEntries} passports are suspended, which is the limit. Revoke some, and then resume them.`;
    throw new IdclawError('SUSPENSION_LIMIT_REACHED', message, { details: { limit: maxEntries } });
  }

  async function write(key: string, decide: (held: Entry | null) => Entry | null) {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { value: expected } = await records.read(TABLE, key);
      const value = decide(expected);
      if (value === null) return { entry: null, changed: false };
      // An unchanged entry is written too: its first writer may have failed before the sync.
      const outcome = await records.write(TABLE, { key, value, expected, maxEntries });
      if (outcome === 'written') return { entry: value, changed: value !== expected };
      if (outcome === 'full') await makeRoom();
    }
    throw unavailable('the suspension keeps being changed by someone else.');
  }

  async function change(tokenId: string, decide: (held: Entry | null) => Entry | null) {
    // What the store has lost is put back first, so that the new entry is dated after it.
    await mirror.refresh();
    const outcome = await write(tokenId, decide);
    await notices?.announce();
    await mirror.refresh();
    await renewCopy();
    return outcome;
  }

  return {
    async isSuspended(tokenId, asked) {
      const isKnownFree = mirror.isCurrent() && !mirror.inForce().has(tokenId);
      if (isKnownFree && asked?.afterStoreCall) return false;
      const { value } = await records.read(TABLE, tokenId);
      const agrees = isSuspending(value) === mirror.inForce().has(tokenId);
      if (!agrees || !mirror.isCurrent()) await mirror.refresh();
      return mirror.inForce().has(tokenId);
    },
    async suspend({ tokenId, ...request }) {
      const { entry, changed } = await change(tokenId, (held) =>
        isSuspending(held) ? held : suspendingEntry(held, request),
      );
      return { suspension: suspensionIn(tokenId, entry as Entry), changed };
    },
    async resume(tokenId) {
      const lifted = (held: Entry | null) => (isSuspending(held) ? resumingEntry(held) : held);
      return (await change(tokenId, lifted)).changed;
    },
    async list() {
      await mirror.refresh();
      const suspensions = [...mirror.inForce()].map(([id, entry]) => suspensionIn(id, entry));
      return { suspensions, lostAt: mirror.lostAt() };
    },
    async close() {
      clearInterval(timer);
      await renewCopy();
    },
  };
}
