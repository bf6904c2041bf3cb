import { findHola, type HolaVerification, inspectMessage } from '@idclaw/hola-codec';
import type { Command } from '../../shell/command.js';
import { LINE_ARGUMENT, readLineText } from './read-line.js';
import { readRecord } from './read-record.js';
import { verdictLines, warningLines } from './verdict.js';
import { demandsOf, VERIFIER_OPTIONS, type VerifierOptions, verifierFor } from './verifier.js';

const TASK_UNCHECKED = {
  code: 'TASK_UNCHECKED',
  message:
    'This is a sealed message, and its task has not been checked: anyone may have changed it. Use "idclaw open" for sealed messages.',
};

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
  details:
    'A line that passes is used up. One addressed to someone else is refused. For a sealed message, use "idclaw open": this does not check its task.',
  arguments: LINE_ARGUMENT,
  options: {
    ...VERIFIER_OPTIONS,
    '--delegation <file>': "a subagent's record, if the server lacks it or under --direct",
  },
  examples: ['idclaw hola sign --as scout | idclaw hola verify --as scribe'],
  async run(shell, options, argument?: string) {
    const demands = await demandsOf(shell, options);
    const { verify } = await verifierFor(shell, options);
    const source = options.delegation;
    const delegation = source === undefined ? undefined : await readRecord(shell, source);
    const text = await readLineText(argument);
    const verdict = await verify(findHola(text), { ...demands, delegation });
    const isSealed = (await inspectMessage(text)).seal !== 'none';
    const unchecked = isSealed ? [TASK_UNCHECKED] : [];
    const warnings = [...verdict.warnings, ...unchecked];
    const lines = verdictLines(verdict);
    shell.tell(...warningLines({ warnings: verdict.verified ? warnings : unchecked }));
    if (!verdict.verified) lines.push(...advice(verdict).map((text) => `  ${text}`));
    return { json: { ...verdict, warnings }, lines, refused: !verdict.verified };
  },
};
