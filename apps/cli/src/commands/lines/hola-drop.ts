import { parseHola } from '@idclaw/hola-codec';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import { recipientOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { readLine } from './read-line.js';

export const command: Command<AsOption & { to?: string }> = {
  details:
    'The line waits there for up to five minutes, and replaces your earlier one to the same recipient.',
  arguments: {
    '[line]':
      'a line of your own or of your subagent (default: standard input, unless --to is given)',
  },
  options: {
    ...AS_OPTION,
    '--to <id>': "sign a new line for this recipient: a passport id or a key's name",
  },
  examples: ['idclaw hola drop --as scout --to scribe'],
  async run(shell, options, text?: string) {
    const { to } = options;
    if (to !== undefined && text !== undefined) {
      throw usageError('Give a line or --to, not both. A line already names its recipient.');
    }
    const client = await clientAs(shell, options);
    const hola =
      to === undefined
        ? await readLine(text)
        : await client.signHola({ recipient: await recipientOf(shell, to) });
    const receipt = await client.dropHola(hola);
    const recipient = parseHola(hola).recipient.toLowerCase();
    const lines = [good(`dropped: ${recipient} can take it until ${receipt.expiresAt}.`)];
    return { json: { ...receipt, hola }, lines };
  },
};
