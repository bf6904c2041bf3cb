import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { columns, warning } from '../../shell/output.js';
import { ADMIN_OPTION, adminClient } from './admin-client.js';

export const command: Command<AsOption> = {
  options: ADMIN_OPTION,
  examples: ['idclaw suspensions'],
  async run(shell, options) {
    const client = await adminClient(shell, options);
    const { suspensions, nextCursor: cursor, storeLostAt } = await client.suspensions();
    if (cursor) for await (const one of client.allSuspensions({ cursor })) suspensions.push(one);
    if (storeLostAt) {
      const text = `The store lost data, or was restored, at ${storeLostAt}. Check that no earlier suspension is missing.`;
      shell.tell(warning(`warning: ${text}`));
    }
    const rows = suspensions.map((one) => [
      one.tokenId,
      one.suspendedAt,
      one.suspendedBy,
      one.reason,
    ]);
    const lines = columns([['ID', 'SINCE', 'BY', 'REASON'], ...rows]);
    return { json: { suspensions, storeLostAt }, lines };
  },
};
