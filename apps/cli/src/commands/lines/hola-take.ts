import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { readRecord } from './read-record.js';
import { verdictLines, warningLines } from './verdict.js';
import { demandsOf, VERIFIER_OPTIONS } from './verifier.js';

export const command: Command<AsOption & { from?: string; maxAge?: string; delegation?: string }> =
  {
    details: 'The line is deleted whether it passes or not. With no line waiting, it exits with 1.',
    options: {
      ...AS_OPTION,
      '--from <id>':
        "whose line to take: a passport id or a key's name (default: the last to arrive)",
      '--max-age <time>': VERIFIER_OPTIONS['--max-age <time>'],
      '--delegation <file>': "a subagent's record, if the server lacks it",
    },
    examples: ['idclaw hola take --as scribe --from scout'],
    async run(shell, options) {
      const { from, delegation: source } = options;
      const client = await clientAs(shell, options);
      const verdict = await client.takeHola({
        ...(await demandsOf(shell, options)),
        expectedSigner: from === undefined ? undefined : await passportIdOf(shell, from),
        delegation: source === undefined ? undefined : await readRecord(shell, source),
      });
      if (verdict.verified) shell.tell(...warningLines(verdict));
      return { json: verdict, lines: verdictLines(verdict), refused: !verdict.verified };
    },
  };
