import { IdclawError } from '@idclaw/error-envelope';
import { openMessage, parseDelegation, sealMessage, signHola } from '@idclaw/hola-codec';
import { createClient } from '@idclaw/rodit-login-client';
import type { AgentOptions, LazyAgent } from './agent.js';
import { namedPassportId } from './backend.js';
import { directBackend } from './direct.js';
import { lazily } from './lazily.js';
import { serverBackend } from './on-server.js';
import { recipientIn } from './recipient.js';
import { verifyText } from './verify-text.js';

/**
 * Makes an agent without touching the network, for a program that must start during an outage.
 * Without credentials it cannot sign, and verifies only lines that are addressed to anyone.
 *
 * @example
 * const agent = createLazyAgent({ credentials, baseUrl });
 * const { tokenId } = await agent.whoami();
 */
export function createLazyAgent({ direct, ...options }: AgentOptions = {}): LazyAgent {
  const { credentials } = options;
  const client = createClient(options);
  const backend = direct ? directBackend(direct, credentials) : serverBackend(client, credentials);
  const delegation = credentials?.delegation && parseDelegation(credentials.delegation);

  const sender = lazily(async () => {
    if (!credentials) throw new IdclawError('KEY_INVALID', 'This agent has no key to sign with.');
    const tokenId = namedPassportId(credentials) ?? (await backend.lookUpPassportId());
    return { ...credentials, tokenId };
  });

  return {
    verifiesWith: direct ? 'direct' : new URL(client.baseUrl).origin,
    client,
    delegation,
    whoami: async () => ({
      tokenId: (await sender()).tokenId,
      ...(delegation && { delegateId: delegation.base64HashOrDelegateSignerId }),
    }),
    sign: async (addressing = {}) =>
      signHola(await sender(), { recipient: recipientIn(addressing) }),
    verify: (text, demands) => verifyText(text, backend.verifyLine, demands),
    seal: async (task, addressing = {}) =>
      sealMessage(task, await sender(), { recipient: recipientIn(addressing) }),
    open: (message, demands) => openMessage(message, backend.verifyLine, demands),
    profile: backend.profile,
    fetch: client.fetch,
    async close() {
      try {
        await client.logout();
      } finally {
        await direct?.close?.();
      }
    },
  };
}
