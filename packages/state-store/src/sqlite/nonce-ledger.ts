import { hash } from 'node:crypto';
import { type DatedSpent, longerKept, type NonceRecord, type Spent } from '../rules/nonce.js';
import { kindOf, type Swept } from '../rules/swept.js';
import type { Database } from './database.js';
import { lossInForce, raiseMark } from './marks.js';
import type { SqliteSwept } from './swept.js';

/*
 * Nonces are random, so writing each straight into an index would cost a page apiece. A batch is
 * instead appended to `nonce_log` as one row, and every process keeps the log's tail in memory,
 * in slices by digest. The slices take turns to move into `nonce_index`, where one slice shares
 * a few neighbouring pages. Log rows up to the mark `indexedUpTo` are wholly in the index.
 */

/** Format 1 has no dates, and `from` is left out where it equals `to`. */
export type Logged = [
  key: string,
  keepUntil: number,
  reuseUntil: number,
  to?: number,
  from?: number,
];

const loggedOf = ({ key, keepUntil, reuseUntil, dates: [from, to] }: NonceRecord): Logged =>
  from === to ? [key, keepUntil, reuseUntil, to] : [key, keepUntil, reuseUntil, to, from];

export function recordOf(logged: Logged, swept: SqliteSwept): NonceRecord {
  const [key, keepUntil, reuseUntil, to, from] = logged;
  if (to !== undefined) return { key, keepUntil, reuseUntil, dates: [from ?? to, to] };
  return { key, keepUntil, reuseUntil, dates: swept.datesOfUndated(key, keepUntil) };
}

const SLICES = 256;
const RECORDS_PER_TURN = 256;

const READ = `
  SELECT lost.value, indexed.value, (SELECT dates FROM swept),
    (SELECT max(seq) FROM nonce_log),
    (SELECT group_concat(records) FROM nonce_log WHERE seq > max(?1, indexed.value)),
    (SELECT json_group_array(json_array(wanted.value, keep_until, reuse_until))
      FROM json_each(?2) AS wanted CROSS JOIN nonce_index ON digest = unhex(wanted.value))
  FROM marks AS lost, marks AS indexed WHERE lost.name = 'lostAt' AND indexed.name = 'indexedUpTo'`;

const INDEX = `
  INSERT INTO nonce_index
  SELECT unhex(value ->> 0), value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5
  FROM json_each(?) WHERE true
  ON CONFLICT DO UPDATE SET keep_until = excluded.keep_until, reuse_until = excluded.reuse_until,
    kind = excluded.kind, signed_from = excluded.signed_from, signed_to = excluded.signed_to
  WHERE excluded.keep_until > keep_until`;

/** 96 bits: nobody can find a key that would burn another's nonce. */
export const digestOf = (key: string) => hash('sha256', key, 'hex').slice(0, 24);

export interface DigestedRecord extends NonceRecord {
  digest: string;
}

export function nonceLedger(database: Database, sweptDates: SqliteSwept) {
  const slices = Array.from({ length: SLICES }, () => ({
    tail: new Map<string, DatedSpent & { kind: string }>(),
    indexedUpTo: 0,
  }));
  const sliceAt = (index: number) => slices[index % SLICES] as (typeof slices)[number];
  const tailOf = (digest: string) => sliceAt(Number.parseInt(digest.slice(0, 2), 16)).tail;
  let lastSeq = 0;
  let turn = 0;
  let sinceLastTurn = 0;

  function remember(digest: string, { key, keepUntil, reuseUntil, dates }: NonceRecord) {
    const spent = { kind: kindOf(key), keepUntil, reuseUntil, dates };
    const tail = tailOf(digest);
    tail.set(digest, longerKept(tail.get(digest), spent));
    sinceLastTurn++;
  }

  /** Catches up with what other processes logged, and finds what is known of these digests. */
  function read(digests: string[]) {
    type Row = [number, number, string, number | null, string | null, string];
    const row = database.row<Row>(READ, lastSeq, JSON.stringify(digests)) as Row;
    const [lostAt, indexedUpTo, swept, newestSeq, unseen, indexed] = row;
    const batches: Logged[][] = unseen === null ? [] : JSON.parse(`[${unseen}]`);
    for (const logged of batches.flat())
      remember(digestOf(logged[0]), recordOf(logged, sweptDates));
    lastSeq = Math.max(indexedUpTo, newestSeq ?? 0);

    const known = new Map<string, Spent>();
    for (const [digest, keepUntil, reuseUntil] of JSON.parse(indexed) as Logged[]) {
      known.set(digest, { keepUntil, reuseUntil });
    }
    for (const digest of digests) {
      const spent = tailOf(digest).get(digest);
      if (spent) known.set(digest, longerKept<Spent>(known.get(digest), spent));
    }
    return { known, lostAt: lossInForce(database, lostAt), swept: JSON.parse(swept) as Swept };
  }

  function indexSlices(count: number) {
    const due = Array.from({ length: count }, (_, offset) => sliceAt(turn + offset));
    database.write(() => {
      for (const { tail } of due.filter(({ tail }) => tail.size > 0)) {
        const rows = [...tail].map(([digest, one]) => [
          digest,
          one.keepUntil,
          one.reuseUntil,
          one.kind,
          ...one.dates,
        ]);
        database.run(INDEX, JSON.stringify(rows));
      }
      const longestWaiting = count === SLICES ? lastSeq : sliceAt(turn + count).indexedUpTo;
      raiseMark(database, 'indexedUpTo', longestWaiting);
    });
    for (const slice of due) {
      slice.tail.clear();
      slice.indexedUpTo = lastSeq;
    }
    turn = (turn + count) % SLICES;
    sinceLastTurn = count === SLICES ? 0 : Math.max(0, sinceLastTurn - count * RECORDS_PER_TURN);
  }

  /** Appends what `decide` makes of the present state of these digests, in one transaction. */
  function append(digests: string[], decide: (state: ReturnType<typeof read>) => DigestedRecord[]) {
    const turnsDue = Math.floor(sinceLastTurn / RECORDS_PER_TURN);
    if (turnsDue > 0) indexSlices(Math.min(turnsDue, SLICES));
    const added = database.write(() => {
      const records = decide(read(digests));
      if (records.length === 0) return records;
      const logged = records.map(loggedOf);
      const keepUntil = records.reduce((latest, one) => Math.max(latest, one.keepUntil), 0);
      const insert = 'INSERT INTO nonce_log VALUES (?, ?, ?)';
      database.run(insert, lastSeq + 1, keepUntil, JSON.stringify(logged));
      return records;
    });
    if (added.length > 0) lastSeq++;
    for (const record of added) remember(record.digest, record);
  }

  /** Leaves no tail for the next process to load. */
  function indexAll() {
    if (slices.some(({ tail }) => tail.size > 0)) indexSlices(SLICES);
  }

  return { read, append, indexAll };
}
