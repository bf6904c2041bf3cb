import { existsSync } from 'node:fs';
import { IdclawError } from '@idclaw/error-envelope';
import { readLocalRegistry } from '@idclaw/local-registry';
import { type Credentials, isAccountId } from '@idclaw/near-keys';
import { readCredentialsFile } from '@idclaw/near-keys/files';
import { createNearAccount, createNearRegistry, type NearAccount } from '@idclaw/near-registry';
import { createFetch } from '@idclaw/network';
import type { AccountKey, Chain } from '@idclaw/rodit-mint';
import { clientFor, serverUrl } from '../../agent/client.js';
import { keyPath } from '../../agent/key-files.js';
import type { Shell } from '../../shell/command.js';
import { warning } from '../../shell/output.js';

const LEDGER_READS = ['query', 'block', 'status'];

interface Endpoint {
  contractId: string;
  rpcUrls: string[];
  fetch: typeof fetch;
}

export interface OpenChain extends Chain {
  walletOf(key: AccountKey): NearAccount;
  /** Only on the data folder's own ledger. */
  operator?: Credentials;
  /** Whether the funds may be real, so that the user is asked before any are spent. */
  mustAsk: boolean;
}

const needsRpcUrl = (message: string) =>
  new IdclawError('SETTING_INVALID', message, { details: { needsRpcUrl: true } });

/** `NEAR_RPC_URL`, or the server's own `/rpc`. Never a URL that the server names. */
async function findEndpoint(shell: Shell): Promise<Omit<Endpoint, 'fetch'>> {
  const [rpcUrls, named] = [shell.setting('NEAR_RPC_URL'), shell.setting('NEAR_CONTRACT_ID')];
  if (rpcUrls.length > 0 && named) return { rpcUrls, contractId: named };
  const { minting } = await clientFor(shell).enrollmentInfo();
  if (typeof minting?.contractId !== 'string' || !isAccountId(minting.contractId)) {
    throw needsRpcUrl('The server names no contract. Set NEAR_RPC_URL and NEAR_CONTRACT_ID.');
  }
  const contractId = named ?? minting.contractId;
  if (rpcUrls.length > 0) return { rpcUrls, contractId };
  if (minting.registry === 'local') {
    return { rpcUrls: [`${serverUrl(shell).replace(/\/+$/, '')}/rpc`], contractId };
  }
  const advice = minting.rpcUrl ? ` It suggests ${minting.rpcUrl}` : '';
  throw needsRpcUrl(`The server's passports are in ${contractId}. Set NEAR_RPC_URL.${advice}`);
}

const registryAt = (shell: Shell, endpoint: Endpoint) =>
  createNearRegistry({ ...endpoint, cacheTtlMs: 0, timeoutMs: shell.setting('NEAR_RPC_TIMEOUT') });

async function firstTokenAt(shell: Shell, endpoint: Endpoint): Promise<string> {
  const [first] = await registryAt(shell, endpoint).passportsFrom(0, 1);
  return `${first?.tokenId} ${first?.metadata.serviceprovider_signature}`;
}

/**
 * If the endpoint serves the data folder's ledger, gives one that reads that file and sends only
 * transactions out. Those then name a block of this ledger, and are void on any other chain
 * whatever the server has claimed.
 */
async function asOwnLedger(shell: Shell, endpoint: Endpoint, ledger: Omit<Endpoint, 'rpcUrls'>) {
  if (ledger.contractId !== endpoint.contractId) return undefined;
  const own: Endpoint = {
    ...endpoint,
    fetch(url, init) {
      const isRead = LEDGER_READS.includes(JSON.parse(String(init?.body)).method);
      return (isRead ? ledger : endpoint).fetch(url, init);
    },
  };
  const isSame = (await firstTokenAt(shell, own)) === (await firstTokenAt(shell, endpoint));
  return isSame ? own : undefined;
}

export async function openChain(shell: Shell): Promise<OpenChain> {
  const found = { ...(await findEndpoint(shell)), fetch: createFetch(shell.environment) };
  const ledger = readLocalRegistry(shell.setting('IDCLAW_DATA_DIR'));
  shell.onExit(() => ledger?.close());
  const own = ledger && (await asOwnLedger(shell, found, ledger));
  const endpoint = own ?? found;
  const path = keyPath(shell, 'operator');
  const operator = ledger && existsSync(path) ? await readCredentialsFile(path) : undefined;
  const mustAsk = !own || shell.setting('NEAR_RPC_URL').length > 0;

  return {
    registry: registryAt(shell, endpoint),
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
    onStep: (text) => shell.tell(text),
    onWarning: (text) => shell.tell(warning(`warning: ${text}`)),
  };
}
