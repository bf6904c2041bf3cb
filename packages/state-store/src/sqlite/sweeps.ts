import { randomBytes } from 'node:crypto';
import { kindOf } from '../rules/swept.js';
import type { Database } from './database.js';
import { type Logged, recordOf } from './nonce-ledger.js';
import type { SqliteSwept } from './swept.js';

/** Removes a little of what has expired. True if there is enough left to go on at once. */
export type Sweep = (now: number) => boolean;

type BeforeRemoval = (fromWhere: string, values: (string | number)[]) => void;

const LOG_ROWS_PER_STEP = 64;
const ROWS_PER_STEP = 2000;

const EXPIRED_LOG_ROWS = `
  FROM nonce_log INDEXED BY nonce_log_by_expiry WHERE keep_until < ?
  AND seq <= (SELECT value FROM marks WHERE name = 'indexedUpTo') LIMIT ${LOG_ROWS_PER_STEP}`;

/**
 * Walks a table in key order, which touches only neighbouring pages and needs no index by expiry.
 * It hurries while a good share of what it meets has expired. Its place is kept in hex.
 */
function walk(
  database: Database,
  { table, key, type, expiry }: Record<'table' | 'key' | 'type' | 'expiry', string>,
  start = '',
  beforeRemoval?: BeforeRemoval,
): Sweep {
  const asKey = (hex: string) => `CAST(unhex(${hex}) AS ${type})`;
  const stretch = `
    SELECT hex(max(${key})), count(*), count(*) FILTER (WHERE ${expiry} < ?2)
    FROM (SELECT * FROM ${table} WHERE ${key} > ${asKey('?1')} ORDER BY ${key} LIMIT ${ROWS_PER_STEP})`;
  const expiredRows = `
    FROM ${table} WHERE ${key} > ${asKey('?1')} AND ${key} <= ${asKey('?2')} AND ${expiry} < ?3`;
  let after = start;
  return (now) => {
    const from = after;
    const found = database.row<[string, number, number]>(stretch, from, now);
    const [last, met, expired] = found ?? ['', 0, 0];
    if (expired > 0) {
      database.write(() => {
        beforeRemoval?.(expiredRows, [from, last, now]);
        database.run(`DELETE ${expiredRows}`, from, last, now);
      });
    }
    after = met < ROWS_PER_STEP ? '' : last;
    return expired * 5 > met || (after === '' && from !== '');
  };
}

/** Each notes the dates of the nonces that it removes, in the same transaction. */
export function nonceSweeps(database: Database, swept: SqliteSwept): Sweep[] {
  const sweepLog: Sweep = (now) =>
    database.write(() => {
      const rows = database.json<Logged[]>(`SELECT records AS item ${EXPIRED_LOG_ROWS}`, now);
      if (rows.length === 0) return false;
      const records = rows.flat().map((logged) => recordOf(logged, swept));
      swept.note(records.map((one) => [kindOf(one.key), one.keepUntil, ...one.dates]));
      database.run(`DELETE FROM nonce_log WHERE seq IN (SELECT seq ${EXPIRED_LOG_ROWS})`, now);
      return rows.length === LOG_ROWS_PER_STEP;
    });
  const noteDates: BeforeRemoval = (rows, values) => {
    const query = `SELECT json_array(kind, keep_until, signed_from, signed_to) AS item ${rows}`;
    swept.note(database.json(query, ...values));
  };
  const index = { table: 'nonce_index', key: 'digest', type: 'BLOB', expiry: 'keep_until' };
  // Short-lived processes each take a step or two, so each starts somewhere else.
  return [sweepLog, walk(database, index, randomBytes(2).toString('hex'), noteDates)];
}

export const quotaSweep = (database: Database) =>
  walk(database, { table: 'quotas', key: 'key', type: 'TEXT', expiry: 'ends_at' });
