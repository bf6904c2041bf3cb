import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { type Credentials, randomSeed } from '@idclaw/near-keys';
import { createCredentialsFile, readCredentialsFile } from '@idclaw/near-keys/files';
import { keyFilePath, refuseKeyText } from '../node/find-key-file.js';

/** A server's first start gives whatever key it finds under these names its role. */
const ROLES = ['operator', 'issuer', 'server', 'admin'];

export const keyInUse = (message: string) =>
  new IdclawError('KEY_FILE_EXISTS', `${message} Name a new key with --as <name>.`);

export function ownerKeyPath(key: string, dataDir: string): string {
  refuseKeyText(key);
  const path = keyFilePath(key, dataDir);
  const role = ROLES.find((name) => resolve(keyFilePath(name, dataDir)) === resolve(path));
  if (role) throw keyInUse(`The key name "${role}" is kept for the server's own use.`);
  return path;
}

/** The key that gets the passport: a new one, or one that `keygen` or an earlier run saved. */
export async function ownerKeyAt(
  path: string,
  mayKeepPassport: (saved: Credentials) => Promise<unknown>,
  onStep?: (text: string) => void,
): Promise<Credentials> {
  if (!existsSync(path)) {
    const created = await createCredentialsFile(path, { seed: randomSeed() });
    onStep?.(`Saved a new key in ${path}`);
    return created;
  }
  const saved = await readCredentialsFile(path);
  if (saved.delegation) throw keyInUse(`${path} is a subagent's key.`);
  if (saved.tokenId && !(await mayKeepPassport(saved))) {
    throw keyInUse(`${path} names the passport ${saved.tokenId}, and does not hold it here.`);
  }
  onStep?.(`Using the key in ${path}`);
  return saved;
}
