import { findHola } from '@idclaw/hola-codec';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { readRedirected } from '../../shell/input.js';
import { good } from '../../shell/output.js';
import { readLine } from './read-line.js';
import { warningLines } from './verdict.js';

async function pipedLine(): Promise<string | undefined> {
  const text = await readRedirected('HOLA_VALIDATION_FAILED');
  return text && findHola(text);
}

export const command: Command<AsOption> = {
  details: 'It diagnoses common signing mistakes, and does not use the line up.',
  arguments: {
    '[line]':
      'the line, or - for standard input (default: one that is piped in, or else a fresh one)',
  },
  options: AS_OPTION,
  examples: ['idclaw hola test --as scout', 'python my_signer.py | idclaw hola test - --as scout'],
  async run(shell, options, text?: string) {
    const client = await clientAs(shell, options);
    const line = text === undefined ? await pipedLine() : await readLine(text);
    if (!line) shell.tell('No line was given, so this tests a fresh one of your own.');
    const result = await client.testHola(line);
    shell.tell(...warningLines({ warnings: result.warnings ?? [] }));
    const lines = [
      good(`valid: a line from ${result.peerTokenId}. The server answers:`),
      result.hola,
    ];
    return { json: result, lines };
  },
};
