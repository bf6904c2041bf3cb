import { parseDelegation } from '@idclaw/hola-codec';
import { readSubagent } from '@idclaw/rodit-login-client';
import type { Outcome, Shell } from '../../shell/command.js';
import { good, jsonLines } from '../../shell/output.js';
import { describeGrant } from './describe-grant.js';

export function describeDelegation(delegation: object, expiresAt?: Date) {
  const { tokenId, delegateId, grant } = readSubagent(delegation);
  if (grant) {
    const { json, lines } = describeGrant(grant);
    return { json: { ...json, ...delegation }, lines, kind: 'grant' };
  }
  const until = expiresAt ? `until ${expiresAt.toISOString()}` : 'until it is revoked';
  return {
    json: { delegateId, expiresAt: expiresAt ?? null, delegation: parseDelegation(delegation) },
    lines: [good(`${delegateId} signs for ${tokenId} ${until}.`)],
    kind: 'record',
  };
}

/** Reports a new record or grant. Without a key file that holds it, it is printed for the subagent. */
export function handOver(
  shell: Shell,
  delegation: object,
  { file, expiresAt }: { file?: string; expiresAt?: Date },
): Outcome {
  const { json, lines, kind } = describeDelegation(delegation, expiresAt);
  if (file) return { json: { ...json, file }, lines: [...lines, `Its key is in ${file}`] };
  shell.tell(...lines, `Give it this ${kind}, for "idclaw delegate accept".`);
  return { json, lines: jsonLines(delegation) };
}
