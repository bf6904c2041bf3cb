import type { HolaSender } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import type { Shell } from '../shell/command.js';

/** Credentials as a signer of lines. Only a key that does not name its passport needs a look-up. */
export async function senderOf(shell: Shell, credentials: Credentials): Promise<HolaSender> {
  if (credentials.tokenId || credentials.delegation) return credentials;
  const { lookUpPassportId } = await import('./look-up-passport.js');
  return { signer: credentials.signer, tokenId: await lookUpPassportId(shell, credentials) };
}
