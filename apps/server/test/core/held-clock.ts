import { vi } from 'vitest';

/** Stops the clock of this test file, so that windows and caches end only when a test says so. */
export function holdClock() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() });
  return { advance: (ms) => vi.setSystemTime(Date.now() + ms) };
}
