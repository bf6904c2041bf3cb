import { isIdclawError } from '@idclaw/error-envelope';
import {
  belongsToNearCli,
  readCredentialsFile,
  updateCredentialsFile,
} from '@idclaw/near-keys/files';
import { passportHeldBy } from '@idclaw/rodit-passport';
import { keyFileNames, keyFilePath } from '../node/find-key-file.js';
import { withKeyLock } from './key-lock.js';
import type { OpenChain } from './open-chain.js';

export interface HolderChange {
  tokenId: string;
  /** Absent once it is burnt. */
  ownerId?: string;
  /** Key files to look at besides the data folder's, the giver's last. */
  paths?: (string | undefined)[];
}

/** The whole file is written back, which amid a rotation could put the old key over the new one. */
async function writeTokenId(chain: OpenChain, path: string, tokenId: string | null): Promise<void> {
  const fix = tokenId ? `Set its token_id to ${tokenId}` : 'Remove its token_id';
  if (await belongsToNearCli(path)) {
    const { tokenId: noted } = await readCredentialsFile(path);
    if (noted) chain.onWarning?.(`${path} belongs to NEAR's own tools. ${fix} yourself.`);
    return;
  }
  try {
    await withKeyLock(path, chain.dataDir, () => updateCredentialsFile(path, { tokenId }));
  } catch (error) {
    if (!isIdclawError(error, 'STORE_UNUSABLE')) throw error;
    chain.onWarning?.(`Another command is changing ${path}. ${fix} afterwards.`);
  }
}

/**
 * Corrects `token_id` in the key files of a passport's former and present holder, after a transfer
 * or a burn.
 *
 * @example
 * await transferPassport({ chain, owner, tokenId, receiverId });
 * await noteHolder(chain, { tokenId, ownerId: receiverId });
 */
export async function noteHolder(chain: OpenChain, change: HolderChange): Promise<void> {
  const { registry, dataDir } = chain;
  const { tokenId, ownerId, paths = [] } = change;
  const named = paths.filter((path) => path !== undefined);
  const others = keyFileNames(dataDir)
    .map((name) => keyFilePath(name, dataDir))
    .filter((path) => !named.includes(path));
  for (const path of [...others, ...named]) {
    const key = await readCredentialsFile(path).catch(() => undefined);
    if (!key || key.delegation) continue;
    const { accountId } = key;
    if (accountId === ownerId) {
      const kept = key.tokenId && (await passportHeldBy(registry, key));
      if (!kept) await writeTokenId(chain, path, tokenId);
      else if (kept.tokenId !== tokenId) chain.onStep?.(`${path} still signs as ${kept.tokenId}.`);
    } else if (key.tokenId === tokenId) {
      const other = await passportHeldBy(registry, { accountId });
      await writeTokenId(chain, path, other?.tokenId ?? null);
    }
  }
}
