import { readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { decodeText } from '@idclaw/plain-text';
import { implicitAccountId } from './account-id.js';
import {
  belongsToNearCli,
  nearCliFileError,
  readCredentialsFile,
  updateCredentialsFile,
} from './credentials-file.js';
import { expandHome } from './expand-home.js';
import { syncFolder, writePrivateFile } from './write-private-file.js';

/**
 * Moves a saved key into the place of the one that it succeeds, with that one's `token_id`. The old
 * key may still control another account, so it is kept: this gives its new path.
 * A call that is cut short can be made again. A file of NEAR's own tools is `KEY_INVALID`.
 *
 * @example
 * const retired = await succeedCredentialsFile('ada.json', 'ada.json.next');
 */
export async function succeedCredentialsFile(current: string, next: string): Promise<string> {
  const [path, successor] = [expandHome(current), expandHome(next)];
  const { signer, tokenId = null, baseUrl } = await readCredentialsFile(path);
  if (await belongsToNearCli(path)) throw nearCliFileError(path);
  const retired = `${path}.retired-${implicitAccountId(signer.publicKey).slice(0, 16)}`;
  await writePrivateFile(retired, decodeText(await readFile(path), path), { replace: true });
  await updateCredentialsFile(successor, { tokenId, baseUrl });
  await rename(successor, path);
  await syncFolder(dirname(path));
  return retired;
}
