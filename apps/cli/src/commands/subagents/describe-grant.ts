import type { Grant } from '@idclaw/rodit-oauth/client';
import type { Line } from '../../shell/command.js';
import { facts, good } from '../../shell/output.js';

export const scopesText = (scopes: readonly string[]) => scopes.join(' ') || 'none';

/** A grant's limits, for a person and for `--json`. */
export function describeGrant({ tokenId, delegateId, resources, scopes, expiresAt }: Grant) {
  const until = new Date(expiresAt).toISOString();
  const limits = { Resources: resources.join(' '), Scopes: scopesText(scopes), Expires: until };
  const lines: Line[] = [
    good(`${delegateId} gets access tokens for ${tokenId}.`),
    ...facts(limits),
  ];
  return { json: { delegateId, resources, scopes, expiresAt: until }, lines, limits };
}
