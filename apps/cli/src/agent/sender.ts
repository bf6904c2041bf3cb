import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { HolaSender } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import type { Shell } from '../shell/command.js';

/** Credentials as a signer of lines. Only a key that names no passport loads the agent and its client. */
export async function senderOf(shell: Shell, credentials: Credentials): Promise<HolaSender> {
  if (credentials.tokenId || credentials.delegation) return credentials;
  const { openAgent } = await import('./open-agent.js');
  try {
    const direct = Boolean(shell.setting('NEAR_CONTRACT_ID'));
    const { tokenId } = await (await openAgent(shell, credentials, { direct })).whoami();
    return { signer: credentials.signer, tokenId };
  } catch (cause) {
    if (!isIdclawError(cause)) throw cause;
    const message = `The key comes with no "token_id", and looking its passport up failed. ${cause.message}`;
    throw new IdclawError('KEY_INVALID', message, { cause });
  }
}
