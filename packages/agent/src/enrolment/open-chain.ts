import { existsSync } from 'node:fs';
import { IdclawError } from '@idclaw/error-envelope';
import { readLocalRegistry } from '@idclaw/local-registry';
import { type Credentials, isAccountId } from '@idclaw/near-keys';
import { expandHome, readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearAccount, createNearRegistry, type NearAccount } from '@idclaw/near-registry';
import type { Client } from '@idclaw/rodit-login-client';
import type { AccountKey, Chain } from '@idclaw/rodit-mint';
import { keyFilePath } from '../node/find-key-file.js';

const LEDGER_READS = ['query', 'block', 'status'];

interface Endpoint {
  contractId: string;
  rpcUrls: string[];
  fetch: typeof fetch;
}

export interface ChainSettings extends Pick<Chain, 'onStep' | 'onWarning'> {
  /** Holds the named keys, and on a server's machine its ledger. Default `./.idclaw`. */
  dataDir?: string;
  /** Asked for whichever of `rpcUrls` and `contractId` is missing. */
  server?: Pick<Required<Client>, 'baseUrl' | 'enrollmentInfo'>;
  rpcUrls?: string[];
  contractId?: string;
  /** For a read of the registry. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

export interface OpenChain extends Chain {
  dataDir: string;
  walletOf(key: AccountKey): NearAccount;
  /** Only on the data folder's own ledger. */
  operator?: Credentials;
  /** Whether the funds may be real, so that the user is asked before any are spent. */
  mustAsk: boolean;
  close(): void;
}

const needsRpcUrl = (message: string) =>
  new IdclawError('SETTING_INVALID', message, { details: { needsRpcUrl: true } });

/** The given URLs, or the server's own `/rpc`. Never a URL that the server names. */
async function findEndpoint(settings: ChainSettings): Promise<Omit<Endpoint, 'fetch'>> {
  const { rpcUrls = [], contractId: named, server } = settings;
  if (rpcUrls.length > 0 && named) return { rpcUrls, contractId: named };
  if (!server) throw new TypeError('openChain needs a server, or both rpcUrls and contractId.');
  const { minting } = await server.enrollmentInfo();
  if (typeof minting?.contractId !== 'string' || !isAccountId(minting.contractId)) {
    throw needsRpcUrl('The server names no contract. Set NEAR_RPC_URL and NEAR_CONTRACT_ID.');
  }
  const contractId = named ?? minting.contractId;
  if (rpcUrls.length > 0) return { rpcUrls, contractId };
  if (minting.registry === 'local') {
    return { rpcUrls: [`${server.baseUrl.replace(/(?<!\/)\/+$/, '')}/rpc`], contractId };
  }
  const advice = minting.rpcUrl ? ` It suggests ${minting.rpcUrl}` : '';
  throw needsRpcUrl(`The server's passports are in ${contractId}. Set NEAR_RPC_URL.${advice}`);
}

const registryAt = (endpoint: Endpoint, timeoutMs?: number) =>
  createNearRegistry({ ...endpoint, cacheTtlMs: 0, timeoutMs });

async function firstTokenAt(endpoint: Endpoint, timeoutMs?: number): Promise<string> {
  const [first] = await registryAt(endpoint, timeoutMs).passportsFrom(0, 1);
  return `${first?.tokenId} ${first?.metadata.serviceprovider_signature}`;
}

/**
 * If the endpoint serves the data folder's ledger, gives one that reads that file and sends only
 * transactions out. Those then name a block of this ledger, and are void on any other chain
 * whatever the server has claimed.
 */
async function asOwnLedger(
  endpoint: Endpoint,
  ledger: Omit<Endpoint, 'rpcUrls'>,
  timeoutMs?: number,
) {
  if (ledger.contractId !== endpoint.contractId) return undefined;
  const own: Endpoint = {
    ...endpoint,
    fetch(url, init) {
      const isRead = LEDGER_READS.includes(JSON.parse(String(init?.body)).method);
      return (isRead ? ledger : endpoint).fetch(url, init);
    },
  };
  const isSame = (await firstTokenAt(own, timeoutMs)) === (await firstTokenAt(endpoint, timeoutMs));
  return isSame ? own : undefined;
}

/**
 * Opens the chain on which passports are bought and changed. On the data folder's own ledger the
 * operator pays for each step.
 *
 * @example
 * const chain = await openChain({ server: createClient({ baseUrl }), onStep: console.log });
 * chain.close();
 */
export async function openChain(settings: ChainSettings): Promise<OpenChain> {
  const dataDir = expandHome(settings.dataDir ?? './.idclaw');
  const { timeoutMs, fetch = globalThis.fetch } = settings;
  const found = { ...(await findEndpoint(settings)), fetch };
  const ledger = readLocalRegistry(dataDir);
  const closeAndThrow = (error: unknown): never => {
    ledger?.close();
    throw error;
  };
  const own = ledger && (await asOwnLedger(found, ledger, timeoutMs).catch(closeAndThrow));
  const endpoint = own ?? found;
  const path = keyFilePath('operator', dataDir);
  const operator =
    ledger && existsSync(path) ? await readCredentialsFile(path).catch(closeAndThrow) : undefined;
  const mustAsk = !own || Boolean(settings.rpcUrls?.length);

  return {
    registry: registryAt(endpoint, timeoutMs),
    walletOf({ accountId, signer }) {
      if (!own && accountId === operator?.accountId) {
        const message = "The operator's key is for this data folder's registry, not for this one.";
        throw new IdclawError('KEY_INVALID', message);
      }
      return createNearAccount({ ...endpoint, accountId, signer });
    },
    operator: own && operator,
    sponsor: mustAsk ? undefined : operator,
    mustAsk,
    dataDir,
    onStep: settings.onStep,
    onWarning: settings.onWarning ?? settings.onStep,
    close: () => ledger?.close(),
  };
}
