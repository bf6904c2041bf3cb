import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import type { Shell } from '../shell/command.js';

const MOST_NAMES_SHOWN = 12;

const keyFolder = (shell: Shell) => join(shell.setting('IDCLAW_DATA_DIR'), 'credentials');

const isPath = (text: string) => /[/\\]|\.json$/i.test(text);

/** Where the key of this name is or would be. A path, or any name that ends `.json`, is itself. */
export function keyPath(shell: Shell, nameOrPath: string): string {
  const name = nameOrPath.trim();
  if (isPath(name)) return name;
  const asTyped = join(keyFolder(shell), `${name}.json`);
  return existsSync(asTyped) ? asTyped : join(keyFolder(shell), `${name.toLowerCase()}.json`);
}

export function keyNames(shell: Shell): string[] {
  const files = existsSync(keyFolder(shell)) ? readdirSync(keyFolder(shell)) : [];
  return files.flatMap((file) => /^([^.].*)\.json$/.exec(file)?.[1] ?? []);
}

export function existingKeyPath(shell: Shell, nameOrPath: string): string {
  if (/^\s*ed25519:|^\w{80,}$/.test(nameOrPath)) {
    const message =
      'That is a key, not its name. Put a private key in IDENTYCLAW_NEAR_PRIVATE_KEY.';
    throw new IdclawError('KEY_INVALID', message);
  }
  const path = keyPath(shell, nameOrPath);
  if (isPath(nameOrPath.trim()) || existsSync(path)) return path;
  const names = keyNames(shell);
  const more = names.length > MOST_NAMES_SHOWN ? ' and more' : '';
  const advice =
    names.length > 0
      ? `It has ${names.slice(0, MOST_NAMES_SHOWN).join(', ')}${more}.`
      : 'The first "idclaw serve" in this folder makes scout and scribe.';
  throw new IdclawError(
    'KEY_INVALID',
    `${keyFolder(shell)} has no key named "${nameOrPath}". ${advice}`,
  );
}
