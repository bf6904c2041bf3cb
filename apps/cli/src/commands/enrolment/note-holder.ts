import { readCredentialsFile, updateCredentialsFile } from '@idclaw/near-keys/files';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import { keyNames, keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

interface Change {
  tokenId: string;
  /** Absent once it is burnt. */
  ownerId?: string;
  /** Key files to look at besides the data folder's, the giver's last. */
  paths?: (string | undefined)[];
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
      if (!kept) await updateCredentialsFile(path, { tokenId });
      else if (kept.tokenId !== tokenId) shell.tell(`${path} goes on signing as ${kept.tokenId}.`);
    } else if (key.tokenId === tokenId) {
      const other = await passportHeldBy(registry, { accountId });
      await updateCredentialsFile(path, { tokenId: other?.tokenId ?? null });
    }
  }
}
