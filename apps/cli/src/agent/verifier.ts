import type { VerifyHolaOptions, VerifyLine } from '@idclaw/hola-codec';
import type { Shell } from '../shell/command.js';
import { requireDuration } from '../shell/values.js';
import { clientFor } from './client.js';
import { AS_OPTION, type AsOption, findCredentials } from './credentials.js';
import { recipientOf } from './passport-id.js';
import { serverVerifier } from './server-verifier.js';

export interface VerifierOptions extends AsOption {
  direct?: boolean;
  maxAge?: string;
  expectRecipient?: string;
  anyRecipient?: boolean;
}

export const DIRECT_OPTION = {
  '--direct': 'ask no server: read the registry, and keep used nonces in the data folder',
};

export const VERIFIER_OPTIONS = {
  ...AS_OPTION,
  ...DIRECT_OPTION,
  '--max-age <time>': 'the oldest line to accept, such as 90s or 1h (default: 5m)',
  '--expect-recipient <id>': 'accept only a line addressed to exactly this passport',
  '--any-recipient': 'accept a line that is addressed to someone else',
};

/** Gives what verifies lines for this user: the server, or under `--direct` this process. */
export async function verifierFor(shell: Shell, options: VerifierOptions): Promise<VerifyLine> {
  const credentials = await findCredentials(shell, options);
  if (options.direct) {
    const { directRegistry } = await import('./direct-registry.js');
    const { directVerifier } = await import('./direct-verifier.js');
    return directVerifier(shell, await directRegistry(shell), credentials);
  }
  return serverVerifier(clientFor(shell, credentials), credentials);
}

export async function demandsOf(
  shell: Shell,
  options: VerifierOptions,
): Promise<VerifyHolaOptions> {
  const { maxAge, expectRecipient, anyRecipient } = options;
  return {
    maxAgeMs: maxAge === undefined ? undefined : requireDuration('--max-age', maxAge),
    expectedRecipient: await recipientOf(shell, expectRecipient),
    allowOtherRecipient: anyRecipient,
    includeProfile: true,
  };
}
