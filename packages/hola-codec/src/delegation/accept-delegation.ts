import { IdclawError } from '@idclaw/error-envelope';
import { decodeBase64, sameKey } from '@idclaw/near-keys';
import { type DelegationRecord, parseDelegation } from './record.js';

// Far more than clocks differ by, and far less than a time in milliseconds is off by.
const MAX_AHEAD_SECONDS = 86_400;

const unusable = (message: string) => new IdclawError('INVALID_PARAMETER', message);

/**
 * Reads the record that a subagent is handed, and throws `INVALID_PARAMETER` unless it can be of
 * use to that key. The parent's signature is left to verifiers, who have the registry.
 *
 * @example
 * const line = await signHola({ signer, delegation: acceptDelegation(record, signer.publicKey) });
 */
export function acceptDelegation(value: unknown, publicKey: Uint8Array): DelegationRecord {
  const record = parseDelegation(value);
  const named = decodeBase64(record.publicKey);
  if (!named || !sameKey(named, publicKey)) throw unusable('The record is for another key.');
  if (record.unixTimestamp > Date.now() / 1000 + MAX_AHEAD_SECONDS) {
    throw unusable('The record\'s "unixTimestamp" is in the future. It counts seconds.');
  }
  return record;
}
