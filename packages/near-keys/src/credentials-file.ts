import { readFile, realpath, stat } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import {
  type Credentials,
  formatCredentials,
  type NewCredentials,
  parseCredentials,
  parseCredentialsJson,
} from './credentials.js';
import { writePrivateFile } from './write-private-file.js';

const MAX_FILE_BYTES = 64 * 1024;
const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'This user may not read it.',
};

/**
 * Reads a credentials file. Every failure is `KEY_INVALID`, and names the file and the cause.
 *
 * @example
 * const { signer, tokenId } = await readCredentialsFile('.idclaw/credentials/scout.json');
 */
export async function readCredentialsFile(path: string): Promise<Credentials> {
  try {
    const file = await stat(path);
    if (!file.isFile() && !file.isFIFO()) throw new Error('It is not a file.');
    if (file.size > MAX_FILE_BYTES) throw new Error('It is over 64 kB.');
    return parseCredentials(await readFile(path));
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const reason = REASONS[code] ?? message;
    throw new IdclawError('KEY_INVALID', `Cannot use the key file ${path}. ${reason}`, { cause });
  }
}

/**
 * Saves a new key with mode 0600. If the file exists it is left alone: `KEY_FILE_EXISTS`.
 *
 * @example
 * const { accountId } = await createCredentialsFile('ada.json', { seed: randomSeed() });
 */
export async function createCredentialsFile(
  path: string,
  credentials: NewCredentials,
): Promise<Credentials> {
  const text = formatCredentials(credentials);
  const parsed = parseCredentials(text);
  try {
    await writePrivateFile(path, text);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') throw cause;
    throw new IdclawError('KEY_FILE_EXISTS', `${path} exists, and a key is never overwritten.`);
  }
  return parsed;
}

/**
 * Records a passport or a delegation beside a saved key, atomically; `null` removes it. The key
 * and any fields of other tools stay.
 *
 * @example
 * await updateCredentialsFile('ada.json', { tokenId: 'cdcqsfbrsncj' });
 */
export async function updateCredentialsFile(
  path: string,
  { tokenId, delegation }: { tokenId?: string | null; delegation?: object | null },
): Promise<Credentials> {
  const fields = parseCredentialsJson(await readFile(path));
  if (tokenId !== undefined) fields.token_id = tokenId ?? undefined;
  if (delegation !== undefined) fields.delegation = delegation ?? undefined;
  const text = `${JSON.stringify(fields, null, 2)}\n`;
  const parsed = parseCredentials(text);
  await writePrivateFile(await realpath(path), text, { replace: true });
  return parsed;
}
