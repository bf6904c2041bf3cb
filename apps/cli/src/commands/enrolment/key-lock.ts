import { readFile, realpath, rm } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { writePrivateFile } from '@idclaw/near-keys/files';
import type { Shell } from '../../shell/command.js';

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const tryLock = (lock: string) =>
  writePrivateFile(lock, `${process.pid}\n`).then(
    () => true,
    (error: NodeJS.ErrnoException) => (error.code === 'EEXIST' ? false : Promise.reject(error)),
  );

/** Keeps other commands from changing a key until this one ends. A dead one's lock is taken over. */
export async function lockKey(shell: Shell, path: string): Promise<void> {
  const lock = `${await realpath(path).catch(() => path)}.lock`;
  if (!(await tryLock(lock))) {
    const holder = await readFile(lock, 'utf8').catch(() => undefined);
    if (holder !== undefined && !isRunning(Number(holder))) await rm(lock, { force: true });
    if (!(await tryLock(lock))) {
      const message = `Another command is changing this key. If none is, remove ${lock}`;
      throw new IdclawError('STORE_UNUSABLE', message);
    }
  }
  shell.onExit(() => rm(lock, { force: true }));
}
