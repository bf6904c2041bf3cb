import type { DelegationSummary } from '@idclaw/hola-codec';
import { clientAs } from '../../agent/client.js';
import { AS_OPTION, type AsOption } from '../../agent/credentials.js';
import type { Command } from '../../shell/command.js';
import { columns } from '../../shell/output.js';
import { scopesText } from './describe-grant.js';

/** One row for an id's records, and one for each of its grants. */
function rowsOf({ delegateId, records, grants, ...whole }: DelegationSummary): string[][] {
  const id = delegateId.toLowerCase();
  const record = grants
    ? (records.findLast(({ status }) => status === 'valid') ?? records.at(-1))
    : whole;
  return [
    ...(record ? [[id, record.status, record.expiresAt ?? 'never']] : []),
    ...(grants ?? []).map(({ status, expiresAt, resources, scopes }) => [
      id,
      status,
      expiresAt,
      resources.join(' '),
      scopesText(scopes),
    ]),
  ];
}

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
    const rows = delegations.flatMap(rowsOf);
    const limits = delegations.some(({ grants }) => grants) ? ['GRANT FOR', 'SCOPES'] : [];
    if (rows.length === 0) shell.tell('This passport has no subagents.');
    const lines = rows.length > 0 ? columns([['ID', 'STATUS', 'EXPIRES', ...limits], ...rows]) : [];
    return { json: { delegations }, lines };
  },
};
