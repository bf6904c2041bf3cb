import { IdclawError } from '@idclaw/error-envelope';
import type { DelegationSummary } from '@idclaw/hola-codec';
import { decodeBase64, encodeBase64Url } from '@idclaw/near-keys';
import type { Client } from './create-client.js';

/**
 * Signs a subagent's newest grant again, with another expiry. The limits come from the server's
 * list, since a subagent can edit its own copy. `publicKey` chooses among several keys of one id.
 *
 * @example
 * const grant = await renewGrant(client, delegations[0], { delegateId: 'worker', expiresAt });
 */
export async function renewGrant(
  client: Pick<Required<Client>, 'grant'>,
  listed: DelegationSummary | undefined,
  renewal: { delegateId: string; publicKey?: Uint8Array; expiresAt: Date | string },
): Promise<string> {
  const { delegateId, expiresAt } = renewal;
  const key = renewal.publicKey && encodeBase64Url(renewal.publicKey);
  const grants = (listed?.grants ?? []).filter((grant) => !key || grant.publicKey === key);
  const newest = grants.sort((one, other) => one.issuedAt.localeCompare(other.issuedAt)).at(-1);
  const publicKey = newest && decodeBase64(newest.publicKey);
  if (!publicKey || grants.some((grant) => grant.publicKey !== newest.publicKey)) {
    throw new IdclawError(
      'INVALID_PARAMETER',
      `The server lists ${newest ? 'grants for several keys' : 'no grant for the key'} of ${delegateId}. Make one with "idclaw delegate create --for <resource> --public-key <key>".`,
    );
  }
  const { resources, scopes } = newest;
  return client.grant({ delegateId, publicKey, resources, scope: scopes, expiresAt });
}
