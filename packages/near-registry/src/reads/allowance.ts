import { unavailable } from '../rpc/nodes.js';

const MINUTE_MS = 60_000;
const WRONG_GUESSES_PER_MINUTE = 10;
const PAUSE_AFTER_FAILURE_MS = 1000;
const EARNED_BY_A_FIND = 0.25;

export type Allowance = ReturnType<typeof createAllowance>;

/**
 * Keeps a rate-limited node's allowance for real passports. A guess is an anonymous read of
 * something never found, and once a node has said 429, wrong guesses are rationed and nothing is
 * read before it is needed.
 */
export function createAllowance(failedAt: () => number) {
  let scarceUntil = Number.NEGATIVE_INFINITY;
  let ration = WRONG_GUESSES_PER_MINUTE;
  let countedAt = performance.now();

  function add(amount: number): number {
    const now = performance.now();
    const earned = ((now - countedAt) / MINUTE_MS) * WRONG_GUESSES_PER_MINUTE;
    ration = Math.max(0, Math.min(WRONG_GUESSES_PER_MINUTE, ration + earned) + amount);
    countedAt = now;
    return ration;
  }
  const isScarce = () => performance.now() < scarceUntil;
  function noteScarce() {
    scarceUntil = performance.now() + MINUTE_MS;
  }

  return {
    noteScarce,
    mayReadAhead: () => !isScarce() && performance.now() >= failedAt() + PAUSE_AFTER_FAILURE_MS,
    admitGuess() {
      if (!isScarce() || add(0) >= 1) return;
      // The 429s have stopped only because of the ration, so it lasts as long as the flood.
      noteScarce();
      throw unavailable("the node's rate limit is reserved for known passports");
    },
    noteFound: () => void add(EARNED_BY_A_FIND),
    noteWrongGuess: () => void (isScarce() && add(-1)),
  };
}
