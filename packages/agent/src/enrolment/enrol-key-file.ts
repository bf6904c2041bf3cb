import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { type Credentials, randomSeed } from '@idclaw/near-keys';
import {
  createCredentialsFile,
  readCredentialsFile,
  updateCredentialsFile,
  writePrivateFile,
} from '@idclaw/near-keys/files';
import { decodeText } from '@idclaw/plain-text';
import { type Enrolment, enrol, type Journal, type Purchase } from '@idclaw/rodit-mint';
import { passportHeldBy } from '@idclaw/rodit-passport';
import { keyFilePath, refuseKeyText } from '../node/find-key-file.js';
import { ownPlaceOf, withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';

export interface KeyFilePurchase extends Omit<Purchase, 'owner' | 'journal'> {
  chain: OpenChain;
  /** The name or file of the key that gets the passport. It is made if it is missing. */
  key: string;
}

/** A server's first start gives whatever key it finds under these names its role. */
const ROLES = ['operator', 'issuer', 'server', 'admin'];

const keyInUse = (message: string) =>
  new IdclawError('KEY_FILE_EXISTS', `${message} Name a new key with --as <name>.`);

function requireNoRole(path: string, dataDir: string): void {
  const role = ROLES.find((name) => resolve(keyFilePath(name, dataDir)) === resolve(path));
  if (role) throw keyInUse(`The key name "${role}" is kept for the server's own use.`);
}

/** The key that gets the passport: a new one, or one that `keygen` or an earlier run saved. */
async function ownerKeyAt({ registry, onStep }: OpenChain, path: string) {
  if (!existsSync(path)) {
    const created = await createCredentialsFile(path, { seed: randomSeed() });
    onStep?.(`Saved a new key in ${path}`);
    return created;
  }
  const saved: Credentials = await readCredentialsFile(path);
  if (saved.delegation) throw keyInUse(`${path} is a subagent's key.`);
  if (saved.tokenId && !(await passportHeldBy(registry, saved))) {
    throw keyInUse(`${path} names the passport ${saved.tokenId}, and does not hold it here.`);
  }
  onStep?.(`Using the key in ${path}`);
  return saved;
}

function journalAt(file: string): Journal {
  return {
    read: async () => (existsSync(file) ? decodeText(await readFile(file), file) : undefined),
    write: (text) => writePrivateFile(file, text, { replace: true }),
    clear: () => rm(file, { force: true }),
  };
}

/**
 * Buys a passport for a key file, and notes its id there. A journal beside the key lets a second
 * call finish an interrupted purchase without paying twice.
 *
 * @example
 * const wish = { dn: { nameNotSharedWithFamily: 'Ada' } };
 * const { credentials } = await enrolKeyFile({ chain, seller: client, key: 'ada', wish });
 */
export async function enrolKeyFile({
  key,
  ...purchase
}: KeyFilePurchase): Promise<Enrolment & { credentials: Credentials }> {
  const { chain } = purchase;
  refuseKeyText(key);
  const path = keyFilePath(key, chain.dataDir);
  requireNoRole(path, chain.dataDir);
  return withKeyLock(path, chain.dataDir, async () => {
    const owner = await ownerKeyAt(chain, path);
    const place = existsSync(`${path}.enrolment`) ? path : await ownPlaceOf(path, chain.dataDir);
    const record = `${place}.enrolment`;
    const enrolment = await enrol({ ...purchase, owner, journal: journalAt(record) }).catch(
      (error) => {
        if (isIdclawError(error, 'KEY_FILE_EXISTS')) throw keyInUse(error.message);
        if (isIdclawError(error, 'STORE_UNUSABLE')) chain.onStep?.(`The record is ${record}`);
        throw error;
      },
    );
    const { tokenId } = enrolment.passport;
    if (owner.tokenId !== tokenId) await updateCredentialsFile(path, { tokenId });
    return { ...enrolment, credentials: { ...owner, tokenId } };
  });
}
