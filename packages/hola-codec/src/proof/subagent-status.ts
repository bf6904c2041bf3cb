import { decodeBase64 } from '@idclaw/near-keys';
import type { Passport } from '@idclaw/rodit-passport';
import { type DelegationStatus, publicStatus } from '../delegation/entry.js';
import { judgeSubagent } from '../delegation/judge-subagent.js';
import type { DelegationRecord } from '../delegation/record.js';
import type { Authority } from '../verify/verifier.js';

/**
 * Tells whether the subagent that a record names may act for a passport, by the rules that judge
 * its lines. It registers nothing.
 *
 * @example
 * const status = await subagentStatus(record, passport, { registry, delegations }); // 'valid'
 */
export async function subagentStatus(
  record: DelegationRecord,
  passport: Passport,
  authority: Authority,
): Promise<DelegationStatus> {
  const publicKey = decodeBase64(record.publicKey);
  if (!publicKey) return 'invalid';
  const delegateId = record.base64HashOrDelegateSignerId.toUpperCase();
  const claim = { tokenId: passport.tokenId, delegateId, publicKey };
  return publicStatus(await judgeSubagent(claim, passport, record, authority));
}
