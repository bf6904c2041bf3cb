import { accessSync, constants, rmSync, statSync, truncateSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import Libsql from 'libsql';
import { isBusy, reasonOf } from './database.js';
import { createPrivateFile } from './open-file.js';

export interface FolderLock {
  release(): void;
}

/** Lets one of two processes that start together win, where without a wait both could lose. */
const WAIT_MS = 250;
const DAY_MS = 86_400_000;

function takeLock(path: string): FolderLock {
  accessSync(path, constants.W_OK);
  const holder = new Libsql(path, { timeout: WAIT_MS });
  try {
    holder.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    throw error;
  }
  // The timer keeps the connection from the garbage collector, which would end the lock.
  const anchor = setInterval(() => holder, DAY_MS).unref();
  return {
    release() {
      clearInterval(anchor);
      if (holder.open) holder.close();
    },
  };
}

/**
 * Claims a folder for this process, making it if need be. The lock is the operating system's, on
 * the empty file `lock`, so it ends with the process however that ends. A folder that is taken or
 * cannot be written is `STORE_UNUSABLE`.
 *
 * @example
 * const lock = lockFolder('.idclaw');
 * lock.release();
 */
export function lockFolder(folder: string): FolderLock {
  try {
    const path = resolve(folder, 'lock');
    createPrivateFile(path);
    accessSync(folder, constants.W_OK);
    return takeLock(path);
  } catch (cause) {
    const message = isBusy(cause)
      ? `Another process is using the data folder ${resolve(folder)}. Stop it, or use another folder.`
      : `The data folder ${resolve(folder)} cannot be written: ${reasonOf(cause)}.`;
    throw new IdclawError('STORE_UNUSABLE', message, { cause });
  }
}

/** An inode's number is reused, but not with the same time of change. */
function identityOf(path: string): string | undefined {
  const file = statSync(path, { bigint: true, throwIfNoEntry: false });
  return file && `${file.ino} ${file.ctimeNs}`;
}

/**
 * Takes the operating system's lock on an empty file, which it makes and on release removes. It
 * gives `undefined` while someone else holds it. The lock ends with the process however that ends.
 *
 * @example
 * const lock = tryLockFile('ada.json.lock');
 * lock?.release();
 */
export function tryLockFile(path: string): FolderLock | undefined {
  createPrivateFile(path);
  let lock: FolderLock;
  let before: string | undefined;
  try {
    // A lock's file from format 1 holds a process id, which SQLite would not open.
    if (statSync(path).size > 0) truncateSync(path);
    before = identityOf(path);
    lock = takeLock(path);
  } catch (error) {
    if (isBusy(error) || (error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  // Its last holder may have removed the file meanwhile, and a lock on that one keeps nobody out.
  if (before === undefined || identityOf(path) !== before) {
    lock.release();
    return undefined;
  }
  let isHeld = true;
  return {
    release() {
      if (!isHeld) return;
      isHeld = false;
      // Windows removes no open file, and there the file may as well stay.
      if (process.platform !== 'win32') rmSync(path, { force: true });
      lock.release();
    },
  };
}
