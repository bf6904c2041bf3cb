import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { looksLikePrivateKey } from '@idclaw/near-keys';
import { expandHome } from '@idclaw/near-keys/files';

const MOST_NAMES_SHOWN = 12;

const keyFolder = (dataDir: string) => join(expandHome(dataDir), 'credentials');

/**
 * Tells a key file's path from a key's name: a path has a slash or ends in `.json`.
 *
 * @example
 * isKeyPath('keys/ada.json'); // true
 */
export const isKeyPath = (text: string): boolean => /[/\\]|\.json$/i.test(text);

/**
 * Where the key of this name is, or would be. A path stands for itself.
 *
 * @example
 * keyFilePath('Ada', '.idclaw'); // '.idclaw/credentials/ada.json'
 */
export function keyFilePath(nameOrPath: string, dataDir: string): string {
  const name = nameOrPath.trim();
  if (isKeyPath(name)) return expandHome(name);
  const asTyped = join(keyFolder(dataDir), `${name}.json`);
  return existsSync(asTyped) ? asTyped : join(keyFolder(dataDir), `${name.toLowerCase()}.json`);
}

/**
 * The names of the keys in a data folder.
 *
 * @example
 * keyFileNames('.idclaw'); // ['ada', 'scout']
 */
export function keyFileNames(dataDir: string): string[] {
  const files = existsSync(keyFolder(dataDir)) ? readdirSync(keyFolder(dataDir)) : [];
  return files.flatMap((file) => /^([^.].*)\.json$/.exec(file)?.[1] ?? []);
}

/**
 * Throws `KEY_INVALID` if what was given as a key's name or path looks like a private key, and is
 * no file. Call it before an error quotes that text.
 *
 * @example
 * refuseKeyText(typedPath);
 */
export function refuseKeyText(nameOrPath: string): void {
  if (!looksLikePrivateKey(nameOrPath) || existsSync(expandHome(nameOrPath))) return;
  throw new IdclawError(
    'KEY_INVALID',
    'That is a key, not its name or its file. Put a private key in IDENTYCLAW_NEAR_PRIVATE_KEY.',
  );
}

/**
 * Like `keyFilePath`, but throws `KEY_INVALID` for a name that the data folder lacks, and for a
 * private key given in place of its name. The error never quotes a key.
 *
 * @param opening - Goes before the error, where the text could have been something else too.
 * @example
 * const credentials = await readKeyFile(findKeyFile('ada', '.idclaw'));
 */
export function findKeyFile(nameOrPath: string, dataDir: string, opening = ''): string {
  const path = keyFilePath(nameOrPath, dataDir);
  if (existsSync(path)) return path;
  refuseKeyText(nameOrPath);
  if (isKeyPath(nameOrPath.trim())) return path;
  const names = keyFileNames(dataDir);
  const more = names.length > MOST_NAMES_SHOWN ? ' and more' : '';
  const advice =
    names.length > 0
      ? `It has ${names.slice(0, MOST_NAMES_SHOWN).join(', ')}${more}.`
      : 'Run this in the folder where "idclaw serve" was started, or set IDCLAW_DATA_DIR.';
  throw new IdclawError(
    'KEY_INVALID',
    `${opening}${keyFolder(dataDir)} has no key named "${nameOrPath}". ${advice}`,
  );
}
