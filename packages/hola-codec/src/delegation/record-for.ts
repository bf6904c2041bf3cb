import { isIdclawError } from '@idclaw/error-envelope';
import { encodeBase64Url } from '@idclaw/near-keys';
import type { Hola } from '../line/parse-hola.js';
import { decodeBase32 } from '../verify/base32.js';
import { type DelegationRecord, keyOf, parseDelegation } from './record.js';

/** Who a subagent's line says that it is from. */
export interface Claim {
  tokenId: string;
  /** In upper case. */
  delegateId: string;
  publicKey: Uint8Array;
}

export function recordFor(claim: Claim, presented: unknown): DelegationRecord | undefined {
  try {
    const record = parseDelegation(presented);
    const isForClaim =
      record.tokenId === claim.tokenId &&
      record.base64HashOrDelegateSignerId.toUpperCase() === claim.delegateId &&
      keyOf(record) === encodeBase64Url(claim.publicKey);
    return isForClaim ? record : undefined;
  } catch (error) {
    if (isIdclawError(error)) return undefined;
    throw error;
  }
}

/**
 * Gives the presented record if it is well formed and names the passport, id and key of a
 * subagent's line. It checks no signature.
 *
 * @example
 * const record = delegationFor(parseHola(line), message.delegation);
 */
export function delegationFor(
  { tokenId, subagent }: Hola,
  presented: unknown,
): DelegationRecord | undefined {
  const publicKey = subagent && decodeBase32(subagent.publicKey);
  return publicKey && recordFor({ tokenId, delegateId: subagent.delegateId, publicKey }, presented);
}
