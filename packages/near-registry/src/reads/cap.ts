const USUAL = 32;
const MOST = 512;
const LEAST = 4;
const CAUTION_MS = 60_000;
/** An answer is slow once it takes this many times as long as at the usual cap, and a bit more. */
const SLOW = { times: 3, plusMs: 50 };
const WEIGHT_OF_A_SAMPLE = 0.1;

export type Cap = ReturnType<typeof createCap>;

/**
 * How many reads may be in flight. As TCP's window does, it doubles in a round trip while reads wait
 * and answers stay quick, halves on a failure, and after an HTTP 429 grows by one a round trip.
 */
export function createCap(fixed: number | undefined, pushedBackAt: () => number) {
  const usual = fixed ?? USUAL;
  const most = fixed ?? MOST;
  let size = usual;
  let halvedAt = Number.NEGATIVE_INFINITY;
  let usualMs: number | undefined;

  const isCautious = () => performance.now() < pushedBackAt() + CAUTION_MS;

  return {
    size(): number {
      if (size < usual && !isCautious()) size = usual;
      return Math.floor(size);
    },

    /** For a read that starts now. It tells later whether a raised cap met an HTTP 429. */
    watchTrial(): () => boolean {
      const startedAt = performance.now();
      const isRaised = size > usual;
      return () => isRaised && pushedBackAt() >= startedAt;
    },

    /** `isWanted` says that more places would be used. */
    noteAnswer(startedAt: number, inFlight: number, isWanted: boolean): void {
      const tookMs = performance.now() - startedAt;
      usualMs ??= tookMs;
      if (size <= usual || inFlight < usual) usualMs += WEIGHT_OF_A_SAMPLE * (tookMs - usualMs);
      const isSlow = tookMs > SLOW.times * usualMs + SLOW.plusMs;
      if (size > usual && (isSlow || inFlight < size / 4)) size = Math.max(usual, size - 1);
      else if (isWanted && !isSlow) size = Math.min(most, size + (isCautious() ? 1 / size : 1));
    },

    noteFailure(startedAt: number): void {
      // Reads that were in flight together fail together, and count once.
      if (startedAt <= halvedAt) return;
      const least = pushedBackAt() >= startedAt ? LEAST : usual;
      if (size <= least) return;
      size = Math.max(least, size / 2);
      halvedAt = performance.now();
    },
  };
}
