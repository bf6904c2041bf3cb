import { existsSync, readFileSync, statSync } from 'node:fs';
import type { Credentials } from '@idclaw/near-keys';
import { expandHome, readCredentialsFile } from '@idclaw/near-keys/files';
import { decodeText, withJsonSlip } from '@idclaw/plain-text';

/**
 * Reads a key file. If it is not JSON, the error names the line and the likely mistake.
 *
 * @example
 * const { signer, tokenId } = await readKeyFile('~/ada.json');
 */
export function readKeyFile(given: string): Promise<Credentials> {
  const path = expandHome(given);
  return readCredentialsFile(path).catch((error) => {
    // A pipe cannot be read a second time.
    const isFile = existsSync(path) && statSync(path).isFile();
    throw isFile ? withJsonSlip(error, () => decodeText(readFileSync(path))) : error;
  });
}
