import { unavailable } from '../faults.js';
import { settledClock } from '../rules/clock.js';

const CHECKS_PER_WRITE = 2;
const FULL_SWEEP_EVERY_MS = 1000;

/** A bounded map that drops only what has expired, and refuses a new key rather than drop more. */
export function expiringMap<Value>(
  what: string,
  max: number,
  isExpired: (value: Value, now: number) => boolean,
  onDrop?: (value: Value, key: string) => void,
  settled = settledClock(),
) {
  const entries = new Map<string, Value>();
  let walk = entries.entries();
  let sweptAt = Number.NEGATIVE_INFINITY;

  function check([key, value]: [string, Value], now: number) {
    if (!isExpired(value, now)) return;
    entries.delete(key);
    onDrop?.(value, key);
  }

  function sweep(now: number): number {
    const before = entries.size;
    for (const entry of entries) check(entry, now);
    sweptAt = now;
    return before - entries.size;
  }

  function set(key: string, value: Value, now: number): void {
    for (let step = 0; step < CHECKS_PER_WRITE; step++) {
      const next = walk.next();
      if (next.done) walk = entries.entries();
      else check(next.value, settled(now));
    }
    if (entries.size >= max && !entries.has(key)) {
      if (Math.abs(now - sweptAt) >= FULL_SWEEP_EVERY_MS) sweep(now);
      if (entries.size >= max) throw unavailable(`it is full, with ${max} ${what} in memory.`);
    }
    entries.set(key, value);
  }

  return { entries, get: (key: string) => entries.get(key), set, sweep };
}
