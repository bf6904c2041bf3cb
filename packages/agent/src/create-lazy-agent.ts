import { IdclawError } from '@idclaw/error-envelope';
import { openMessage, parseDelegation, sealMessage, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createClient, createTokenClient, readSubagent } from '@idclaw/rodit-login-client';
import type { AgentOptions, LazyAgent } from './agent.js';
import { namedPassportId } from './backend.js';
import { directBackend } from './direct.js';
import { lazily } from './lazily.js';
import { serverBackend } from './on-server.js';
import { recipientIn } from './recipient.js';
import { verifyText } from './verify-text.js';

const withGrantAsDelegation = ({ grant, ...own }: NonNullable<AgentOptions['credentials']>) =>
  grant === undefined ? own : { ...own, delegation: { grant } };

/**
 * Makes an agent without touching the network, for a program that must start during an outage.
 * Without credentials it cannot sign, and verifies only lines that are addressed to anyone.
 *
 * @example
 * const agent = createLazyAgent({ credentials, baseUrl });
 * const { tokenId } = await agent.whoami();
 */
export function createLazyAgent({ direct, ...given }: AgentOptions = {}): LazyAgent {
  const credentials = given.credentials && withGrantAsDelegation(given.credentials);
  const options = { ...given, credentials };
  const client = createClient(options);
  const backend = direct ? directBackend(direct, credentials) : serverBackend(client, credentials);
  const subagent = credentials?.delegation && readSubagent(credentials.delegation);

  const sender = lazily(async () => {
    if (!credentials) throw new IdclawError('KEY_INVALID', 'This agent has no key to sign with.');
    const tokenId = namedPassportId(credentials) ?? (await backend.lookUpPassportId());
    return { ...credentials, tokenId };
  });

  const services = createTokenClient({
    ...options,
    lookUpPassportId: async () => (await sender()).tokenId,
  });
  const { origin } = new URL(client.baseUrl);

  return {
    verifiesWith: direct ? 'direct' : origin,
    client,
    delegation: subagent && !subagent.grant ? parseDelegation(credentials.delegation) : undefined,
    whoami: async () => ({
      tokenId: (await sender()).tokenId,
      ...(subagent && { delegateId: subagent.delegateId }),
    }),
    sign: async (addressing = {}) =>
      signHola(await sender(), { recipient: recipientIn(addressing) }),
    verify: (text, demands) => verifyText(text, backend.verifyLine, demands),
    seal: async (task, addressing = {}) =>
      sealMessage(task, await sender(), { recipient: recipientIn(addressing) }),
    open: (message, demands) => openMessage(message, backend.verifyLine, demands),
    profile: backend.profile,
    async fetch(input, init) {
      const url = input instanceof Request ? input.url : String(input);
      const isElsewhere = URL.canParse(url) && new URL(url).origin !== origin;
      return (isElsewhere ? services : client).fetch(input, init);
    },
    token: async (resource, wanted) => (await services.token(resource, wanted)).accessToken,
    async subagent(delegateId, limits) {
      const signer = signerFromSeed(randomSeed());
      const grant = await client.grant({ ...limits, delegateId, publicKey: signer.publicKey });
      // The parent owns what direct mode opened, and closes it.
      const shared = direct && { ...direct, close: undefined };
      const made = createLazyAgent({ ...given, direct: shared, credentials: { signer, grant } });
      return { ...made, ...(await made.whoami()) };
    },
    async close() {
      try {
        await client.logout();
      } finally {
        await direct?.close?.();
      }
    },
  };
}
