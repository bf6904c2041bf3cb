import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { Credentials } from '@idclaw/near-keys';
import { passportHeldBy, type Registry } from '@idclaw/rodit-passport';
import type { Shell } from '../shell/command.js';
import { clientFor } from './client.js';

export async function heldPassportId(
  registry: Registry,
  credentials: Credentials,
): Promise<string> {
  const passport = await passportHeldBy(registry, credentials);
  if (passport) return passport.tokenId;
  throw new IdclawError('RODIT_NOT_FOUND', 'The account holds no passport.');
}

async function askRegistry(shell: Shell, credentials: Credentials): Promise<string> {
  const { directRegistry } = await import('./direct-registry.js');
  return heldPassportId(await directRegistry(shell), credentials);
}

/** Finds the passport of a key whose file does not name one, as NEAR's own tools write them. */
export async function lookUpPassportId(shell: Shell, credentials: Credentials): Promise<string> {
  try {
    if (shell.setting('NEAR_CONTRACT_ID')) return await askRegistry(shell, credentials);
    return (await clientFor(shell, credentials).login()).tokenId;
  } catch (cause) {
    if (!isIdclawError(cause)) throw cause;
    const message = `The key comes with no "token_id", and looking its passport up failed. ${cause.message}`;
    throw new IdclawError('KEY_INVALID', message, { cause });
  }
}
