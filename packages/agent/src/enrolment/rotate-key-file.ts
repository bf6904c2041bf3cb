import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { randomSeed } from '@idclaw/near-keys';
import {
  belongsToNearCli,
  createCredentialsFile,
  readCredentialsFile,
  succeedCredentialsFile,
} from '@idclaw/near-keys/files';
import { type Rotation, rotateKey } from '@idclaw/rodit-mint';
import { findKeyFile } from '../node/find-key-file.js';
import { ownPlaceOf, withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';
import { requireNoSubagent } from './require-no-subagent.js';

export interface RotatedKeyFile {
  accountId: string;
  tokenId?: string;
  publicKey: Uint8Array;
  /** Holds the new key. */
  file: string;
  /** Holds the old key. */
  retiredFile: string;
  /** The old file belongs to NEAR's own tools and is unchanged, so the new key is in the data folder. */
  wasNearClis: boolean;
}

async function rotate(
  chain: OpenChain,
  named: string,
  { deleteOthers }: Pick<Rotation, 'deleteOthers'>,
): Promise<RotatedKeyFile> {
  const file = await ownPlaceOf(named, chain.dataDir);
  const isNearClis = await belongsToNearCli(named);
  if (isNearClis && existsSync(file)) {
    const message = `${file} holds a key for this account already. Rotate that one, or move it.`;
    throw new IdclawError('KEY_FILE_EXISTS', message);
  }

  const current = requireNoSubagent(await readCredentialsFile(named));
  const { accountId, tokenId } = current;
  const next = `${file}.next`;
  async function saveNewKey() {
    await createCredentialsFile(next, { seed: randomSeed(), accountId, tokenId });
    chain.onStep?.(`Saved the new key in ${next}`);
    return (await readCredentialsFile(next)).signer;
  }
  const saved = existsSync(next) ? await readCredentialsFile(next) : undefined;
  if (saved && saved.accountId !== accountId) {
    throw new IdclawError('KEY_FILE_EXISTS', `${next} holds another account's key. Move it.`);
  }
  if (saved) chain.onStep?.(`Continuing with the new key in ${next}`);
  const signer = await rotateKey({
    chain,
    current,
    saved: saved?.signer,
    saveNewKey,
    deleteOthers,
  });
  const retiredFile = isNearClis ? named : await succeedCredentialsFile(file, next);
  if (isNearClis) await rename(next, file);
  return {
    accountId,
    tokenId,
    publicKey: signer.publicKey,
    file,
    retiredFile,
    wasNearClis: isNearClis,
  };
}

/**
 * Replaces the key of a name or file, on the chain and on disk. The new key is saved first, so a
 * second call finishes an interrupted rotation.
 *
 * @example
 * const { file, retiredFile } = await rotateKeyFile(chain, 'ada');
 */
export async function rotateKeyFile(
  chain: OpenChain,
  nameOrPath: string,
  options: Pick<Rotation, 'deleteOthers'> = {},
): Promise<RotatedKeyFile> {
  const path = findKeyFile(nameOrPath, chain.dataDir);
  return withKeyLock(path, chain.dataDir, () => rotate(chain, path, options));
}
