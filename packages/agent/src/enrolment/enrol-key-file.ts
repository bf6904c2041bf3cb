import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { isIdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { updateCredentialsFile, writePrivateFile } from '@idclaw/near-keys/files';
import { decodeText } from '@idclaw/plain-text';
import { type Enrolment, enrol, type Journal, type Purchase } from '@idclaw/rodit-mint';
import { passportHeldBy } from '@idclaw/rodit-passport';
import { ownPlaceOf, withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';
import { keyInUse, ownerKeyAt, ownerKeyPath } from './owner-key-file.js';

export interface KeyFilePurchase extends Omit<Purchase, 'owner' | 'journal'> {
  chain: OpenChain;
  /** The name or file of the key that gets the passport. It is made if it is missing. */
  key: string;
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
  const path = ownerKeyPath(key, chain.dataDir);
  return withKeyLock(path, chain.dataDir, async () => {
    const owner = await ownerKeyAt(
      path,
      (saved) => passportHeldBy(chain.registry, saved),
      chain.onStep,
    );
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
