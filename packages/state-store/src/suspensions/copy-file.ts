import { mkdir, open, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import type { SuspensionCheck } from '@idclaw/rodit-passport';
import { messageOf } from '../faults.js';
import { writeReceipt } from '../receipt.js';
import { type Entry, SUSPENDED_ENTRY } from './entry.js';

/**
 * The file in a data folder that holds a second copy of the suspensions in force.
 *
 * @example
 * await openSuspensions(store, { copyFile: join(dataDir, SUSPENSIONS_FILE) });
 */
export const SUSPENSIONS_FILE = 'suspensions.json';

const isAbsent = (error: unknown) =>
  ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');

export async function readCopy(path: string): Promise<Map<string, Entry>> {
  try {
    const entries: unknown = JSON.parse(await readFile(path, 'utf8'));
    const isEntry = (entry: unknown) => typeof entry === 'string' && SUSPENDED_ENTRY.test(entry);
    if (!isJsonObject(entries) || !Object.values(entries).every(isEntry)) {
      throw new Error('it is not a list of suspensions');
    }
    return new Map(Object.entries(entries as Record<string, Entry>));
  } catch (cause) {
    if (isAbsent(cause)) return new Map();
    const message = `${path} cannot be read: ${messageOf(cause)}. It is a copy of the suspensions: restore it, or delete it and check "idclaw suspensions".`;
    throw new IdclawError('STORE_UNUSABLE', message, { cause });
  }
}

export async function writeCopy(path: string, entries: ReadonlyMap<string, Entry>): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeReceipt(path, [JSON.stringify(Object.fromEntries(entries), null, 2)]);
  // The rename is on disk only once the folder is. Windows cannot open one.
  if (process.platform === 'win32') return;
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}

/**
 * Answers from a server's copy of its suspensions, and follows changes to that file. It needs no
 * store, and where there is no file it knows of no suspension.
 *
 * @example
 * await suspensionsInFile(join(dataDir, SUSPENSIONS_FILE)).isSuspended(tokenId);
 */
export function suspensionsInFile(path: string): SuspensionCheck {
  let last: { version: string; entries: Map<string, Entry> } | undefined;
  return {
    async isSuspended(tokenId) {
      const file = await stat(path, { bigint: true }).catch((error) => {
        if (!isAbsent(error)) throw error;
      });
      if (!file) return false;
      const version = `${file.ino} ${file.ctimeNs} ${file.size}`;
      const read = last?.version === version ? last : { version, entries: await readCopy(path) };
      last = read;
      return read.entries.has(tokenId);
    },
  };
}
