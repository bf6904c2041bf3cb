import { exportJwkFile } from '@idclaw/agent/node';
import { parsePrivateKey } from '@idclaw/near-keys';
import { readSeedFile } from '@idclaw/near-keys/files';
import {
  AS_OPTION,
  type AsOption,
  ownKeyPath,
  requireCredentials,
} from '../../agent/credentials.js';
import type { Command, Shell } from '../../shell/command.js';
import { refuseKeyAsName, usageError } from '../../shell/failure.js';
import { facts, good } from '../../shell/output.js';

async function ownSecret(shell: Shell, options: AsOption) {
  const path = ownKeyPath(shell, options);
  if (path) return readSeedFile(path);
  const credentials = await requireCredentials(shell, options);
  return {
    ...credentials,
    seed: parsePrivateKey(shell.setting('IDENTYCLAW_NEAR_PRIVATE_KEY') ?? ''),
  };
}

export const command: Command<AsOption & { jwk?: boolean; out?: string }> = {
  details:
    'The file holds the whole key, which also controls the passport and its account. It is never printed, and never overwrites a file.',
  options: {
    ...AS_OPTION,
    '--jwk': 'write a private JSON Web Key, the only format',
    '--out <file>': 'where to save it, for this user alone',
  },
  examples: ['idclaw key export --jwk --out scout.jwk --as scout'],
  async run(shell, options) {
    const { jwk, out } = options;
    if (!jwk || !out?.trim() || out === '-') {
      throw usageError('Pass --jwk and --out <file>. The key is never printed.');
    }
    refuseKeyAsName(out);
    const secret = await ownSecret(shell, options);
    const { file, kid } = await exportJwkFile(out, secret);
    const clientId = secret.tokenId ?? null;
    const lines = [
      good(`Saved the private key in ${file}`),
      ...facts({ 'Client id': clientId ?? 'the passport id: see "idclaw whoami"', 'Key id': kid }),
    ];
    return { json: { file, clientId, kid }, lines };
  },
};
