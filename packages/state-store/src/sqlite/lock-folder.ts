import { accessSync, constants } from 'node:fs';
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

function takeLock(folder: string): Libsql.Database {
  const path = resolve(folder, 'lock');
  createPrivateFile(path);
  accessSync(folder, constants.W_OK);
  accessSync(path, constants.W_OK);
  const holder = new Libsql(path, { timeout: WAIT_MS });
  try {
    holder.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return holder;
  } catch (error) {
    holder.close();
    throw error;
  }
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
    const holder = takeLock(folder);
    // The timer keeps the connection from the garbage collector, which would end the lock.
    const anchor = setInterval(() => holder, DAY_MS).unref();
    return {
      release() {
        clearInterval(anchor);
        if (holder.open) holder.close();
      },
    };
  } catch (cause) {
    const message = isBusy(cause)
      ? `Another process is using the data folder ${resolve(folder)}. Stop it, or use another folder.`
      : `The data folder ${resolve(folder)} cannot be written: ${reasonOf(cause)}.`;
    throw new IdclawError('STORE_UNUSABLE', message, { cause });
  }
}
