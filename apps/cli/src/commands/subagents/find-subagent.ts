import { existsSync } from 'node:fs';
import { parseDelegation } from '@idclaw/hola-codec';
import { decodeBase64, sameKey } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { type Client, readSubagent } from '@idclaw/rodit-login-client';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

async function readSubagentFile(file: string) {
  const { delegation = {}, signer } = await readCredentialsFile(file);
  const { publicKey } = signer;
  const subagent = readSubagent(delegation);
  const key = subagent.grant?.publicKey ?? decodeBase64(parseDelegation(delegation).publicKey);
  // Another key's record would turn a command on that subagent.
  return key && sameKey(key, publicKey) ? { ...subagent, publicKey, delegation, file } : undefined;
}

/** A subagent's file may be named otherwise than its id. A broken one must not stop a revocation. */
export async function subagentNamed(shell: Shell, name: string) {
  const file = keyPath(shell, name);
  return existsSync(file) ? readSubagentFile(file).catch(() => undefined) : undefined;
}

export async function listedAs(client: Client, id: string) {
  for await (const summary of client.allDelegations({ limit: 1000 })) {
    if (summary.delegateId.toUpperCase() === id.toUpperCase()) return summary;
  }
  return undefined;
}
