import { realpath } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { belongsToNearCli, readCredentialsFile } from '@idclaw/near-keys/files';
import { tryLockFile } from '@idclaw/state-store/sqlite';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

/**
 * The path beside which a key's lock, journal and successor are kept. Nothing is put among the files
 * of NEAR's own tools, so for those it is the account's name in the data folder.
 */
export async function ownPlaceOf(shell: Shell, path: string): Promise<string> {
  if (!(await belongsToNearCli(path))) return realpath(path).catch(() => path);
  return keyPath(shell, (await readCredentialsFile(path)).accountId);
}

/** Keeps other commands from changing a key until `release`, or until this one ends. */
export async function lockKey(shell: Shell, path: string): Promise<{ release(): void }> {
  const lock = tryLockFile(`${await ownPlaceOf(shell, path)}.lock`);
  if (!lock) throw new IdclawError('STORE_UNUSABLE', 'Another command is changing this key.');
  shell.onExit(lock.release);
  return lock;
}
