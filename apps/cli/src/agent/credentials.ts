import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type Credentials, parseCredentials } from '@idclaw/near-keys';
import type { Configured } from '../shell/configured.js';
import { existingKeyPath, readKeyFile, refuseKeyText } from './key-files.js';

export type AsOption = { as?: string };

export const AS_OPTION = {
  '--as <name>': 'whose key to use: a name in the data folder, or a file',
};

/** The file that `--as` or the environment names, if either does. */
export function ownKeyPath(shell: Configured, { as }: AsOption): string | undefined {
  if (as !== undefined) return existingKeyPath(shell, as);
  const path = shell.setting('NEAR_CREDENTIALS_FILE_PATH');
  if (path) refuseKeyText(path);
  return path;
}

export async function findCredentials(shell: Configured, options: AsOption) {
  const path = ownKeyPath(shell, options);
  if (path) return readKeyFile(path);
  const privateKey = shell.setting('IDENTYCLAW_NEAR_PRIVATE_KEY');
  try {
    return privateKey ? parseCredentials(JSON.stringify({ private_key: privateKey })) : undefined;
  } catch (error) {
    if (!isIdclawError(error)) throw error;
    throw new IdclawError(
      'KEY_INVALID',
      `Cannot use IDENTYCLAW_NEAR_PRIVATE_KEY. ${error.message}`,
    );
  }
}

export const noKeyError = () =>
  new IdclawError(
    'KEY_INVALID',
    'This needs a key. Pass --as <name>, or set NEAR_CREDENTIALS_FILE_PATH or IDENTYCLAW_NEAR_PRIVATE_KEY.',
  );

export async function requireCredentials(
  shell: Configured,
  options: AsOption,
): Promise<Credentials> {
  const credentials = await findCredentials(shell, options);
  if (credentials) return credentials;
  throw noKeyError();
}
