import { resolve } from 'node:path';
import type { AuditLog } from '@idclaw/audit-log';
import { connectionFailureOf, isIdclawError } from '@idclaw/error-envelope';
import { type LocalRegistry, openLocalRegistry } from '@idclaw/local-registry';
import { type Credentials, decodeBase64, parseCredentials } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearRegistry, type NearRegistry } from '@idclaw/near-registry';
import { createFetch, proxyFor } from '@idclaw/network';
import { createOwnerHistory } from '@idclaw/rodit-passport/owner-history';
import type { FullStateStore } from '@idclaw/state-store';
import { registryEntry } from '../observe/audit-entries.js';
import type { Logger } from '../observe/logger.js';
import type { Settings } from '../settings/definitions.js';
import { type Environment, settingError } from '../settings/read-settings.js';

/** How soon a write to the ledger by another process is noticed. */
const RECHECK_MS = 1000;

/** Where passports come from, and the server's own key there. */
export interface Chain {
  registry: NearRegistry;
  credentials: Credentials;
  /** The embedded ledger, unless `NEAR_RPC_URL` names a registry elsewhere. */
  local?: LocalRegistry;
  /** The `fetch` for these URLs, if the environment sends any of them through a proxy. */
  proxiedFetch(urls: string[]): typeof fetch | undefined;
}

/** The server's own key on a registry elsewhere. */
export async function readServerKey(settings: Settings): Promise<Credentials> {
  const { NEAR_CREDENTIALS_FILE_PATH: path, NEAR_CREDENTIALS_JSON_B64: encoded = '' } = settings;
  if (path) return readCredentialsFile(path);
  // `base64` wraps its output at 76 columns.
  const bytes = decodeBase64(encoded.replace(/\s/g, ''));
  const wanted = 'NEAR_CREDENTIALS_JSON_B64 must be a credentials file in base64.';
  if (!bytes) throw settingError(wanted);
  try {
    return parseCredentials(bytes);
  } catch (error) {
    throw isIdclawError(error) ? settingError(`${wanted} ${error.message}`) : error;
  }
}

export async function openChain(
  settings: Settings,
  url: string,
  log: Logger,
  environment: Environment,
  store: FullStateStore,
  audit?: AuditLog,
): Promise<Chain> {
  const owners = createOwnerHistory(store.records);
  // Given none, the registry reads with a client of its own that takes half the CPU.
  const proxiedFetch = (urls: string[]) =>
    urls.filter((target) => proxyFor(target, environment)).length > 0
      ? createFetch(environment)
      : undefined;
  const options = {
    owners,
    timeoutMs: settings.NEAR_RPC_TIMEOUT,
    cacheTtlMs: settings.NEAR_RPC_CACHE_TTL,
    onFault(fault: { reason: string }) {
      const { description, hint } = connectionFailureOf(fault.reason) ?? {};
      log.warn({ ...fault, cause: description, hint }, 'registry fault');
    },
  };
  if (settings.NEAR_CONTRACT_ID) {
    const remote = { contractId: settings.NEAR_CONTRACT_ID, rpcUrls: settings.NEAR_RPC_URL };
    const credentials = await readServerKey(settings);
    const registry = createNearRegistry({
      ...options,
      ...remote,
      fetch: proxiedFetch(remote.rpcUrls),
    });
    return { registry, credentials, proxiedFetch };
  }

  let registry: NearRegistry | undefined;
  const local = await openLocalRegistry({
    dataDir: resolve(settings.IDCLAW_DATA_DIR),
    publicUrl: url,
    examples: settings.LOCAL_REGISTRY_EXAMPLES,
    onTransfer: owners.note,
    onRead: owners.note,
    recheckMs: Math.min(RECHECK_MS, settings.NEAR_RPC_CACHE_TTL),
    onAct: (act) => audit?.record(registryEntry(act)),
    onChange: () => registry?.clearCache(),
  });
  try {
    const { contractId, fetch, reads: ledger } = local;
    registry = createNearRegistry({
      ...options,
      contractId,
      rpcUrls: [`${url}/rpc`],
      fetch,
      ledger,
    });
    // NEAR_CREDENTIALS_FILE_PATH is the CLI's key too, so here it must not become the server's.
    const credentials = await readCredentialsFile(local.credentialsPath('server'));
    return { registry, credentials, local, proxiedFetch };
  } catch (error) {
    await local.close();
    throw error;
  }
}
