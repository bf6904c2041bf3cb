import { randomBytes } from 'node:crypto';
import type { Database } from './database.js';

/** Removes a little of what has expired. True if there is enough left to go on at once. */
export type Sweep = (now: number) => boolean;

const LOG_ROWS_PER_STEP = 64;
const ROWS_PER_STEP = 2000;

const SWEEP_LOG = `
  DELETE FROM nonce_log WHERE seq IN (
    SELECT seq FROM nonce_log INDEXED BY nonce_log_by_expiry WHERE keep_until < ?
    AND seq <= (SELECT value FROM marks WHERE name = 'indexedUpTo') LIMIT ${LOG_ROWS_PER_STEP})`;

/**
 * Walks a table in key order, which touches only neighbouring pages and needs no index by expiry.
 * It hurries while a good share of what it meets has expired. Its place is kept in hex.
 */
function walk(
  database: Database,
  { table, key, type, expiry }: Record<'table' | 'key' | 'type' | 'expiry', string>,
  start = '',
): Sweep {
  const asKey = (hex: string) => `CAST(unhex(${hex}) AS ${type})`;
  const stretch = `
    SELECT hex(max(${key})), count(*), count(*) FILTER (WHERE ${expiry} < ?2)
    FROM (SELECT * FROM ${table} WHERE ${key} > ${asKey('?1')} ORDER BY ${key} LIMIT ${ROWS_PER_STEP})`;
  const remove = `
    DELETE FROM ${table} WHERE ${key} > ${asKey('?1')} AND ${key} <= ${asKey('?2')} AND ${expiry} < ?3`;
  let after = start;
  return (now) => {
    const from = after;
    const found = database.row<[string, number, number]>(stretch, from, now);
    const [last, met, expired] = found ?? ['', 0, 0];
    if (expired > 0) database.write(() => database.run(remove, from, last, now));
    after = met < ROWS_PER_STEP ? '' : last;
    return expired * 5 > met || (after === '' && from !== '');
  };
}

export function tableSweeps(database: Database): Sweep[] {
  const nonces = { table: 'nonce_index', key: 'digest', type: 'BLOB', expiry: 'keep_until' };
  return [
    (now) => database.write(() => database.run(SWEEP_LOG, now)) === LOG_ROWS_PER_STEP,
    // Short-lived processes each take a step or two, so each starts somewhere else.
    walk(database, nonces, randomBytes(2).toString('hex')),
    walk(database, { table: 'quotas', key: 'key', type: 'TEXT', expiry: 'ends_at' }),
  ];
}
