import { isIdclawError } from '@idclaw/error-envelope';
import { fenceMessage, sealMessage } from '@idclaw/hola-codec';
import { unfenced, withJsonSlip } from '@idclaw/plain-text';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import { recipientOf, TO_OPTION } from '../../agent/passport-id.js';
import { senderOf } from '../../agent/sender.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { readInput } from '../../shell/input.js';

export const command: Command<AsOption & { to?: string; fence?: boolean }> = {
  details: 'It needs no network. The task is signed, not encrypted.',
  arguments: { '[file]': 'the task, a JSON object (default: standard input)' },
  options: { ...AS_OPTION, ...TO_OPTION, '--fence': 'put the message in a code fence, for a chat' },
  examples: ['idclaw seal task.json --as scout --to scribe | idclaw open --as scribe'],
  async run(shell, options, file?: string) {
    const sender = await senderOf(shell, await requireCredentials(shell, options));
    const recipient = await recipientOf(shell, options.to);
    const task = unfenced(await readInput(file, 'a task in JSON'));
    try {
      const message = await sealMessage(task, sender, { recipient });
      const text = options.fence ? fenceMessage(message) : JSON.stringify(message);
      return { json: message, lines: text.split('\n') };
    } catch (thrown) {
      const error = withJsonSlip(thrown, () => task);
      // The task is the user's own, so a fault in it is a mistake and no refusal.
      throw isIdclawError(error, 'SEALED_MESSAGE_INVALID') ? usageError(error.message) : error;
    }
  },
};
