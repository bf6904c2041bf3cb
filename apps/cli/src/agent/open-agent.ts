import { createLazyAgent, type LazyAgent } from '@idclaw/agent';
import type { Credentials } from '@idclaw/near-keys';
import type { Shell } from '../shell/command.js';
import type { Configured } from '../shell/configured.js';
import { asUsage } from '../shell/failure.js';
import { clientOptions } from './client.js';
import { directFor } from './direct.js';

/** How an agent verifies: on the server, or in this process. */
export async function agentOptions(shell: Configured, { direct }: { direct?: boolean }) {
  return direct ? { direct: await directFor(shell) } : clientOptions(shell);
}

/** The agent that the settings describe. It closes when the command ends. */
export async function openAgent(
  shell: Shell,
  credentials: Credentials | undefined,
  { direct }: { direct?: boolean },
): Promise<LazyAgent> {
  const options = await agentOptions(shell, { direct });
  const agent = asUsage(() => createLazyAgent({ ...options, credentials }));
  shell.onExit(agent.close);
  return agent;
}
