/** The most by which the clocks of instances that share a store may differ. */
export const MAX_SKEW_MS = 60_000;

const SETTLE_MS = 60_000;

/**
 * Gives a time that the clock has been past for a minute, by the monotonic clock, and 0 at first.
 * What is swept by it outlives a clock that is briefly far ahead.
 */
export function settledClock(): (now: number) => number {
  let [settled, latest, readAt] = [0, 0, Number.NEGATIVE_INFINITY];
  return (now) => {
    if (performance.now() - readAt >= SETTLE_MS) {
      [settled, latest, readAt] = [latest, now, performance.now()];
    }
    return Math.min(now, settled);
  };
}
