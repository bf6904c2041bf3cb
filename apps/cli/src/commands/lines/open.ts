import type { OpenOptions } from '@idclaw/hola-codec';
import { unfenced, withJsonSlip } from '@idclaw/plain-text';
import type { Command } from '../../shell/command.js';
import { readInput } from '../../shell/input.js';
import { jsonLines, warning } from '../../shell/output.js';
import { verdictLines, warningLines } from './verdict.js';
import { demandsOf, VERIFIER_OPTIONS, type VerifierOptions, verifierFor } from './verifier.js';

export const command: Command<
  VerifierOptions & Pick<OpenOptions, 'allowUnbound' | 'requireContentSignature'>
> = {
  details: 'The task is printed only if every check passes. The sender is shown on standard error.',
  arguments: { '[file]': 'the message, or a text that holds it (default: standard input)' },
  options: {
    ...VERIFIER_OPTIONS,
    '--allow-unbound': 'open a message whose line is not tied to its task, as other clients send',
    '--require-content-signature': "refuse a message whose task the sender's key did not sign",
  },
  examples: ['idclaw seal task.json --as scout --to scribe | idclaw open --as scribe'],
  async run(shell, options, file?: string) {
    const { allowUnbound, requireContentSignature } = options;
    const demands = { ...(await demandsOf(shell, options)), allowUnbound, requireContentSignature };
    const { open } = await verifierFor(shell, options);
    const text = unfenced(await readInput(file, 'a sealed message', 'SEALED_MESSAGE_INVALID'));
    const opened = await open(text, demands).catch((error) => {
      throw withJsonSlip(error, () => text);
    });
    shell.tell(...verdictLines(opened.verification));
    if (!opened.verified) return { json: opened, lines: [], refused: true };

    shell.tell(...warningLines(opened.verification));
    if (!opened.bound) {
      shell.tell(warning('warning: it is unbound, so anyone may have changed the task.'));
    }
    return { json: opened, lines: jsonLines(opened.task) };
  },
};
