import type { AgentVerifyOptions, LazyAgent } from '@idclaw/agent';
import { isIdclawError } from '@idclaw/error-envelope';
import { AS_OPTION, type AsOption, findCredentials, noKeyError } from '../../agent/credentials.js';
import { openAgent } from '../../agent/open-agent.js';
import { recipientOf } from '../../agent/passport-id.js';
import type { Shell } from '../../shell/command.js';
import { requireDuration } from '../../shell/values.js';

export interface VerifierOptions extends AsOption {
  direct?: boolean;
  maxAge?: string;
  expectRecipient?: string;
  anyRecipient?: boolean;
}

export const DIRECT_OPTION = {
  '--direct': 'verify without a server, by reading the registry',
};

export const VERIFIER_OPTIONS = {
  ...AS_OPTION,
  ...DIRECT_OPTION,
  '--max-age <time>': 'the oldest line to accept, such as 90s or 1h (default: 5m)',
  '--expect-recipient <id>': 'accept only a line addressed to exactly this passport',
  '--any-recipient': 'accept a line that is addressed to someone else',
};

/** Gives what verifies for this user: the server, or under `--direct` this process. */
export async function verifierFor(
  shell: Shell,
  options: VerifierOptions,
): Promise<Pick<LazyAgent, 'verify' | 'open'>> {
  const agent = await openAgent(shell, await findCredentials(shell, options), options);
  const askForKey = (error: unknown) => {
    throw isIdclawError(error, 'MISSING_TOKEN') ? noKeyError() : error;
  };
  return {
    verify: (text, demands) => agent.verify(text, demands).catch(askForKey),
    open: (message, demands) => agent.open(message, demands).catch(askForKey),
  };
}

export async function demandsOf(
  shell: Shell,
  options: VerifierOptions,
): Promise<AgentVerifyOptions> {
  const { maxAge, expectRecipient, anyRecipient } = options;
  return {
    maxAgeMs: maxAge === undefined ? undefined : requireDuration('--max-age', maxAge),
    expectedRecipient: await recipientOf(shell, expectRecipient),
    allowOtherRecipient: anyRecipient,
    includeProfile: true,
  };
}
