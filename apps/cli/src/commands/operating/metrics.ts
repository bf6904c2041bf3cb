import type { AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';
import { columns, facts, good, jsonLines } from '../../shell/output.js';
import { NAMED_OR_ADMIN_OPTION, namedOrAdminClient } from './admin-client.js';

export const command: Command<AsOption & { system?: boolean; reset?: boolean }> = {
  options: {
    ...NAMED_OR_ADMIN_OPTION,
    '--system': 'show CPU and memory instead',
    '--reset': 'set the counters to zero',
  },
  examples: ['idclaw metrics'],
  async run(shell, options) {
    if (options.system && options.reset) throw usageError('Pass --system or --reset, not both.');
    const client = await namedOrAdminClient(shell, options);
    if (options.reset) {
      const reply = await client.resetMetrics();
      return { json: reply, lines: [good(reply.message)] };
    }
    if (options.system) {
      const reply = await client.systemMetrics();
      return { json: reply, lines: jsonLines(reply.metrics) };
    }
    const reply = await client.metrics();
    const { requests, sessions, endpointMetrics = {} } = reply;
    const totals = facts({
      Requests: requests.total,
      Errors: requests.errors,
      'In the last minute': requests.perMinute,
      'Active sessions': sessions.active,
    });
    const rows = Object.entries(endpointMetrics).map(([route, { count, errors, meanMs }]) => [
      route,
      count,
      errors,
      meanMs?.toFixed(1),
    ]);
    const table = columns([['ROUTE', 'COUNT', 'ERRORS', 'MEAN MS'], ...rows]);
    return { json: reply, lines: [...totals, '', ...table] };
  },
};
