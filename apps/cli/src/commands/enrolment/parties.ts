import { existsSync } from 'node:fs';
import { type OpenChain, requireNoSubagent } from '@idclaw/agent/enrolment';
import { IdclawError } from '@idclaw/error-envelope';
import { implicitAccountKey, isAccountId } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { type AsOption, requireCredentials } from '../../agent/credentials.js';
import { existingKeyPath, keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

export const RECEIVER_ARGUMENT = { '<receiver>': "an account id, or a key's name or file" };

export const OPERATOR_OPTION = {
  '--as <name>': "whose key to use (default: the operator's, on this data folder's registry)",
};

/** A bare word is a valid account id too, but is likelier a mistyped name, so it must be a key's. */
export async function readReceiver(shell: Shell, typed: string) {
  const text = typed.trim().toLowerCase();
  const isNamed = text.includes('.') && !text.endsWith('.json') && isAccountId(text);
  if ((isNamed || implicitAccountKey(text)) && !existsSync(keyPath(shell, typed))) {
    return { accountId: text };
  }
  const path = existingKeyPath(shell, typed);
  return { accountId: requireNoSubagent(await readCredentialsFile(path)).accountId, path };
}

export async function operatorFor(shell: Shell, chain: OpenChain, options: AsOption) {
  if (options.as !== undefined) return requireCredentials(shell, options);
  if (chain.operator) return chain.operator;
  throw new IdclawError(
    'KEY_INVALID',
    "This needs the operator's key. Run it with the server's IDCLAW_DATA_DIR, or pass --as <name>.",
  );
}
