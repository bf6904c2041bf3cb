import { signHola } from '@idclaw/hola-codec';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import { recipientOf, TO_OPTION } from '../../agent/passport-id.js';
import { senderOf } from '../../agent/sender.js';
import type { Command } from '../../shell/command.js';

export const command: Command<AsOption & { to?: string }> = {
  details: 'It prints the line and nothing else. A verifier accepts it once, within five minutes.',
  options: { ...AS_OPTION, ...TO_OPTION },
  examples: ['idclaw hola sign --as scout --to scribe'],
  async run(shell, options) {
    const sender = await senderOf(shell, await requireCredentials(shell, options));
    const hola = await signHola(sender, { recipient: await recipientOf(shell, options.to) });
    return { json: { hola }, lines: [hola] };
  },
};
