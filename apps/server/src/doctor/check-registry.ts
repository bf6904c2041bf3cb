import { connectionFailureOf } from '@idclaw/error-envelope';
import { readLocalRegistry } from '@idclaw/local-registry';
import { createNearRegistry, type NearRegistry } from '@idclaw/near-registry';
import type { Settings } from '../settings/definitions.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, failed, skipped } = findingsOf('registry');

type Fetch = typeof fetch;

interface RegistryReport {
  findings: Finding[];
  /** One that answers. */
  registry?: NearRegistry;
  /** How far this machine's clock is ahead of the node's. */
  aheadMs?: number;
  close?(): void;
}

async function checkLedger({ IDCLAW_DATA_DIR }: Settings): Promise<RegistryReport> {
  try {
    const local = readLocalRegistry(IDCLAW_DATA_DIR);
    if (!local) return { findings: [skipped('The first start makes the local registry.')] };
    const { contractId, fetch, close } = local;
    // The ledger answers in this process, whatever the URL.
    const registry = createNearRegistry({ contractId, rpcUrls: ['http://localhost'], fetch });
    const findings = [ok(`The local registry holds ${await registry.totalSupply()} tokens.`)];
    return { findings, registry, close };
  } catch (error) {
    return { findings: [failed(error, 'See "Backup and restore" in docs/deployment.md.')] };
  }
}

async function askNode(url: string, contractId: string, timeoutMs: number, fetch: Fetch) {
  let aheadMs: number | undefined;
  const noteClock = async (target: string, init: RequestInit) => {
    const response = await fetch(target, init);
    const theirs = Date.parse(response.headers.get('date') ?? '');
    if (!Number.isNaN(theirs)) aheadMs = Date.now() - theirs;
    return response;
  };
  const registry = createNearRegistry({ contractId, rpcUrls: [url], timeoutMs, fetch: noteClock });
  const supply = await registry.totalSupply().catch((error: Error) => error);
  return { registry, supply, aheadMs };
}

/** Asks each RPC URL by itself. A URL may hold an API key, so it is named by its place. */
export async function checkRegistry(settings: Settings, fetch: Fetch): Promise<RegistryReport> {
  const { NEAR_CONTRACT_ID: contractId, NEAR_RPC_URL: urls, NEAR_RPC_TIMEOUT } = settings;
  if (!contractId) return checkLedger(settings);
  const nodes = await Promise.all(
    urls.map((url) => askNode(url, contractId, NEAR_RPC_TIMEOUT, fetch)),
  );
  const working = nodes.find(({ supply }) => typeof supply === 'number');
  const findings = nodes.map(({ supply }, index) => {
    const name = `RPC URL ${index + 1}`;
    if (typeof supply === 'number') return ok(`${name}: ${contractId} holds ${supply} tokens.`);
    const fix = 'Check NEAR_RPC_URL, its rate limit, and that NEAR_CONTRACT_ID is on its network.';
    return (working ? warning : failed)(
      `${name}: ${supply.message}`,
      connectionFailureOf(supply)?.hint ?? fix,
    );
  });
  return { findings, registry: working?.registry, aheadMs: working?.aheadMs };
}
