import { existsSync } from 'node:fs';
import type { OpenChain } from '@idclaw/agent/enrolment';
import { IdclawError } from '@idclaw/error-envelope';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { requireLocalRegistry } from '@idclaw/rodit-mint';
import { clientFor } from '../../agent/client.js';
import type { AsOption } from '../../agent/credentials.js';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { openChain } from './open-chain.js';
import { operatorFor } from './parties.js';

/** Says that NEAR cannot do `act` before it asks for a node or a key. */
export async function openLocalChain(shell: Shell, act: string): Promise<OpenChain> {
  const contractId =
    shell.setting('NEAR_CONTRACT_ID') ??
    (await clientFor(shell).enrollmentInfo()).minting?.contractId;
  if (typeof contractId === 'string') requireLocalRegistry(contractId, act);
  return openChain(shell);
}

export async function openOperation(shell: Shell, options: AsOption, act: string) {
  const chain = await openLocalChain(shell, act);
  return { chain, operator: await operatorFor(shell, chain, options) };
}

export const issuerKeyPath = (shell: Shell) =>
  shell.setting('ISSUER_CREDENTIALS_FILE_PATH') ?? keyPath(shell, 'issuer');

export async function readIssuerKey(shell: Shell) {
  const path = issuerKeyPath(shell);
  if (existsSync(path) || shell.setting('ISSUER_CREDENTIALS_FILE_PATH')) {
    return readCredentialsFile(path);
  }
  throw new IdclawError(
    'PERMISSION_DENIED',
    "This needs the issuer's key. Run it in the server's folder, or set ISSUER_CREDENTIALS_FILE_PATH.",
  );
}

export async function readIssuingKeys(shell: Shell) {
  const issuer = await readIssuerKey(shell);
  return { issuer, server: await readCredentialsFile(keyPath(shell, 'server')) };
}
