import type { HolaVerification } from '@idclaw/hola-codec';
import type { Command } from '../../shell/command.js';
import { LINE_ARGUMENT, readLine } from './read-line.js';
import { readRecord } from './read-record.js';
import { verdictLines, warningLines } from './verdict.js';
import { demandsOf, VERIFIER_OPTIONS, type VerifierOptions, verifierFor } from './verifier.js';

/** The verifier's own hints speak of the HTTP API, and these of this command. */
function advice({ delegation, failureReasons, destinatary }: HolaVerification): string[] {
  const addressee = JSON.stringify(destinatary.toLowerCase());
  return [
    ...(delegation?.status === 'missing' ? ['Pass its record with --delegation <file>.'] : []),
    ...(failureReasons.includes('destinatary_mismatch')
      ? [`It is addressed to ${addressee}. See --as and --any-recipient.`]
      : []),
  ];
}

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
    const { verify } = await verifierFor(shell, options);
    const source = options.delegation;
    const delegation = source === undefined ? undefined : await readRecord(shell, source);
    const verdict = await verify(await readLine(text), { ...demands, delegation });
    const lines = verdictLines(verdict);
    if (verdict.verified) shell.tell(...warningLines(verdict));
    else lines.push(...advice(verdict).map((text) => `  ${text}`));
    return { json: verdict, lines, refused: !verdict.verified };
  },
};
