import { IdclawError } from '@idclaw/error-envelope';
import type { DelegationSummary } from '@idclaw/hola-codec';
import { sameKey } from '@idclaw/near-keys';
import { isGrantSignedBy, readGrant } from '@idclaw/rodit-oauth/client';
import type { Client } from './create-client.js';

interface Renewal {
  /** The client's own passport and key. */
  parent: { tokenId: string; publicKey: Uint8Array };
  delegateId: string;
  /** Chooses among several subagent keys of one id. */
  publicKey?: Uint8Array;
  expiresAt: Date | string;
}

const cannotRenew = (problem: string) =>
  new IdclawError(
    'INVALID_PARAMETER',
    `${problem} Make a new grant with "idclaw delegate create --for <resource> --public-key <key>".`,
  );

/**
 * Signs a subagent's newest grant again, with another expiry. The grant comes from the server's
 * list, since a subagent can edit its own copy. It must bear the parent's signature, or the server
 * could choose the key and the limits.
 *
 * @example
 * const parent = { tokenId, publicKey: signer.publicKey };
 * const grant = await renewGrant(client, delegations[0], { parent, delegateId: 'worker', expiresAt });
 */
export async function renewGrant(
  client: Pick<Required<Client>, 'grant'>,
  listed: DelegationSummary | undefined,
  { parent, delegateId, publicKey: chosen, expiresAt }: Renewal,
): Promise<string> {
  const grants = (listed?.grants ?? [])
    .map(({ jwt }) => ({ ...readGrant(jwt), jwt }))
    .filter((grant) => !chosen || sameKey(grant.publicKey, chosen));
  const newest = grants.sort((one, other) => one.issuedAt - other.issuedAt).at(-1);
  if (!newest || grants.some((grant) => !sameKey(grant.publicKey, newest.publicKey))) {
    const found = newest ? 'grants for several keys' : 'no grant for the key';
    throw cannotRenew(`The server lists ${found} of ${delegateId}.`);
  }
  const isOwn =
    newest.tokenId === parent.tokenId &&
    newest.delegateId.toUpperCase() === delegateId.toUpperCase() &&
    (await isGrantSignedBy(newest.jwt, parent.publicKey));
  if (!isOwn) throw cannotRenew(`This key did not sign the grant listed for ${delegateId}.`);
  const { publicKey, resources, scopes: scope } = newest;
  return client.grant({ delegateId: newest.delegateId, publicKey, resources, scope, expiresAt });
}
