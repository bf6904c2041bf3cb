import { withdrawInvitation } from '@idclaw/rodit-mint';
import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { good } from '../../shell/output.js';
import { openOperation } from '../enrolment/operation.js';
import { OPERATOR_OPTION } from '../enrolment/parties.js';
import { INVITATION_ARGUMENT, invitationIdOf } from './unused-invitations.js';

export const command: Command<AsOption> = {
  details: 'This cannot be undone. For one that was used, revoke its passport.',
  arguments: INVITATION_ARGUMENT,
  options: OPERATOR_OPTION,
  examples: ['idclaw invite withdraw Remote'],
  async run(shell, options, id: string) {
    const operation = await openOperation(shell, options, 'withdraw invitations');
    const tokenId = invitationIdOf(shell, id);
    await withdrawInvitation({ ...operation, tokenId });
    return {
      json: { tokenId, state: 'withdrawn' },
      lines: [good(`The invitation for ${tokenId} is withdrawn.`)],
    };
  },
};
