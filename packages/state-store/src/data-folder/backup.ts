import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { declareLoss } from '../index.js';
import { lockFolder, openSqliteStore } from '../sqlite.js';
import { copyDataFolder, partsOf, STORES } from './copy-data-folder.js';

async function markAsBehind(folder: string): Promise<void> {
  for (const path of STORES.map((name) => join(folder, name)).filter(existsSync)) {
    const store = await openSqliteStore({ path });
    await declareLoss(store).finally(store.close);
  }
}

/**
 * Copies the databases and keys into a new or empty folder, also while a server runs. Returns the
 * names of what it copied.
 *
 * @example
 * await backUpDataFolder('.idclaw', 'backups/monday');
 */
export function backUpDataFolder(dataDir: string, backup: string): Promise<string[]> {
  return copyDataFolder(resolve(dataDir), resolve(backup));
}

/**
 * Fills a new or empty data folder from a backup. A backup cannot know what was used or revoked
 * after it, so the restored state refuses all that may have been.
 *
 * @example
 * const { parts, hasState } = await restoreDataFolder('backups/monday', '.idclaw');
 */
export async function restoreDataFolder(
  backup: string,
  dataDir: string,
  /** Sees the whole copy before it takes its place, as `holdInvitations` must. */
  adjust?: (copy: string) => unknown,
): Promise<{ parts: string[]; hasState: boolean }> {
  const [from, to] = [resolve(backup), resolve(dataDir)];
  const hasState = partsOf(from).some((part) => STORES.includes(part));
  const lock = lockFolder(to);
  async function prepare(copy: string) {
    await markAsBehind(copy);
    await adjust?.(copy);
  }
  return { parts: await copyDataFolder(from, to, prepare).finally(lock.release), hasState };
}
