import { readRecord } from '../../agent/read-record.js';
import { verdictLines, warningLines } from '../../agent/verdict.js';
import {
  demandsOf,
  VERIFIER_OPTIONS,
  type VerifierOptions,
  verifierFor,
} from '../../agent/verifier.js';
import type { Command } from '../../shell/command.js';
import { LINE_ARGUMENT, readLine } from './read-line.js';

export const command: Command<VerifierOptions & { delegation?: string }> = {
  details: 'A line that passes is used up. One addressed to someone else is refused.',
  arguments: LINE_ARGUMENT,
  options: {
    ...VERIFIER_OPTIONS,
    '--delegation <file>': "a subagent's record, if the server lacks it or under --direct",
  },
  examples: ['idclaw hola sign --as scout | idclaw hola verify --as scribe'],
  async run(shell, options, text?: string) {
    const demands = await demandsOf(shell, options);
    const verify = await verifierFor(shell, options);
    const delegation = options.delegation ? await readRecord(shell, options.delegation) : undefined;
    const verdict = await verify(await readLine(text), { ...demands, delegation });
    if (verdict.verified) shell.tell(...warningLines(verdict));
    return { json: verdict, lines: verdictLines(verdict), refused: !verdict.verified };
  },
};
