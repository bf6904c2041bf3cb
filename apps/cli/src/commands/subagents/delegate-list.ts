import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { columns } from '../../shell/output.js';

export const command: Command<AsOption> = {
  options: AS_OPTION,
  examples: ['idclaw delegate list --as scout'],
  async run(shell, options) {
    const delegations = [];
    for await (const delegation of (await clientAs(shell, options)).allDelegations({
      limit: 1000,
    })) {
      delegations.push(delegation);
    }
    const rows = delegations.map(({ delegateId, status, expiresAt }) => [
      delegateId.toLowerCase(),
      status,
      expiresAt ?? 'never',
    ]);
    if (rows.length === 0) shell.tell('This passport has no subagents.');
    const lines = rows.length > 0 ? columns([['ID', 'STATUS', 'EXPIRES'], ...rows]) : [];
    return { json: { delegations }, lines };
  },
};
