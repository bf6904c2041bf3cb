import type { Agent, AgentOptions } from './agent.js';
import { createLazyAgent } from './create-lazy-agent.js';

/**
 * Makes an agent from a `Signer`. It needs the network only if the credentials name neither a
 * passport nor a delegation: then it looks the passport up.
 *
 * @example
 * const ada = await createAgent({ credentials: { signer, tokenId }, baseUrl });
 * const line = await ada.sign({ to: peerId });
 */
export async function createAgent(
  options: AgentOptions & Required<Pick<AgentOptions, 'credentials'>>,
): Promise<Agent> {
  const agent = createLazyAgent(options);
  try {
    return { ...agent, ...(await agent.whoami()) };
  } catch (error) {
    await Promise.allSettled([agent.close()]);
    throw error;
  }
}
