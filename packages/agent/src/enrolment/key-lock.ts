import { realpath } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { belongsToNearCli, readCredentialsFile } from '@idclaw/near-keys/files';
import { tryLockFile } from '@idclaw/state-store/sqlite';
import { keyFilePath } from '../node/find-key-file.js';

/**
 * The path beside which a key's lock, journal and successor are kept. Nothing is put among the files
 * of NEAR's own tools, so for those it is the account's name in the data folder.
 */
export async function ownPlaceOf(path: string, dataDir: string): Promise<string> {
  if (!(await belongsToNearCli(path))) return realpath(path).catch(() => path);
  return keyFilePath((await readCredentialsFile(path)).accountId, dataDir);
}

/** Keeps other processes from changing a key while `change` runs. */
export async function withKeyLock<Result>(
  path: string,
  dataDir: string,
  change: () => Promise<Result>,
): Promise<Result> {
  const lock = tryLockFile(`${await ownPlaceOf(path, dataDir)}.lock`);
  if (!lock) throw new IdclawError('STORE_UNUSABLE', 'Another command is changing this key.');
  return change().finally(lock.release);
}
