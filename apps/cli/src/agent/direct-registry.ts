import { createNearRegistry, type NearRegistry } from '@idclaw/near-registry';
import { settingError } from '@idclaw/server/settings';
import type { Shell } from '../shell/command.js';

/** Reads passports with no idclaw server: from `NEAR_RPC_URL`, or from the data folder's ledger. */
export async function directRegistry({ setting, onExit }: Shell): Promise<NearRegistry> {
  const [rpcUrls, contractId] = [setting('NEAR_RPC_URL'), setting('NEAR_CONTRACT_ID')];
  const limits = {
    timeoutMs: setting('NEAR_RPC_TIMEOUT'),
    cacheTtlMs: setting('NEAR_RPC_CACHE_TTL'),
  };
  if (rpcUrls.length > 0 && contractId)
    return createNearRegistry({ rpcUrls, contractId, ...limits });

  const isLocal = rpcUrls.length === 0 && !contractId;
  const local =
    isLocal &&
    (await import('@idclaw/local-registry')).readLocalRegistry(setting('IDCLAW_DATA_DIR'));
  if (!local)
    throw settingError('To read the registry itself, set NEAR_RPC_URL and NEAR_CONTRACT_ID.');
  onExit(() => local.close());
  // The ledger answers in this process, whatever the URL.
  const inProcess = { rpcUrls: ['http://localhost/rpc'], fetch: local.fetch };
  return createNearRegistry({ contractId: local.contractId, ...inProcess, ...limits });
}
