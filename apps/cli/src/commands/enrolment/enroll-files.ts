import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { type Credentials, randomSeed } from '@idclaw/near-keys';
import {
  createCredentialsFile,
  readCredentialsFile,
  writePrivateFile,
} from '@idclaw/near-keys/files';
import { decodeText } from '@idclaw/plain-text';
import type { Journal } from '@idclaw/rodit-mint';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

/** A server's first start gives whatever key it finds under these names its role. */
const ROLES = ['operator', 'issuer', 'server', 'admin'];

export const keyInUse = (message: string) =>
  new IdclawError('KEY_FILE_EXISTS', `${message} Name a new key with --as <name>.`);

export function requireNoRole(shell: Shell, path: string): void {
  const role = ROLES.find((name) => resolve(keyPath(shell, name)) === resolve(path));
  if (role) throw keyInUse(`The key name "${role}" is kept for the server's own use.`);
}

/** The key that gets the passport: a new one, or one that `keygen` or an earlier run saved. */
export async function ownerKeyAt(shell: Shell, registry: Registry, path: string) {
  if (!existsSync(path)) {
    const created = await createCredentialsFile(path, { seed: randomSeed() });
    shell.tell(`Saved a new key in ${path}`);
    return created;
  }
  const saved: Credentials = await readCredentialsFile(path);
  if (saved.delegation) throw keyInUse(`${path} is a subagent's key.`);
  if (saved.tokenId && !(await passportHeldBy(registry, saved))) {
    throw keyInUse(`${path} names the passport ${saved.tokenId}, and does not hold it here.`);
  }
  shell.tell(`Using the key in ${path}`);
  return saved;
}

export function journalAt(file: string): Journal {
  return {
    read: async () => (existsSync(file) ? decodeText(await readFile(file), file) : undefined),
    write: (text) => writePrivateFile(file, text, { replace: true }),
    clear: () => rm(file, { force: true }),
  };
}
