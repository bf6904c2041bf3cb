import type { AsOption } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { ADMIN_OPTION, adminClient } from './admin-client.js';

export const command: Command<AsOption & { reason?: string }> = {
  details:
    'From the next request, every instance refuses its logins, sessions, lines, subagents and token requests. Access tokens that it already has work until they expire.',
  arguments: { '<id>': "a passport id, or a key's name" },
  options: { '--reason <text>': 'a note for other admins, up to 200 characters', ...ADMIN_OPTION },
  examples: ['idclaw suspend scout --reason "Its key may have leaked"'],
  async run(shell, options, id: string) {
    const client = await adminClient(shell, options);
    const reply = await client.suspend(await passportIdOf(shell, id), options.reason);
    const { tokenId, changed, suspendedAt } = reply;
    const headline = changed
      ? `Suspended ${tokenId}.`
      : `${tokenId} has been suspended since ${suspendedAt}.`;
    return { json: reply, lines: [good(`${headline} To undo it: idclaw resume ${tokenId}`)] };
  },
};
