import { reopenInvitation } from '@idclaw/rodit-mint';
import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { openOperation } from '../enrolment/operation.js';
import { OPERATOR_OPTION } from '../enrolment/parties.js';
import { INVITATION_ARGUMENT, invitationIdOf } from './unused-invitations.js';

export const command: Command<AsOption> = {
  details:
    'A restore puts invitations on hold, since any may have been used after the backup. Reopen one whose secret only its agent has.',
  arguments: INVITATION_ARGUMENT,
  options: OPERATOR_OPTION,
  examples: ['idclaw invite reopen Remote'],
  async run(shell, options, id: string) {
    const operation = await openOperation(shell, options, 'reopen invitations');
    const tokenId = invitationIdOf(shell, id);
    await reopenInvitation({ ...operation, tokenId });
    return {
      json: { tokenId, state: 'open' },
      lines: [good(`The invitation for ${tokenId} is open.`)],
    };
  },
};
