import { existsSync } from 'node:fs';
import { IdclawError } from '@idclaw/error-envelope';
import { expandHome, writePrivateFile } from '@idclaw/near-keys/files';
import { privateJwk } from '@idclaw/rodit-oauth/client';

/**
 * Saves a holder's key as the private JSON Web Key that OAuth client libraries take, with mode
 * 0600. If the file exists it is left alone: `KEY_FILE_EXISTS`.
 *
 * @example
 * const { kid } = await exportJwkFile('ada.jwk', await readSeedFile('ada.json'));
 */
export async function exportJwkFile(
  path: string,
  { seed, delegation }: { seed: Uint8Array; delegation?: object },
): Promise<{ file: string; kid: string }> {
  if (delegation) {
    throw new IdclawError(
      'KEY_INVALID',
      'A stock OAuth client cannot present a grant, so a subagent\'s key is of no use to it. Use "idclaw token" or "idclaw bridge".',
    );
  }
  const file = expandHome(path);
  const taken = () =>
    new IdclawError('KEY_FILE_EXISTS', `${file} exists, and is never overwritten.`);
  if (existsSync(file)) throw taken();
  const jwk = await privateJwk(seed);
  await writePrivateFile(file, `${JSON.stringify(jwk, null, 2)}\n`).catch((cause) => {
    if (cause.code === 'EEXIST' && cause.syscall === 'link') throw taken();
    throw new IdclawError('INVALID_PARAMETER', `Cannot write ${file} (${cause.code}).`, { cause });
  });
  return { file, kid: jwk.kid };
}
