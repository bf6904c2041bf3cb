import type { Shards } from './shards.js';

const EVERY_MS = 1000;

interface Listeners {
  onFault?: (error: Error) => void;
  onMemoryLoss?: (lostAt: number) => void;
  /** Runs after each check that Redis answered. */
  onChecked: () => void;
}

/**
 * Checks every shard each second. An idle instance so notices a loss, and puts it on record for
 * instances that start afterwards and cannot tell it from a first start.
 */
export function watchShards(check: Shards['check'], listeners: Listeners) {
  const { onFault, onMemoryLoss, onChecked } = listeners;
  let isStopped = false;
  let isChecking = false;
  let isDown = false;
  let hasNewLoss = false;
  let reportedLoss = 0;

  async function checkNow() {
    if (isChecking || isStopped) return;
    isChecking = true;
    const outcome = await check().catch((error: Error) => error);
    isChecking = false;
    if (isStopped) return;
    const wasDown = isDown;
    isDown = outcome instanceof Error;
    if (outcome instanceof Error) {
      if (!wasDown) onFault?.(outcome);
      return;
    }
    onChecked();
    if (hasNewLoss && outcome !== reportedLoss) {
      hasNewLoss = false;
      reportedLoss = outcome;
      onMemoryLoss?.(outcome);
    }
  }

  const timer = setInterval(checkNow, EVERY_MS).unref();
  return {
    checkNow,
    /** One shard has found a loss, so the others are asked at once, and it is reported as one. */
    noteLoss() {
      hasNewLoss = true;
      void checkNow();
    },
    stop() {
      isStopped = true;
      clearInterval(timer);
    },
  };
}
