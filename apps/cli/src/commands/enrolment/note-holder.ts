import { isIdclawError } from '@idclaw/error-envelope';
import {
  belongsToNearCli,
  readCredentialsFile,
  updateCredentialsFile,
} from '@idclaw/near-keys/files';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import { keyNames, keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { warning } from '../../shell/output.js';
import { lockKey } from './key-lock.js';

interface Change {
  tokenId: string;
  /** Absent once it is burnt. */
  ownerId?: string;
  /** Key files to look at besides the data folder's, the giver's last. */
  paths?: (string | undefined)[];
}

/** The whole file is written back, which amid a rotation could put the old key over the new one. */
async function writeTokenId(shell: Shell, path: string, tokenId: string | null): Promise<void> {
  const fix = tokenId ? `Set its token_id to ${tokenId}` : 'Remove its token_id';
  if (await belongsToNearCli(path)) {
    const { tokenId: noted } = await readCredentialsFile(path);
    if (noted)
      shell.tell(warning(`warning: ${path} belongs to NEAR's own tools. ${fix} yourself.`));
    return;
  }
  try {
    const lock = await lockKey(shell, path);
    await updateCredentialsFile(path, { tokenId }).finally(lock.release);
  } catch (error) {
    if (!isIdclawError(error, 'STORE_UNUSABLE')) throw error;
    shell.tell(warning(`warning: Another command is changing ${path}. ${fix} afterwards.`));
  }
}

/** Puts `token_id` right in the key files of a passport's former and present holder. */
export async function noteHolder(shell: Shell, registry: Registry, change: Change): Promise<void> {
  const { tokenId, ownerId, paths = [] } = change;
  const named = paths.filter((path) => path !== undefined);
  const others = keyNames(shell)
    .map((name) => keyPath(shell, name))
    .filter((path) => !named.includes(path));
  for (const path of [...others, ...named]) {
    const key = await readCredentialsFile(path).catch(() => undefined);
    if (!key || key.delegation) continue;
    const { accountId } = key;
    if (accountId === ownerId) {
      const kept = key.tokenId && (await passportHeldBy(registry, key));
      if (!kept) await writeTokenId(shell, path, tokenId);
      else if (kept.tokenId !== tokenId) shell.tell(`${path} goes on signing as ${kept.tokenId}.`);
    } else if (key.tokenId === tokenId) {
      const other = await passportHeldBy(registry, { accountId });
      await writeTokenId(shell, path, other?.tokenId ?? null);
    }
  }
}
