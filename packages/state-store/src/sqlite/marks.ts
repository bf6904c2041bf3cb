import { MAX_SKEW_MS } from '../rules/clock.js';
import type { Marks } from '../state-store.js';
import type { Database } from './database.js';

type MarkName = keyof Marks | 'indexedUpTo' | 'lostBy' | 'receipts';

export const readMark = (database: Database, name: MarkName) =>
  database.row<[number]>('SELECT value FROM marks WHERE name = ?', name)?.[0] ?? 0;

export const raiseMark = (database: Database, name: MarkName, value: number) =>
  database.run('UPDATE marks SET value = ?2 WHERE name = ?1 AND value < ?2', name, value);

/**
 * A loss that is dated ahead was found by a wrong clock, and would refuse everything until that
 * date. Until then it counts from `lostBy`, the first moment at which that was noticed.
 */
export function lossInForce(database: Database, lostAt = readMark(database, 'lostAt')): number {
  if (lostAt <= Date.now() + MAX_SKEW_MS) return lostAt;
  const noticedAt = readMark(database, 'lostBy');
  if (noticedAt > 0 && noticedAt <= Date.now() + MAX_SKEW_MS) return noticedAt;
  database.run("UPDATE marks SET value = ? WHERE name = 'lostBy'", Date.now());
  return readMark(database, 'lostBy');
}

/** Call it inside a transaction. */
export function raiseMarks(database: Database, { lostAt, endedUpTo }: Marks): void {
  raiseMark(database, 'lostAt', lostAt);
  if (readMark(database, 'lostBy') > 0) raiseMark(database, 'lostBy', lostAt);
  raiseMark(database, 'endedUpTo', endedUpTo);
}
