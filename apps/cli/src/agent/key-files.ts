import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import type { Shell } from '../shell/command.js';

const MOST_NAMES_SHOWN = 12;
const KEY_TEXT = /ed25519:|private_key"|^\s*(?:[1-9A-HJ-NP-Za-km-z]{43,44}|[\w+=]{80,})\s*$/;

const keyFolder = (shell: Shell) => join(shell.setting('IDCLAW_DATA_DIR'), 'credentials');

export const isPath = (text: string) => /[/\\]|\.json$/i.test(text);

/** Where the key of this name is or would be. A path, or any name that ends `.json`, is itself. */
export function keyPath(shell: Shell, nameOrPath: string): string {
  const name = nameOrPath.trim();
  if (isPath(name)) return name;
  const asTyped = join(keyFolder(shell), `${name}.json`);
  return existsSync(asTyped) ? asTyped : join(keyFolder(shell), `${name.toLowerCase()}.json`);
}

export function readKeyFile(path: string): Promise<Credentials> {
  return readCredentialsFile(path).catch(async (error) => {
    throw (await import('./key-file-fault.js')).keyFileFault(error, path);
  });
}

export function keyNames(shell: Shell): string[] {
  const files = existsSync(keyFolder(shell)) ? readdirSync(keyFolder(shell)) : [];
  return files.flatMap((file) => /^([^.].*)\.json$/.exec(file)?.[1] ?? []);
}

/** Call it before an error quotes what was given as a key's name or path. */
export function refuseKeyText(nameOrPath: string): void {
  if (!KEY_TEXT.test(nameOrPath) || existsSync(nameOrPath)) return;
  throw new IdclawError(
    'KEY_INVALID',
    'That is a key, not its name or its file. Put a private key in IDENTYCLAW_NEAR_PRIVATE_KEY.',
  );
}

/** @param opening - Goes before the error, where the text could have been something else too. */
export function existingKeyPath(shell: Shell, nameOrPath: string, opening = ''): string {
  const path = keyPath(shell, nameOrPath);
  if (existsSync(path)) return path;
  refuseKeyText(nameOrPath);
  if (isPath(nameOrPath.trim())) return path;
  const names = keyNames(shell);
  const more = names.length > MOST_NAMES_SHOWN ? ' and more' : '';
  const advice =
    names.length > 0
      ? `It has ${names.slice(0, MOST_NAMES_SHOWN).join(', ')}${more}.`
      : 'Run this in the folder where "idclaw serve" was started, or set IDCLAW_DATA_DIR.';
  throw new IdclawError(
    'KEY_INVALID',
    `${opening}${keyFolder(shell)} has no key named "${nameOrPath}". ${advice}`,
  );
}
