import type { StateStore } from '@idclaw/state-store';
import type { Logger } from './logger.js';

const RETRY_MS = 1000;
const RECHECK_MS = 60_000;

/**
 * Logs each way in which the store is set up to lose state, once. It keeps asking, because Redis
 * may be down at the start, or be set up anew later. Gives the function that stops it.
 */
export function watchStoreWarnings(store: StateStore, log: Logger): () => void {
  let told: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function check() {
    const warnings = await store.warnings().catch(() => undefined);
    if (isStopped) return;
    for (const warning of warnings ?? []) if (!told.includes(warning)) log.warn(warning);
    told = warnings ?? told;
    timer = setTimeout(check, warnings ? RECHECK_MS : RETRY_MS).unref();
  }

  void check();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
