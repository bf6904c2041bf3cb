import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { copyDatabase } from '@idclaw/state-store/sqlite';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  entry,
  HOUR,
  NOW,
  nonce,
  range,
  SCOPE,
  session,
  spendAll,
  UNAVAILABLE,
} from './samples.js';
import { inspect, newPath, openSqlite } from './stores.js';

const ONCE = [{ name: 'all', limit: 1, windowMs: HOUR }];
const unusable = (text) => ({ code: 'STORE_UNUSABLE', message: expect.stringContaining(text) });
const rowsIn = (path, ...tables) =>
  tables.map((name) => inspect(path, `SELECT count(*) FROM ${name}`)[0]);

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'], now: NOW });
  onTestFinished(() => void vi.useRealTimers());
}

it('closes to one private file that holds everything', async () => {
  const path = newPath();
  const first = await openSqlite(path);
  await first.sessions.open(session(0), 9);
  await first.sessions.use(session(0).id, ONCE, NOW + 90_000);
  await first.delegations.write(SCOPE, entry('A', 'kept'));
  await first.signedIds.tie('id', 'terms');
  const pending = first.nonces.spend(nonce('a'));
  await first.close();
  expect(await pending).toBe('spent');
  await expect(first.nonces.spend(nonce('b'))).rejects.toMatchObject(UNAVAILABLE);
  await expect(first.sessions.use(session(0).id, [], NOW)).rejects.toMatchObject(UNAVAILABLE);
  expect(readdirSync(dirname(path))).toEqual(['state.db']);
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(inspect(path, 'PRAGMA journal_mode')).toEqual(['wal']);

  const second = await openSqlite(path);
  expect(await second.nonces.spend(nonce('a'))).toBe('replayed');
  expect(await second.sessions.use(session(0).id, ONCE, NOW + 90_001)).toMatchObject({
    status: 'over-quota',
    session: { lastAccessedAt: NOW + 90_000 },
  });
  expect((await second.delegations.read(SCOPE, 'A')).value).toBe('kept');
  expect(await second.signedIds.tie('id', 'other terms')).toBe(false);
});

it('finishes the writes that are waiting when it closes', async () => {
  const store = await openSqlite();
  const pending = [
    store.sessions.open(session(0), 9),
    store.delegations.write(SCOPE, entry('A', 'a')),
  ];
  await store.reopen();
  expect(await Promise.all(pending)).toEqual([undefined, 'written']);
  expect((await store.sessions.use(session(0).id, [], NOW)).status).toBe('active');
  expect((await store.delegations.read(SCOPE, 'A')).value).toBe('a');
});

it('lets no call overtake a write that is waiting', async () => {
  const { sessions, delegations } = await openSqlite();
  const { id } = session(0);
  const [, wasOpen] = await Promise.all([sessions.open(session(0), 9), sessions.end(id, NOW)]);
  expect([wasOpen, (await sessions.use(id, [], NOW)).status]).toEqual([true, 'ended']);

  const scope = { ...SCOPE };
  const writing = delegations.write(scope, entry('A', 'a'));
  scope.ownerId = 'changed.near';
  expect((await delegations.read(SCOPE, 'A')).value).toBe('a');
  await writing;
});

it('fails only the bad one among writes that are made together', async () => {
  const { sessions, delegations } = await openSqlite();
  const [good, bad] = await Promise.allSettled([
    delegations.write(SCOPE, entry('A', 'a')),
    sessions.open(session(0), 1.5),
  ]);
  expect([good.value, bad.status]).toEqual(['written', 'rejected']);
  expect((await delegations.read(SCOPE, 'A')).value).toBe('a');
  expect((await sessions.use(session(0).id, [], NOW)).status).toBe('ended');
});

it('sees what another opener spent, indexed and swept in the meantime', async () => {
  const path = newPath();
  const server = await openSqlite(path);
  await spendAll(server, ['server']);
  for (const round of range(3)) {
    const direct = await openSqlite(path);
    expect(await spendAll(direct, ['server', `direct${round}`])).toEqual(['replayed', 'spent']);
    await spendAll(direct, [`expired${round}`], { keepUntil: NOW - 1 });
    await direct.close();
    expect(await spendAll(server, [`direct${round}`, `late${round}`])).toEqual([
      'replayed',
      'spent',
    ]);
  }
  const last = await openSqlite(path);
  expect(await spendAll(last, ['late0', 'late1', 'late2'])).toEqual(Array(3).fill('replayed'));
});

it('refuses a newer format, and leaves it as it is', async () => {
  const path = newPath();
  await (await openSqlite(path)).close();
  expect(inspect(path, 'PRAGMA user_version')).toEqual([2]);
  inspect(path, 'PRAGMA user_version = 3');
  const before = readFileSync(path);
  await expect(openSqlite(path)).rejects.toMatchObject(unusable('has format 3'));
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['state.db']);
});

it('refuses another kind of database, a text file and a folder', async () => {
  const [other, text] = [newPath(), newPath()];
  inspect(other, 'CREATE TABLE state.ledger (id)');
  await expect(openSqlite(other)).rejects.toMatchObject(unusable('not an idclaw state store'));
  writeFileSync(text, 'some notes');
  await expect(openSqlite(text)).rejects.toMatchObject(unusable('not a database'));
  expect(readFileSync(text, 'utf8')).toBe('some notes');
  await expect(openSqlite(dirname(text))).rejects.toMatchObject(unusable('cannot be opened'));
});

it('writes quotas behind, and sweeps only what has expired, in the background', async () => {
  fakeTimers();
  const path = newPath();
  const before = await openSqlite(path);
  await spendAll(before, range(5000).map(String));
  await spendAll(before, ['lasting'], { keepUntil: NOW + 9 * HOUR });
  await before.close();

  const store = await openSqlite(path);
  for (const n of range(300)) await store.sessions.open(session(n), 1000);
  await store.sessions.use(session(0).id, ONCE, NOW);
  const tables = ['nonce_index', 'nonce_log', 'sessions', 'quotas'];
  vi.setSystemTime(NOW + 2 * HOUR);
  vi.advanceTimersByTime(30_000);
  // The callers' clock has not moved.
  expect(rowsIn(path, ...tables)).toEqual([5001, 6, 300, 1]);

  await store.sessions.use(session(0).id, [], NOW + 2 * HOUR);
  vi.advanceTimersByTime(30_000);
  // Sessions and quotas wait, in case the clock is only briefly ahead.
  expect(rowsIn(path, ...tables)).toEqual([1, 1, 300, 1]);
  vi.advanceTimersByTime(120_000);
  expect(rowsIn(path, ...tables)).toEqual([1, 1, 0, 0]);
  expect(await store.nonces.isSpent('lasting', NOW + 2 * HOUR)).toBe(true);
});

it('stays small when only short-lived processes use it', async () => {
  fakeTimers();
  const path = newPath();
  for (const round of range(6)) {
    const now = NOW + round * 2 * HOUR;
    vi.setSystemTime(now);
    const store = await openSqlite(path);
    await spendAll(store, [`${round}`], { signedAt: now, now, keepUntil: now + HOUR });
    await store.close();
  }
  expect(rowsIn(path, 'nonce_index', 'nonce_log')).toEqual([1, 1]);
});

it('copies any database, but never a missing one, junk, or over a file', async () => {
  const [from, to, junk, unused] = [newPath(), newPath(), newPath(), newPath()];
  await expect(copyDatabase(from, to)).rejects.toMatchObject(unusable('no such file'));
  expect(existsSync(from)).toBe(false);
  inspect(from, 'CREATE TABLE state.ledger AS SELECT 7 AS id');
  inspect(from, 'PRAGMA user_version = 5');
  await copyDatabase(from, to);
  expect(inspect(to, 'SELECT id FROM ledger')).toEqual([7]);
  expect(inspect(to, 'PRAGMA user_version')).toEqual([5]);
  await expect(copyDatabase(from, to)).rejects.toMatchObject(unusable('the target exists'));
  writeFileSync(junk, 'some notes');
  await expect(copyDatabase(junk, unused)).rejects.toMatchObject(unusable('not a database'));
  expect(readdirSync(dirname(unused))).toEqual([]);
});
