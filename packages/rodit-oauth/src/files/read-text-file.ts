import { readFile, stat } from 'node:fs/promises';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { decodeText } from '@idclaw/plain-text';

const MAX_BYTES = 4 * 1024 * 1024;

export const hasCode = (error: unknown, code: string) => Object(error).code === code;

export const isMissing = (error: unknown) => isIdclawError(error) && hasCode(error.cause, 'ENOENT');

export async function readTextFile(path: string): Promise<string> {
  const fail = (problem: string, cause?: unknown) =>
    new IdclawError('SETTING_INVALID', `${path} ${problem}.`, { cause });
  try {
    const found = await stat(path);
    // Reading a pipe could wait forever.
    if (!found.isFile()) throw fail('is not a file');
    if (found.size > MAX_BYTES) throw fail('is over 4 MB');
    return decodeText(await readFile(path), path);
  } catch (error) {
    if (isIdclawError(error)) throw error;
    const problem = `cannot be read (${Object(error).code})`;
    throw fail(hasCode(error, 'ENOENT') ? 'does not exist' : problem, error);
  }
}
