import { open, realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { sharedRuns } from '../durable.js';
import { messageOf, unavailable } from '../faults.js';

/**
 * Puts every commit so far on disk. `synchronous = FULL` would sync the same file, but once for each
 * commit and on the event loop. SQLite holds no lock on its WAL that closing it here could end.
 */
export function logSyncer(given: string) {
  const path = resolve(given);
  return sharedRuns(async () => {
    try {
      const log = await open(`${await realpath(path)}-wal`, 'r+');
      await log.sync().finally(() => log.close());
    } catch (error) {
      throw unavailable(`it cannot be synced to disk: ${messageOf(error)}`, error);
    }
  });
}
