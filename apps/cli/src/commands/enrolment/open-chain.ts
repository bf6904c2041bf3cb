import { type OpenChain, openChain as open } from '@idclaw/agent/enrolment';
import { createFetch } from '@idclaw/network';
import { clientFor } from '../../agent/client.js';
import type { Shell } from '../../shell/command.js';
import { warning } from '../../shell/output.js';

/** The chain that the settings describe. It closes when the command ends. */
export async function openChain(shell: Shell): Promise<OpenChain> {
  const [rpcUrls, contractId] = [shell.setting('NEAR_RPC_URL'), shell.setting('NEAR_CONTRACT_ID')];
  const chain = await open({
    rpcUrls,
    contractId,
    server: rpcUrls.length > 0 && contractId ? undefined : clientFor(shell),
    dataDir: shell.setting('IDCLAW_DATA_DIR'),
    timeoutMs: shell.setting('NEAR_RPC_TIMEOUT'),
    fetch: createFetch(shell.environment),
    onStep: (text) => shell.tell(text),
    onWarning: (text) => shell.tell(warning(`warning: ${text}`)),
  });
  shell.onExit(chain.close);
  return chain;
}
