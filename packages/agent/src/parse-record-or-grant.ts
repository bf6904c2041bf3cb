import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { type DelegationRecord, parseDelegation } from '@idclaw/hola-codec';
import { jsonSlip, unfenced } from '@idclaw/plain-text';

/**
 * Reads what a parent hands to a subagent, as it was pasted, mailed or saved in a key file: a
 * delegation record, or a grant, which comes back as its JWT. It checks no signature.
 *
 * @example
 * const given = parseRecordOrGrant(text);
 * const delegation =
 *   typeof given === 'string' ? acceptGrant(given, publicKey) : acceptDelegation(given, publicKey);
 */
export function parseRecordOrGrant(text: string): DelegationRecord | string {
  const bare = unfenced(text);
  // Mail and terminals wrap a long JWT.
  const grant = /^"?(eyJ[\w.-]+)"?$/.exec(bare.replace(/\s/g, ''))?.[1];
  if (grant) return grant;
  let value: unknown;
  try {
    value = JSON.parse(bare.trim());
  } catch {
    // The parser's own message quotes its input, which may hold a key.
    const message = `The delegation record is not valid JSON.${jsonSlip(bare)}`;
    throw new IdclawError('INVALID_PARAMETER', message);
  }
  const found = (isJsonObject(value) && value.delegation) || value;
  return isJsonObject(found) && typeof found.grant === 'string'
    ? found.grant.trim()
    : parseDelegation(found);
}
