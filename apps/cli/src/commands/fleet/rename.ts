import { renamePassport } from '@idclaw/rodit-mint';
import type { AsOption } from '../../agent/credentials.js';
import { passportIdOf } from '../../agent/passport-id.js';
import type { Command } from '../../shell/command.js';
import { refuseKeyAsName, rethrowAsUsage, usageError } from '../../shell/failure.js';
import { good } from '../../shell/output.js';
import { ID_ARGUMENT } from '../directory/describe-face.js';
import { describePassport } from '../enrolment/describe-passport.js';
import { openOperation } from '../enrolment/operation.js';
import { OPERATOR_OPTION } from '../enrolment/parties.js';

export const command: Command<AsOption & { name?: string }> = {
  details: "The id, the owner and the name of the agent's key file stay.",
  arguments: ID_ARGUMENT,
  options: { '--name <text>': 'the new name (required)', ...OPERATOR_OPTION },
  examples: ['idclaw rename ada --name "Ada Lovelace"'],
  async run(shell, { name = '', ...options }, id: string) {
    if (!name.trim()) throw usageError('Give the new name, as in --name Ada.');
    refuseKeyAsName(name);
    const operation = await openOperation(shell, options, 'rename a passport');
    const tokenId = await passportIdOf(shell, id);
    const passport = await renamePassport({ ...operation, tokenId, name }).catch(rethrowAsUsage);
    const { json, lines } = describePassport(passport);
    return { json, lines: [good('Renamed.'), ...lines] };
  },
};
