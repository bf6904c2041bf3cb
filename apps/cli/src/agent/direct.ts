import { createFetch } from '@idclaw/network';
import type { Configured } from '../shell/configured.js';

/** The registry and the nonces of `--direct`. */
export async function directFor({ setting, environment }: Configured) {
  const { openDirect } = await import('@idclaw/agent/node');
  return openDirect(setting('IDCLAW_DATA_DIR'), {
    fetch: createFetch(environment),
    rpcUrls: setting('NEAR_RPC_URL'),
    contractId: setting('NEAR_CONTRACT_ID'),
    timeoutMs: setting('NEAR_RPC_TIMEOUT'),
    cacheTtlMs: setting('NEAR_RPC_CACHE_TTL'),
    dnsChecks: setting('DNS_CHECKS'),
    dnsServers: setting('DNS_SERVERS'),
    subagentPolicy: setting('SUBAGENT_POLICY'),
    maxAgeCeilingMs: setting('HOLA_MAX_AGE_CEILING'),
  });
}
