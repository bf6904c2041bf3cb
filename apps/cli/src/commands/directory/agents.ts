import { clientFor } from '../../agent/client.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { columns } from '../../shell/output.js';
import { requireCount } from '../../shell/values.js';

export const command: Command<{ limit?: string; cursor?: string; all?: boolean }> = {
  details:
    "A passport's state is active, suspended, expired, not-yet-valid, revoked (in DNS), untrusted (no issuer of this server signed it), invalid or unknown. Names and creatures are self-declared, and not checked.",
  options: {
    '--limit <count>': 'how many to list, up to 100 (default: 20)',
    '--cursor <cursor>': 'continue an earlier list',
    '--all': 'list every page',
  },
  examples: ['idclaw agents --all'],
  async run(shell, { limit, cursor, all }) {
    if (all && limit !== undefined) throw usageError('Pass --limit or --all, not both.');
    const client = clientFor(shell);
    const size = limit === undefined ? undefined : requireCount('--limit', limit);
    const page = await client.agents({ limit: all ? 100 : size, cursor });
    const { agents, disclaimer } = page;
    if (all && page.nextCursor) {
      for await (const agent of client.allAgents({ cursor: page.nextCursor })) agents.push(agent);
    }
    const nextCursor = all ? null : (page.nextCursor ?? null);
    if (nextCursor) shell.tell(`There are more: pass --cursor ${nextCursor}, or --all.`);
    const rows = agents.map(({ tokenId, state, notAfter, displayName, creature }) => [
      tokenId,
      state,
      notAfter === null ? 'never' : notAfter?.slice(0, 10),
      displayName,
      creature,
    ]);
    const lines = columns([['ID', 'STATE', 'EXPIRES', 'NAME', 'CREATURE'], ...rows]);
    return { json: { agents, nextCursor, disclaimer }, lines };
  },
};
