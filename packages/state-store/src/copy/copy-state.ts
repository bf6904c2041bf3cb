import { IdclawError } from '@idclaw/error-envelope';
import type { Session } from '@idclaw/rodit-auth';
import { isKept } from '../rules/nonce.js';
import { kindOf, noteSwept } from '../rules/swept.js';
import type { Rows, StateStore, Transfer } from '../state-store.js';
import { copyDelegation, copyRecord } from './copy-rows.js';

export interface CopyStateOptions {
  /** Allows a target that has sessions or delegations of its own. Default false. */
  replace?: boolean;
  /** What has expired by then is left behind. Default: the present. */
  now?: number;
}

export interface CopiedCounts {
  nonces: number;
  sessions: number;
  delegations: number;
  quotas: number;
  signedIds: number;
}

const BATCH = 500;

async function inBatches<Row>(rows: Rows<Row>, write: (batch: Row[]) => Promise<unknown>) {
  let batch: Row[] = [];
  let count = 0;
  for await (const row of rows) {
    count++;
    if (batch.push(row) < BATCH) continue;
    await write(batch);
    batch = [];
  }
  if (batch.length > 0) await write(batch);
  return count;
}

export const forEach = <Row>(rows: Rows<Row>, write: (row: Row) => Promise<unknown>) =>
  inBatches(rows, (batch) => Promise.all(batch.map(write)));

function partOf<Name extends 'records' | 'drops'>(target: StateStore, name: Name) {
  const part = target[name];
  if (part) return part;
  throw new IdclawError(
    'STORE_UNUSABLE',
    `The source holds ${name}, and the target has no place for them.`,
  );
}

async function hasAny(rows: Rows<unknown>): Promise<boolean> {
  for await (const _ of rows) return true;
  return false;
}

export async function* sessionsOf(store: StateStore, now: number): AsyncIterable<Session> {
  let cursor: string | undefined;
  do {
    const page = await store.sessions.list({ limit: BATCH, cursor }, now);
    yield* page.sessions;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

/** Of an expired nonce the target gets only the date, as if it had swept it. */
async function copyNonces(source: Transfer, target: Transfer, now: number) {
  const swept = await source.swept();
  async function* stillKept() {
    for await (const record of source.nonces()) {
      if (isKept(record, now)) yield record;
      else noteSwept(swept, kindOf(record.key), record.dates);
    }
  }
  const count = await inBatches(stillKept(), (batch) => target.addNonces(batch, now));
  await target.addSwept(swept);
  return count;
}

async function copySessions(from: StateStore, to: StateStore, endedUpTo: number, now: number) {
  const onlyInTarget = new Set<string>();
  for await (const { id } of sessionsOf(to, now)) onlyInTarget.add(id);
  async function* stillOpen() {
    for await (const session of sessionsOf(from, now)) {
      // One that the target lacks, and that is no newer than one it ended, may be that very one.
      if (onlyInTarget.delete(session.id) || session.createdAt > endedUpTo) yield session;
    }
  }
  const count = await forEach(stillOpen(), (one) => to.sessions.open(one, Number.MAX_SAFE_INTEGER));
  await forEach(onlyInTarget, (id) => to.sessions.end(id, now));
  return count;
}

/**
 * Copies all live state between two stores that no server is using. The source is not changed, and
 * the target keeps every spent nonce, revocation and signed id that it has. A target that has
 * sessions or delegations is refused with `STORE_UNUSABLE`, unless `replace` is set. A copy that
 * was cut short can be run again with `replace`.
 *
 * @example
 * const counts = await copyState(sqliteStore, redisStore); // { nonces: 812, sessions: 3, … }
 */
export async function copyState(
  from: StateStore,
  to: StateStore,
  { replace = false, now = Date.now() }: CopyStateOptions = {},
): Promise<CopiedCounts> {
  if (from === to) throw new TypeError('A store cannot be copied onto itself.');
  const [source, target] = [from.transfer, to.transfer];
  if (!replace && ((await hasAny(sessionsOf(to, now))) || (await hasAny(target.delegations())))) {
    throw new IdclawError(
      'STORE_UNUSABLE',
      'The target already holds sessions or delegations, so nothing was copied. Ask to replace them; its revocations and spent nonces will be kept.',
      { details: { reason: 'target-in-use' } },
    );
  }
  // A target that lost its memory has also forgotten which sessions it ended until then.
  const held = await target.marks();
  const endedUpTo = Math.max(held.endedUpTo, held.lostAt);
  // What refuses goes before what admits, so that a copy that is cut short errs on the safe side.
  const marks = await source.marks();
  await target.raiseMarks({ ...marks, endedUpTo: 0 });
  const nonces = await copyNonces(source, target, now);
  const signedIds = await forEach(source.signedIds(), (row) =>
    to.signedIds.tie(row.tokenId, row.fingerprint),
  );
  await forEach(source.records(), (row) => copyRecord(row, partOf(to, 'records')));
  const delegations = await forEach(source.delegations(), (row) =>
    copyDelegation(row, to.delegations),
  );
  const quotas = await inBatches(source.quotas(now), (batch) => target.addQuotas(batch, now));
  // One at a time, which keeps their order.
  for await (const drop of source.drops(now)) {
    await partOf(to, 'drops').put(drop, { now, maxPerSigner: Number.MAX_SAFE_INTEGER });
  }
  const sessions = await copySessions(from, to, endedUpTo, now);
  await target.raiseMarks(await source.marks());
  return { nonces, sessions, delegations, quotas, signedIds };
}
