import { existsSync } from 'node:fs';
import type { HolaSender } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import { findKeyFile, keyFilePath } from './find-key-file.js';
import { readKeyFile } from './read-key-file.js';

/**
 * Reads a passport's id, its DID, or the name or path of a key file. A file wins over an id of the
 * same letters, and a subagent's stands for the passport that it acts for.
 *
 * @param lookUp - Finds the passport of a key file that names none.
 * @example
 * const to = await findPassportId('ada', '.idclaw', (credentials) => createAgent({ credentials }));
 */
export async function findPassportId(
  text: string,
  dataDir: string,
  lookUp: (credentials: Credentials) => Promise<Pick<HolaSender, 'tokenId'>>,
): Promise<string> {
  const id = /^(?:did:rodit:)?([a-z]{12})$/i.exec(text.trim())?.[1];
  if (id && !existsSync(keyFilePath(text, dataDir))) return id.toLowerCase();
  const key = await readKeyFile(findKeyFile(text, dataDir, 'A passport id has 12 letters, and '));
  const tokenId = key.delegation ? undefined : (key.tokenId ?? (await lookUp(key)).tokenId);
  if (tokenId) return tokenId;
  // Loaded late, because most users of this entry need no client.
  const { readSubagent } = await import('@idclaw/rodit-login-client');
  return readSubagent(key.delegation ?? {}).tokenId;
}
