import { existsSync } from 'node:fs';
import {
  chmod,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { join } from 'node:path';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { copyDatabase } from '../sqlite.js';
import { SUSPENSIONS_FILE } from '../suspensions/copy-file.js';
import { DIRECT_FILE, LEDGER_FILE, OAUTH_KEYS_FILE, STATE_FILE } from './files.js';

export const STORES = [STATE_FILE, DIRECT_FILE];
const KEYS = 'credentials';
// A key is saved before its passport is minted, so in this order the copy has every key it needs.
const PARTS = [...STORES, SUSPENSIONS_FILE, LEDGER_FILE, KEYS, OAUTH_KEYS_FILE];
const HARMLESS = ['lock', 'lost+found'];

const refusal = (message: string, cause?: unknown) =>
  new IdclawError('STORE_UNUSABLE', message, { cause });

const copyFile = async (from: string, to: string) =>
  writeFile(to, await readFile(from), { mode: 0o600, flush: true });

async function copyKeys(from: string, to: string): Promise<void> {
  await mkdir(to, { mode: 0o700 });
  for (const name of await readdir(from)) {
    const source = join(from, name);
    // A draft, or the lock of a command that is running.
    if (/\.(tmp|lock)$/.test(name)) continue;
    if ((await stat(source)).isDirectory()) await copyKeys(source, join(to, name));
    else await copyFile(source, join(to, name));
  }
}

/** The parts of a data folder or a backup that exist. A folder with none is refused. */
export function partsOf(folder: string): string[] {
  const parts = PARTS.filter((part) => existsSync(join(folder, part)));
  if (parts.length > 0) return parts;
  throw refusal(`${folder} holds no idclaw data: none of ${PARTS.join(', ')}.`);
}

/**
 * Copies the databases and keys into an empty or new folder, for their owner's eyes only. They
 * take their places once all are whole and `adjust` has seen them.
 */
export async function copyDataFolder(
  from: string,
  to: string,
  adjust?: (copy: string) => Promise<void>,
): Promise<string[]> {
  const parts = partsOf(from);
  if (join(to, '/').startsWith(join(from, KEYS, '/'))) {
    throw refusal(`${to} lies among the keys that are to be copied. Choose another folder.`);
  }
  let staging: string | undefined;
  try {
    await mkdir(to, { recursive: true, mode: 0o700 });
    if ((await readdir(to)).some((name) => !HARMLESS.includes(name))) {
      throw refusal(`${to} is not empty, and nothing is overwritten. Move it, or use another.`);
    }
    if ((await stat(to)).uid === process.getuid?.()) await chmod(to, 0o700);
    staging = await mkdtemp(join(to, 'unfinished-'));
    for (const part of parts) {
      const copy = part === KEYS ? copyKeys : part.endsWith('.sqlite') ? copyDatabase : copyFile;
      await copy(join(from, part), join(staging, part));
    }
    await adjust?.(staging);
    for (const part of parts) await rename(join(staging, part), join(to, part));
    return parts;
  } catch (cause) {
    if (isIdclawError(cause)) throw cause;
    throw refusal(`${from} cannot be copied to ${to}: ${(cause as Error).message}.`, cause);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
