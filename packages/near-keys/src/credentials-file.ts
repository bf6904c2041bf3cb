import { readFile, realpath, stat } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import {
  type Credentials,
  formatCredentials,
  type NewCredentials,
  parseCredentials,
  parseCredentialsJson,
  seedIn,
} from './credentials.js';
import { expandHome } from './expand-home.js';
import { looksLikePrivateKey } from './looks-like-private-key.js';
import { accountInPath, isNearCliFile } from './near-cli-files.js';
import { writePrivateFile } from './write-private-file.js';

const MAX_FILE_BYTES = 64 * 1024;
const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'This user may not read it.',
};

/** A link may lead to NEAR's folder, or bear the account's name itself. */
const namesOf = async (path: string) => [path, await realpath(path).catch(() => path)];

async function credentialsAt(path: string, saved: Uint8Array): Promise<Credentials> {
  const credentials = parseCredentials(saved);
  // A passport that was noted in such a file was bought for the key's implicit account.
  if (parseCredentialsJson(saved).account_id || credentials.tokenId) return credentials;
  const accountId = (await namesOf(path)).map(accountInPath).find(Boolean);
  return accountId ? { ...credentials, accountId } : credentials;
}

/**
 * Reads a credentials file. Where near-cli-rs saved it, the account is taken from the path. Every
 * failure is `KEY_INVALID`, and names the file and the cause.
 *
 * @example
 * const { signer, tokenId } = await readCredentialsFile('.idclaw/credentials/scout.json');
 */
export async function readCredentialsFile(given: string): Promise<Credentials> {
  return (await readSaved(given)).credentials;
}

/**
 * Like `readCredentialsFile`, with the secret seed in the open, for writing it in another format.
 *
 * @example
 * const jwk = await privateJwk((await readSeedFile('ada.json')).seed);
 */
export async function readSeedFile(given: string): Promise<Credentials & { seed: Uint8Array }> {
  const { credentials, saved } = await readSaved(given);
  return { ...credentials, seed: seedIn(parseCredentialsJson(saved)) };
}

async function readSaved(given: string) {
  const path = expandHome(given);
  try {
    const file = await stat(path);
    if (!file.isFile() && !file.isFIFO()) throw new Error('It is not a file.');
    if (file.size > MAX_FILE_BYTES) throw new Error('It is over 64 kB.');
    const saved = await readFile(path);
    return { saved, credentials: await credentialsAt(path, saved) };
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const reason = REASONS[code] ?? message;
    if (code && looksLikePrivateKey(given)) {
      throw new IdclawError('KEY_INVALID', `${reason} Its name is not shown: it looks like a key.`);
    }
    throw new IdclawError('KEY_INVALID', `Cannot use the key file ${path}. ${reason}`, { cause });
  }
}

/**
 * Tells whether one of NEAR's command-line tools keeps this key file. idclaw never changes those.
 *
 * @example
 * await belongsToNearCli('~/.near-credentials/mainnet/ada.near.json'); // true
 */
export async function belongsToNearCli(given: string): Promise<boolean> {
  const path = expandHome(given);
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile() || file.size > MAX_FILE_BYTES) return false;
  const fields = parseCredentialsJson(await readFile(path));
  return (await namesOf(path)).some((name) => isNearCliFile(name, fields));
}

export const nearCliFileError = (path: string) =>
  new IdclawError('KEY_INVALID', `${path} belongs to NEAR's own tools, so it is never changed.`);

/**
 * Saves a new key with mode 0600. If the file exists it is left alone: `KEY_FILE_EXISTS`.
 *
 * @example
 * const { accountId } = await createCredentialsFile('ada.json', { seed: randomSeed() });
 */
export async function createCredentialsFile(
  given: string,
  credentials: NewCredentials,
): Promise<Credentials> {
  const path = expandHome(given);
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
 * Records a passport, its server or a delegation by a saved key, atomically; `null` removes it. The key
 * and any fields of other tools stay. A file of NEAR's own tools is left as it is: the passport is
 * then in the result alone, and a delegation is `KEY_INVALID`.
 *
 * @example
 * await updateCredentialsFile('ada.json', { tokenId: 'cdcqsfbrsncj' });
 */
export async function updateCredentialsFile(
  given: string,
  {
    tokenId,
    delegation,
    baseUrl,
  }: { tokenId?: string | null; delegation?: object | null; baseUrl?: string },
): Promise<Credentials> {
  const path = expandHome(given);
  const fields = parseCredentialsJson(await readFile(path));
  if (tokenId !== undefined) fields.token_id = tokenId ?? undefined;
  if (baseUrl !== undefined) fields.idclaw_server_url = baseUrl;
  if (delegation !== undefined) fields.delegation = delegation ?? undefined;
  const text = `${JSON.stringify(fields, null, 2)}\n`;
  const parsed = parseCredentials(text);
  if (await belongsToNearCli(path)) {
    if (delegation) throw nearCliFileError(path);
    return { ...parsed, accountId: (await readCredentialsFile(path)).accountId };
  }
  await writePrivateFile(await realpath(path), text, { replace: true });
  return parsed;
}
