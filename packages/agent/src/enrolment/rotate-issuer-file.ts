import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { IdclawError } from '@idclaw/error-envelope';
import { implicitAccountId, randomSeed } from '@idclaw/near-keys';
import {
  createCredentialsFile,
  readCredentialsFile,
  succeedCredentialsFile,
} from '@idclaw/near-keys/files';
import { type Operation, replaceIssuer, requireLocalRegistry } from '@idclaw/rodit-mint';
import type { Passport } from '@idclaw/rodit-passport';
import { ownPlaceOf, withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';

export interface RotatedIssuerFile {
  accountId: string;
  publicKey: Uint8Array;
  file: string;
  /** Null if the old key's file was missing. */
  retiredFile: string | null;
  /** How many passports have the new signature. */
  passportCount: number;
  /** The passports with an admin route, since a thief may have minted one. */
  admins: Passport[];
}

async function newKeyAt({ onStep }: OpenChain, next: string, oldId?: string) {
  if (!existsSync(next)) {
    const created = await createCredentialsFile(next, { seed: randomSeed() });
    onStep?.(`Saved the new key in ${next}`);
    return created;
  }
  const saved = await readCredentialsFile(next);
  if (saved.accountId !== implicitAccountId(saved.signer.publicKey) || saved.accountId === oldId) {
    throw new IdclawError('KEY_FILE_EXISTS', `${next} holds no new key for an issuer. Move it.`);
  }
  onStep?.(`Continuing with the new key in ${next}`);
  return saved;
}

/**
 * Replaces the local registry's issuer, on the ledger and in its key file, which may be missing.
 * The new key is saved first, so a second call finishes an interrupted rotation.
 *
 * @example
 * const { admins } = await rotateIssuerFile({ chain, operator }, '.idclaw/credentials/issuer.json');
 */
export async function rotateIssuerFile(
  operation: Operation & { chain: OpenChain },
  path: string,
): Promise<RotatedIssuerFile> {
  const { chain } = operation;
  requireLocalRegistry(chain.registry.contractId, "replace the issuer's key");
  return withKeyLock(path, chain.dataDir, async () => {
    const file = await ownPlaceOf(path, chain.dataDir);
    const old = existsSync(file) ? await readCredentialsFile(file) : undefined;
    const next = `${file}.next`;
    const { signer, accountId } = await newKeyAt(chain, next, old?.accountId);
    const replaced = await replaceIssuer({ ...operation, signer });
    const retiredFile = old ? await succeedCredentialsFile(file, next) : null;
    if (!old) await rename(next, file);
    return { ...replaced, accountId, publicKey: signer.publicKey, file, retiredFile };
  });
}
