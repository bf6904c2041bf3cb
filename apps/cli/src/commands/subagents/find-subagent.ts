import { existsSync } from 'node:fs';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { type Client, readSubagent } from '@idclaw/rodit-login-client';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

/** A subagent's file may be named otherwise than its id. A broken one must not stop a revocation. */
export async function subagentNamed(shell: Shell, name: string) {
  const file = keyPath(shell, name);
  if (!existsSync(file)) return undefined;
  return readCredentialsFile(file)
    .then(({ delegation = {} }) => ({ ...readSubagent(delegation), delegation, file }))
    .catch(() => undefined);
}

export async function listedAs(client: Client, id: string) {
  for await (const summary of client.allDelegations({ limit: 1000 })) {
    if (summary.delegateId.toUpperCase() === id.toUpperCase()) return summary;
  }
  return undefined;
}
