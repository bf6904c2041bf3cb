import type { Database } from './database.js';

const ROWS_PER_STEP = 250;
const ROWS_PER_ROUND = 10_000;
const MAX_UNWRITTEN = 200_000;

/** Values that a crash may lose, written in small steps and in key order, so that they share pages. */
export function writeBehind<Value>(database: Database, write: (key: string, value: Value) => void) {
  const unwritten = new Map<string, Value>();
  let round: string[] = [];

  /** True if there is more to do at once. */
  function step(): boolean {
    if (unwritten.size === 0) return false;
    if (round.length === 0) {
      for (const key of unwritten.keys()) if (round.push(key) === ROWS_PER_ROUND) break;
      round.sort();
    }
    const keys = round.slice(0, ROWS_PER_STEP);
    database.write(() => {
      for (const key of keys) write(key, unwritten.get(key) as Value);
    });
    for (const key of keys) unwritten.delete(key);
    round = round.slice(ROWS_PER_STEP);
    return round.length > 0 || unwritten.size >= ROWS_PER_ROUND;
  }

  return {
    step,
    get: (key: string) => unwritten.get(key),
    set(key: string, value: Value) {
      if (unwritten.size >= MAX_UNWRITTEN) step();
      unwritten.set(key, value);
    },
    flush() {
      while (unwritten.size > 0) step();
    },
  };
}
