import { existsSync } from 'node:fs';
import { isIdclawError } from '@idclaw/error-envelope';
import { type Credentials, formatPublicKey, randomSeed } from '@idclaw/near-keys';
import { createCredentialsFile, readCredentialsFile } from '@idclaw/near-keys/files';
import type { Ledger } from '../ledger/ledger.js';

/** Reads the key that an earlier start or another process saved, or saves a new one. */
export async function savedOrNewKey(path: string, tokenId?: string): Promise<Credentials> {
  try {
    if (!existsSync(path))
      return await createCredentialsFile(path, { seed: randomSeed(), tokenId });
  } catch (error) {
    if (!isIdclawError(error, 'KEY_FILE_EXISTS')) throw error;
  }
  return readCredentialsFile(path);
}

/** An account that exists keeps its keys, which may have been rotated. */
export function openAccountOnce({ accounts }: Ledger, { accountId, signer }: Credentials): void {
  if (accounts.find(accountId)) return;
  accounts.open(accountId);
  const publicKey = formatPublicKey(signer.publicKey);
  accounts.putKey(accountId, { publicKey, nonce: 0, permission: 'FullAccess' });
}
