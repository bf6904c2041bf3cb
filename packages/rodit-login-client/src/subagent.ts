import { IdclawError } from '@idclaw/error-envelope';
import { parseDelegation } from '@idclaw/hola-codec';
import { sameKey } from '@idclaw/near-keys';
import { type Grant, readGrant } from '@idclaw/rodit-oauth/client';

/** Whom a subagent acts for, and under which id. */
export interface Subagent {
  /** The parent's passport. */
  tokenId: string;
  delegateId: string;
  /** Its limits, if it has a grant in place of a delegation record. */
  grant?: Grant;
}

/**
 * Credentials hold a grant as `delegation: { grant }`. Code that knows no grants then still sees a
 * subagent, and finds no record to sign with.
 */
export const grantIn = (delegation?: object): string | undefined =>
  delegation && 'grant' in delegation ? String(delegation.grant) : undefined;

/**
 * Reads the `delegation` of a subagent's credentials, which is a record or `{ grant }`. It checks
 * the form, and no signature.
 *
 * @example
 * const { tokenId, delegateId, grant } = readSubagent(credentials.delegation);
 */
export function readSubagent(delegation: object): Subagent {
  const jwt = grantIn(delegation);
  if (jwt === undefined) {
    const { tokenId, base64HashOrDelegateSignerId: delegateId } = parseDelegation(delegation);
    return { tokenId, delegateId };
  }
  const grant = readGrant(jwt);
  return { tokenId: grant.tokenId, delegateId: grant.delegateId, grant };
}

/**
 * Reads the grant that a subagent is handed, and throws `INVALID_PARAMETER` unless it can be of use
 * to that key. The result is the `delegation` of its credentials.
 *
 * @example
 * await updateCredentialsFile('worker.json', { delegation: acceptGrant(grant, signer.publicKey) });
 */
export function acceptGrant(grant: string, publicKey: Uint8Array): { grant: string } {
  const terms = readGrant(grant);
  if (!sameKey(terms.publicKey, publicKey)) {
    throw new IdclawError('INVALID_PARAMETER', 'The grant is for another key.');
  }
  if (terms.expiresAt <= Date.now()) {
    throw new IdclawError('INVALID_PARAMETER', 'The grant has expired. Ask for a new one.');
  }
  return { grant };
}
