import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Process ids are used again, so a lock this old counts as abandoned whoever has its id. */
const LONGEST_HOLD_MS = 15 * 60_000;

function isAbandoned(file) {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const holder = Number(readFileSync(file, 'utf8'));
    // The file is empty for a moment after it is made.
    if (!holder) return age > 5000;
    process.kill(holder, 0);
    return holder === process.pid || age > LONGEST_HOLD_MS;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(file)) rmSync(file, { force: true });
    return false;
  }
}

/** Runs `work` when no other process holds `file`, and holds it until this process ends. */
export async function withLock(file, work) {
  mkdirSync(dirname(file), { recursive: true });
  for (let tries = 1; !take(file); tries++) {
    if (tries === 20) console.error(`Waiting for another set-up, which holds ${file}.`);
    await sleep(100);
  }
  process.on('exit', () => rmSync(file, { force: true }));
  work();
}
