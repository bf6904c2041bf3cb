import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { columns, good } from '../../shell/output.js';
import { NAMED_OR_ADMIN_OPTION, namedOrAdminClient } from './admin-client.js';

export const command: Command<AsOption & { revoke?: string; cleanup?: boolean }> = {
  options: {
    ...NAMED_OR_ADMIN_OPTION,
    '--revoke <session>': 'end this session',
    '--cleanup': 'remove expired sessions now',
  },
  examples: ['idclaw sessions'],
  async run(shell, options) {
    const { revoke, cleanup } = options;
    if (revoke !== undefined && cleanup) throw usageError('Pass --revoke or --cleanup, not both.');
    const client = await namedOrAdminClient(shell, options);
    if (revoke !== undefined) {
      const reply = await client.revokeSession(revoke);
      return { json: reply, lines: [good(`${reply.sessionId} has ended.`)] };
    }
    if (cleanup) {
      const reply = await client.cleanUpSessions();
      return {
        json: reply,
        lines: [good(`Expired sessions removed: ${reply.stats.removedCount}`)],
      };
    }
    const sessions = [];
    for await (const session of client.allSessions()) sessions.push(session);
    const rows = sessions.map(({ id, lastAccessedAt, expiresAt }) => [
      id,
      lastAccessedAt,
      expiresAt,
    ]);
    return { json: { sessions }, lines: columns([['SESSION', 'LAST USED', 'EXPIRES'], ...rows]) };
  },
};
