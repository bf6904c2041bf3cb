import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { attachDatabase, reasonOf } from './database.js';
import { createPrivateFile } from './open-file.js';

function vacuumInto(from: string, to: string): void {
  const source = attachDatabase(from);
  try {
    source.run('VACUUM state INTO ?', to);
  } finally {
    source.close();
  }
}

/**
 * Copies any SQLite file as of one moment, while other processes go on writing to it. The copy is
 * one file that only its owner can read, and appears whole or not at all. An existing file is
 * never replaced. Every failure is `STORE_UNUSABLE`.
 *
 * @example
 * await copyDatabase('.idclaw/state.db', 'backup/state.db');
 */
export async function copyDatabase(from: string, to: string): Promise<void> {
  const failure = (reason: string, cause?: unknown) =>
    new IdclawError('STORE_UNUSABLE', `${from} cannot be copied to ${to}: ${reason}.`, { cause });
  if (!existsSync(from)) throw failure('there is no such file');
  if (existsSync(to)) throw failure('the target exists');
  const partial = resolve(`${to}.${crypto.randomUUID()}.partial`);
  try {
    createPrivateFile(partial);
    vacuumInto(resolve(from), partial);
    // VACUUM INTO does not sync what it writes.
    const file = await open(partial, 'r+');
    await file.sync().finally(() => file.close());
    await rename(partial, to);
  } catch (cause) {
    if (existsSync(partial)) await rm(partial);
    throw failure(reasonOf(cause), cause);
  }
}
