import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { expandHome } from '@idclaw/near-keys/files';
import { createNearRegistry } from '@idclaw/near-registry';
import { checksDns, createTxtLookup } from '@idclaw/rodit-passport/dns';
import type { StateStore } from '@idclaw/state-store';
import { SUSPENSIONS_FILE, suspensionsInFile } from '@idclaw/state-store/suspensions';
import type { DirectOptions } from '../direct.js';

export interface DirectSettings extends Pick<DirectOptions, 'subagentPolicy' | 'maxAgeCeilingMs'> {
  /** With `contractId`, reads passports from NEAR. Without both, from the data folder's ledger. */
  rpcUrls?: readonly string[];
  contractId?: string;
  /** For a read of the registry. Default 5,000. */
  timeoutMs?: number;
  /** Default 5,000. */
  cacheTtlMs?: number;
  /** Default: on for a contract under `.near` or `.testnet`. */
  dnsChecks?: boolean;
  /** Default: the system's. */
  dnsServers?: readonly string[];
  /** For the calls to NEAR. */
  fetch?: typeof fetch;
}

async function openRegistry(dataDir: string, settings: DirectSettings) {
  const { rpcUrls = [], contractId, timeoutMs, cacheTtlMs, fetch } = settings;
  const limits = { timeoutMs, cacheTtlMs };
  if (rpcUrls.length > 0 && contractId) {
    return { registry: createNearRegistry({ rpcUrls, contractId, fetch, ...limits }) };
  }
  const isLocal = rpcUrls.length === 0 && !contractId;
  const ledger = isLocal && (await import('@idclaw/local-registry')).readLocalRegistry(dataDir);
  if (!ledger) {
    throw new IdclawError(
      'SETTING_INVALID',
      'To read the registry itself, set NEAR_RPC_URL and NEAR_CONTRACT_ID (rpcUrls and contractId in code), or use the data folder of a server with a local registry.',
    );
  }
  // The ledger answers in this process, whatever the URL.
  const inProcess = { rpcUrls: ['http://localhost/rpc'], fetch: ledger.fetch };
  const registry = createNearRegistry({ contractId: ledger.contractId, ...inProcess, ...limits });
  return { registry, ledger };
}

/**
 * Opens what direct mode needs: the registry, and nonces in the data folder, which every process
 * that uses the folder shares. It knows of suspensions only in a folder that a server uses.
 *
 * @example
 * const agent = await createAgent({ credentials, direct: await openDirect('.idclaw') });
 */
export async function openDirect(
  dataDir: string,
  settings: DirectSettings = {},
): Promise<DirectOptions> {
  const folder = resolve(expandHome(dataDir));
  const { registry, ledger } = await openRegistry(folder, settings);
  const { dnsChecks, dnsServers: servers, subagentPolicy, maxAgeCeilingMs } = settings;
  let opening: Promise<StateStore> | undefined;
  let closing: Promise<void> | undefined;

  async function openStore() {
    const { openSqliteStore } = await import('@idclaw/state-store/sqlite');
    const { DIRECT_FILE } = await import('@idclaw/state-store/data-folder');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return openSqliteStore({
      path: join(folder, DIRECT_FILE),
      receiptFile: join(folder, 'direct.receipt'),
    });
  }

  async function close() {
    ledger?.close();
    await (await opening?.catch(() => undefined))?.close();
  }

  return {
    registry,
    suspensions: suspensionsInFile(join(folder, SUSPENSIONS_FILE)),
    subagentPolicy,
    maxAgeCeilingMs,
    hasTxtRecord: checksDns(dnsChecks, registry.contractId)
      ? createTxtLookup({ servers })
      : undefined,
    async nonces() {
      if (closing) throw new IdclawError('SERVICE_UNAVAILABLE', 'The agent is closed.');
      opening ??= openStore().catch((error) => {
        opening = undefined;
        throw error;
      });
      return (await opening).nonces;
    },
    close: () => {
      closing ??= close();
      return closing;
    },
  };
}
