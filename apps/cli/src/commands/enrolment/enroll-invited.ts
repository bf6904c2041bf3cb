import { enrolByInvitation } from '@idclaw/agent/enrolment';
import { parseInvitation } from '@idclaw/rodit-mint';
import { clientFor } from '../../agent/client.js';
import type { AsOption } from '../../agent/credentials.js';
import type { Shell } from '../../shell/command.js';
import { configured } from '../../shell/configured.js';
import { usageError } from '../../shell/failure.js';
import { readInput } from '../../shell/input.js';
import { placeOfKey } from './key-name.js';

export type InviteOption = { invite?: string | true };

export const INVITE_OPTION = {
  '--invite [invitation]':
    'take up an invitation; without a value, from IDCLAW_INVITE or standard input',
};

const ALLOWED = ['invite', 'as', 'json', 'yes'];

async function invitationText(shell: Shell, { invite }: InviteOption): Promise<string> {
  if (typeof invite === 'string' && invite !== '-') return invite;
  const fromEnvironment = invite === '-' ? undefined : shell.setting('IDCLAW_INVITE');
  return fromEnvironment ?? readInput(invite === '-' ? '-' : undefined, 'the invitation');
}

/** Gives the enrolment, and a shell whose server is the invitation's, whatever the settings say. */
export async function enrolInvited(shell: Shell, options: InviteOption & AsOption) {
  const isSet = ([name, value]: [string, unknown]) => name !== 'quota' || value === false;
  if (Object.entries(options).some((option) => isSet(option) && !ALLOWED.includes(option[0]))) {
    throw usageError("An invitation's name and terms are the operator's. It takes only --as.");
  }
  const invitation = parseInvitation(await invitationText(shell, options));
  const environment = { ...shell.environment, IDENTYCLAW_BASE_URL: invitation.url };
  const there = { ...shell, ...configured(environment) };
  const enrolment = await enrolByInvitation({
    invitation,
    server: clientFor(there),
    key: options.as === undefined ? undefined : placeOfKey(shell, options.as).name,
    dataDir: shell.setting('IDCLAW_DATA_DIR'),
    onStep: (text) => shell.tell(text),
  });
  return { ...enrolment, there };
}
