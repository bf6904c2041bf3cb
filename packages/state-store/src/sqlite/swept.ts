import { MAX_AHEAD_MS } from '../rules/nonce.js';
import { kindOf, noteSwept, type Span, type Swept } from '../rules/swept.js';
import type { Database } from './database.js';

/** A nonce that is being removed. Format 1 kept no dates, and in its index no kind. */
export type Removed = [
  kind: string | null,
  keepUntil: number,
  from: number | null,
  to: number | null,
];

const NOTE_UNDATED = `
  INSERT INTO undated SELECT
    iif(value ->> 0 GLOB '[a-z]*', substr(value ->> 0, 1, 1), '-') AS kind, max(value ->> 1), ?
  FROM nonce_log, json_each(records) GROUP BY kind`;
const UNDATED = 'SELECT json_array(kind, keep_until, signed_by) AS item FROM undated';

/** Keeps, for the nonces of format 1, what puts a bound on their dates. */
export const noteUndated = (database: Database) =>
  database.run(NOTE_UNDATED, Date.now() + MAX_AHEAD_MS);

export function sqliteSwept(database: Database) {
  const undated = database.json<[kind: string, lastKept: number, signedBy: number]>(UNDATED);

  /** The one kept longest was signed before the upgrade, which shows how long its kind is kept. */
  function boundsOn(keepUntil: number): [kind: string, Span][] {
    return undated.map(([kind, lastKept, signedBy]) => {
      const keptForMs = Math.max(0, lastKept - signedBy);
      return [kind, [0, Math.min(signedBy, keepUntil - keptForMs)]];
    });
  }

  const read = (): Swept => database.json<Swept>('SELECT dates AS item FROM swept')[0] ?? {};

  /** Call it inside a transaction. */
  function change(work: (swept: Swept) => void): void {
    const swept = read();
    work(swept);
    database.run('UPDATE swept SET dates = ?', JSON.stringify(swept));
  }

  return {
    read,
    change,
    datesOfUndated: (key: string, keepUntil: number): Span =>
      boundsOn(keepUntil).find(([kind]) => kind === kindOf(key))?.[1] ?? [0, keepUntil],
    note: (removed: Removed[]) =>
      change((swept) => {
        for (const [kind, keepUntil, from, to] of removed) {
          if (kind !== null && from !== null && to !== null) noteSwept(swept, kind, [from, to]);
          else for (const bound of boundsOn(keepUntil)) noteSwept(swept, ...bound);
        }
      }),
  };
}

export type SqliteSwept = ReturnType<typeof sqliteSwept>;
