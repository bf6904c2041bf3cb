import { type HolaSender, parseDelegation, type VerifyLine } from '@idclaw/hola-codec';
import type { Credentials } from '@idclaw/near-keys';
import { type PublicProfile, publicProfile, requirePassport } from '@idclaw/rodit-passport';
import { clientFor, serverUrl } from '../agent/client.js';
import { heldPassportId } from '../agent/look-up-passport.js';
import { serverVerifier } from '../agent/server-verifier.js';
import type { Shell } from '../shell/command.js';

/** What the tools work with. It lasts as long as the process, with one session at most. */
export interface Agent {
  /** A server's origin, or `direct`. */
  verifiesWith: string;
  sender(): Promise<HolaSender & { tokenId: string }>;
  verify: VerifyLine;
  profile(tokenId: string): Promise<PublicProfile>;
}

/** Makes a value when it is first needed. An outage is not remembered, so the next call tries again. */
function lazily<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => {
    made ??= make().catch((error) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}

function senderFor(credentials: Credentials, lookUp: () => Promise<string>): Agent['sender'] {
  const { delegation } = credentials;
  const named = delegation ? parseDelegation(delegation).tokenId : credentials.tokenId;
  return lazily(async () => ({ ...credentials, tokenId: named ?? (await lookUp()) }));
}

export function agentOnServer(shell: Shell, credentials: Credentials): Agent {
  const client = clientFor(shell, credentials);
  return {
    verifiesWith: new URL(serverUrl(shell)).origin,
    sender: senderFor(credentials, async () => (await client.login()).tokenId),
    verify: serverVerifier(client, credentials),
    profile: client.publicProfile,
  };
}

export async function directAgent(shell: Shell, credentials: Credentials): Promise<Agent> {
  const { directRegistry } = await import('../agent/direct-registry.js');
  const { directVerifier } = await import('../agent/direct-verifier.js');
  const registry = await directRegistry(shell);
  // Asked first, so that each try during an outage does not open the nonce store once more.
  const verifier = lazily(() =>
    registry.ping().then(() => directVerifier(shell, registry, credentials)),
  );
  return {
    verifiesWith: 'direct',
    sender: senderFor(credentials, () => heldPassportId(registry, credentials)),
    verify: async (line, options) => (await verifier())(line, options),
    profile: async (tokenId) => publicProfile(await requirePassport(registry, tokenId)),
  };
}
