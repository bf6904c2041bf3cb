import type { Command } from '../../shell/command.js';
import { columns } from '../../shell/output.js';
import { unusedInvitations } from './unused-invitations.js';

export const command: Command<object> = {
  details:
    'Each has the id of the passport that it gives. Its state is "open", or "held" after a restore.',
  examples: ['idclaw invite list'],
  async run(shell) {
    const invitations = (await unusedInvitations(shell)).map((unused) => ({
      tokenId: unused.passport.tokenId,
      displayName: unused.passport.dn?.displayName ?? '',
      isAdmin: unused.isAdmin,
      state: unused.state,
      createdAt: new Date(unused.createdAt).toISOString(),
      expiresAt: new Date(unused.expiresAt).toISOString(),
    }));
    const rows = invitations.map(({ tokenId, state, expiresAt, isAdmin, displayName }) => [
      tokenId,
      state,
      expiresAt,
      isAdmin ? 'yes' : 'no',
      displayName,
    ]);
    const table = columns([['Id', 'State', 'Expires', 'Admin', 'Name'], ...rows]);
    return { json: { invitations }, lines: rows.length > 0 ? table : ['No unused invitations.'] };
  },
};
