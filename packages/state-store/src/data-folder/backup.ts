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
): Promise<{ parts: string[]; hasState: boolean }> {
  const [from, to] = [resolve(backup), resolve(dataDir)];
  const hasState = partsOf(from).some((part) => STORES.includes(part));
  const lock = lockFolder(to);
  return { parts: await copyDataFolder(from, to, markAsBehind).finally(lock.release), hasState };
}
