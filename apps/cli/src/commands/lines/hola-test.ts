import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import { warningLines } from '../../agent/verdict.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { readLine } from './read-line.js';

export const command: Command<AsOption> = {
  details: 'It names the usual signing mistakes, and a tested line can still be sent.',
  arguments: { '[line]': 'the line, or - for standard input (default: a fresh one of your own)' },
  options: AS_OPTION,
  examples: ['idclaw hola test --as scout', 'python my_signer.py | idclaw hola test - --as scout'],
  async run(shell, options, text?: string) {
    const client = await clientAs(shell, options);
    if (text === undefined)
      shell.tell('Testing a fresh line. Pass - to test one from standard input.');
    const result = await client.testHola(text === undefined ? undefined : await readLine(text));
    shell.tell(...warningLines({ warnings: result.warnings ?? [] }));
    const lines = [
      good(`valid: a line from ${result.peerTokenId}. The server answers:`),
      result.hola,
    ];
    return { json: result, lines };
  },
};
