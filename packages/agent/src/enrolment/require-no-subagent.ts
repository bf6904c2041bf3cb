import { IdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';

/**
 * Returns a holder's credentials, and throws `KEY_INVALID` for a subagent's.
 *
 * @example
 * const owner = requireNoSubagent(await readKeyFile(path));
 */
export function requireNoSubagent(credentials: Credentials): Credentials {
  if (!credentials.delegation) return credentials;
  throw new IdclawError('KEY_INVALID', "That is a subagent's key, which holds nothing of its own.");
}
