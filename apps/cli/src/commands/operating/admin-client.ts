import { existsSync } from 'node:fs';
import { IdclawError } from '@idclaw/error-envelope';
import type { Client } from '@idclaw/rodit-login-client';
import { clientFor } from '../../agent/client.js';
import { type AsOption, findCredentials, noKeyError } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';

export const ADMIN_OPTION = {
  '--as <name>': "an admin's key: a name or a file (default: admin, in the data folder)",
};

export const NAMED_OR_ADMIN_OPTION = {
  '--as <name>': "an admin's key (default: the environment's, or else admin in the data folder)",
};

const adminInFolder = (shell: Shell) => (existsSync(keyPath(shell, 'admin')) ? 'admin' : undefined);

/** For routes that a passport can be granted one by one, so a key in the environment comes first. */
export async function namedOrAdminClient(shell: Shell, options: AsOption) {
  const credentials =
    (await findCredentials(shell, options)) ??
    (await findCredentials(shell, { as: adminInFolder(shell) }));
  if (credentials) return clientFor(shell, credentials);
  throw noKeyError();
}

/** In a server's folder the environment may name the server's own key, which cannot log in. */
export async function adminClient(shell: Shell, { as }: AsOption): Promise<Required<Client>> {
  const credentials = await findCredentials(shell, { as: as ?? adminInFolder(shell) });
  if (credentials?.delegation) {
    throw new IdclawError('PERMISSION_DENIED', 'A subagent cannot act as an admin.');
  }
  if (credentials) return clientFor(shell, credentials);
  throw new IdclawError(
    'KEY_INVALID',
    "This needs an admin's key. Run it in the server's folder, or pass --as <name>.",
  );
}
