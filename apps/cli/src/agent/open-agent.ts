import { createLazyAgent, type LazyAgent } from '@idclaw/agent';
import type { DirectSettings } from '@idclaw/agent/node';
import type { Credentials } from '@idclaw/near-keys';
import { createFetch } from '@idclaw/network';
import type { Shell } from '../shell/command.js';
import type { Configured } from '../shell/configured.js';
import { asUsage } from '../shell/failure.js';
import { clientOptions } from './client.js';

export function directSettings({ setting, environment }: Configured): DirectSettings {
  return {
    fetch: createFetch(environment),
    rpcUrls: setting('NEAR_RPC_URL'),
    contractId: setting('NEAR_CONTRACT_ID'),
    timeoutMs: setting('NEAR_RPC_TIMEOUT'),
    cacheTtlMs: setting('NEAR_RPC_CACHE_TTL'),
    dnsChecks: setting('DNS_CHECKS'),
    dnsServers: setting('DNS_SERVERS'),
    subagentPolicy: setting('SUBAGENT_POLICY'),
    maxAgeCeilingMs: setting('HOLA_MAX_AGE_CEILING'),
  };
}

/** How an agent verifies: on the server, or in this process. */
export async function agentOptions(shell: Configured, { direct }: { direct?: boolean }) {
  if (!direct) return clientOptions(shell);
  const { openDirect } = await import('@idclaw/agent/node');
  return { direct: await openDirect(shell.setting('IDCLAW_DATA_DIR'), directSettings(shell)) };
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
