import type { Marks } from '../state-store.js';
import type { Database } from './database.js';

type MarkName = keyof Marks | 'indexedUpTo';

export const readMark = (database: Database, name: MarkName) =>
  database.row<[number]>('SELECT value FROM marks WHERE name = ?', name)?.[0] ?? 0;

export const raiseMark = (database: Database, name: MarkName, value: number) =>
  database.run('UPDATE marks SET value = ?2 WHERE name = ?1 AND value < ?2', name, value);
