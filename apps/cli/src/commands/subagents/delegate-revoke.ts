import { existsSync } from 'node:fs';
import { parseDelegation } from '@idclaw/hola-codec';
import { looksLikePrivateKey } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import type { Client } from '@idclaw/rodit-login-client';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import type { Command, Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { good, warning } from '../../shell/output.js';

/** A subagent's file may be named otherwise than its id. A broken one must not stop a revocation. */
async function recordNamed(shell: Shell, name: string) {
  const file = keyPath(shell, name);
  if (!existsSync(file)) return undefined;
  return readCredentialsFile(file)
    .then(({ delegation }) => parseDelegation(delegation))
    .catch(() => undefined);
}

/** Other clients name a subagent by a hash, which looks like a key. */
async function isRegistered(client: Client, id: string): Promise<boolean> {
  for await (const { delegateId } of client.allDelegations()) {
    if (delegateId.toUpperCase() === id.toUpperCase()) return true;
  }
  return false;
}

export const command: Command<AsOption> = {
  details: 'It holds from the next request, on this server and its other instances.',
  arguments: { '<name>': "the subagent's id, or the name of its key file" },
  options: AS_OPTION,
  examples: ['idclaw delegate revoke worker --as scout'],
  async run(shell, options, name: string) {
    const client = await clientAs(shell, options);
    const [{ tokenId }, record] = await Promise.all([client.login(), recordNamed(shell, name)]);
    const id = record?.tokenId === tokenId ? record.base64HashOrDelegateSignerId : name;
    if (id === name && looksLikePrivateKey(id) && !(await isRegistered(client, id)))
      refuseKeyAsName(id);
    if (id.includes('/')) throw usageError(`${name} is no key file of a subagent of ${tokenId}.`);
    const revoked = await client.revokeDelegation(id);
    if (revoked.records.length === 0) {
      const other =
        record && record.tokenId !== tokenId
          ? ` The key of that name signs for ${record.tokenId}.`
          : '';
      shell.tell(warning(`warning: the server had no record of ${id} for ${tokenId}.${other}`));
    }
    return { json: revoked, lines: [good(`${id} no longer signs for ${tokenId}.`)] };
  },
};
