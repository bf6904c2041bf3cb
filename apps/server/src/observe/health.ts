import { hostname } from 'node:os';
import type { AuditLog } from '@idclaw/audit-log';
import { ed25519 } from '@idclaw/near-keys';
import type { NearRegistry } from '@idclaw/near-registry';
import { isLive, type Trust } from '@idclaw/rodit-passport';
import type { StateStore } from '@idclaw/state-store';
import type { Settings } from '../settings/definitions.js';

const PATIENCE_MS = 1000;
const CHAIN_RECHECK_MS = 5000;
// A probe writes to every shard of Redis.
const STORE_RECHECK_MS = 500;

interface Parts {
  settings: Settings;
  registry: NearRegistry;
  store: StateStore;
  local?: object;
  audit?: AuditLog;
}

type Status = 'ok' | 'failing';

/**
 * Callers share one check while it runs, and a pass for `keepMs` after. So polling costs the
 * registry little, and piles nothing up behind a part that hangs.
 */
function probe(check: () => Promise<unknown>, keepMs: number): () => Promise<Status> {
  let running: Promise<Status> | undefined;
  let validUntil = 0;
  let last: Status = 'failing';

  function start(): Promise<Status> {
    const outcome = check()
      .then((result): Status => (result === false ? 'failing' : 'ok'))
      .catch((): Status => 'failing');
    outcome.then((status) => {
      last = status;
      validUntil = performance.now() + (status === 'ok' ? keepMs : Math.min(keepMs, PATIENCE_MS));
      running = undefined;
    });
    return new Promise((settle) => {
      const timer = setTimeout(settle, PATIENCE_MS, 'failing');
      outcome.then(settle).finally(() => clearTimeout(timer));
    });
  }

  return async () => {
    if (performance.now() < validUntil) return last;
    running ??= start();
    return running;
  };
}

export function createHealthCheck(parts: Parts, trust: Trust) {
  const { registry, store, local, settings } = parts;
  const keepMs = Math.min(settings.NEAR_RPC_CACHE_TTL, CHAIN_RECHECK_MS);
  const hasLivePassport = async () => {
    const own = await trust.ownPassport();
    return own !== null && isLive(own, Date.now());
  };
  const probeRegistry = probe(() => registry.ping(), keepMs);
  const probePassport = probe(hasLivePassport, 12 * keepMs);
  const probeStore = probe(() => store.ping(), STORE_RECHECK_MS);

  return async () => {
    const statuses = await Promise.all([probeRegistry(), probeStore(), probePassport()]);
    const audit = parts.audit?.health();
    const degraded = statuses.includes('failing') || audit?.status === 'failing';
    const { contractId } = registry;
    return {
      status: degraded ? 'degraded' : 'healthy',
      degraded,
      service: 'idclaw',
      timestamp: new Date().toISOString(),
      instance: { hostname: hostname(), pid: process.pid },
      checks: {
        registry: { status: statuses[0], kind: local ? 'local' : 'near', contractId },
        store: { status: statuses[1], kind: store.kind },
        passport: { status: statuses[2] },
        ed25519: { status: 'ok', backend: ed25519.name },
        audit,
      },
    };
  };
}
