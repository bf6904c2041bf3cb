import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { copyDatabase, lockFolder } from '@idclaw/state-store/sqlite';
import { expect, it } from 'vitest';
import { findTool } from '../../../test-support/required-tool.js';
import { NOW, nonce, range, session, spendAll } from './samples.js';
import { startChild } from './start-child.js';
import { inspect, newPath, openSqlite } from './stores.js';

const keysOf = (round, count) => range(count).map((n) => `${round}:${n}`);
const spendIn = (child, keys) =>
  child.ask(
    'spend',
    keys.map((key) => nonce(key)),
  );

async function childOn(path) {
  const child = startChild();
  expect(await child.ask('open', path)).toBeUndefined();
  return child;
}

it('keeps every answered nonce, login and logout through kill -9', async () => {
  const path = newPath();
  const child = await childOn(path);
  await child.ask('login', session(1));
  await child.ask('login', session(2));
  await child.ask('logout', session(2).id);
  // Enough for the index to have taken in some of the log, and not yet the rest.
  const rounds = range(70).map((round) => keysOf(round, 1000));
  for (const keys of rounds)
    expect(new Set(await spendIn(child, keys))).toEqual(new Set(['spent']));
  void spendIn(child, keysOf('last', 1000));
  await child.kill();

  const [indexedUpTo] = inspect(path, "SELECT value FROM marks WHERE name = 'indexedUpTo'");
  expect(indexedUpTo).toBeGreaterThan(0);
  expect(indexedUpTo).toBeLessThan(rounds.length);
  const store = await openSqlite(path);
  expect(new Set(await spendAll(store, rounds.flat()))).toEqual(new Set(['replayed']));
  expect((await store.sessions.list({ limit: 9 }, NOW)).sessions).toEqual([session(1)]);
});

it('lets exactly one of several processes spend each nonce in a new file', async () => {
  const path = newPath();
  const children = await Promise.all(range(3).map(() => childOn(path)));
  for (const round of range(60)) {
    const keys = keysOf(round, 40);
    const outcomes = await Promise.all(children.map((child) => spendIn(child, keys)));
    const byKey = keys.map((_, at) => outcomes.map((ofChild) => ofChild[at]).sort());
    expect(byKey).toEqual(keys.map(() => ['replayed', 'replayed', 'spent']));
  }
});

it.skipIf(process.platform !== 'linux' || !findTool('prlimit'))(
  'accepts nothing while its files cannot grow, and recovers by itself',
  async () => {
    const path = newPath();
    const child = await childOn(path);
    const limitFiles = (bytes) =>
      execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:`]);
    await child.ask('login', session(1));
    await spendIn(child, ['before']);

    limitFiles(statSync(`${path}-wal`).size + 100);
    expect(await spendIn(child, ['a', 'a', 'b'])).toEqual(Array(3).fill('SERVICE_UNAVAILABLE'));
    expect(await child.ask('login', session(2))).toBe('SERVICE_UNAVAILABLE');
    expect(await child.ask('logout', session(1).id)).toBe('SERVICE_UNAVAILABLE');
    expect(await child.ask('ping')).toBe('SERVICE_UNAVAILABLE');
    expect(await child.ask('status', session(1).id)).toBe('active');

    limitFiles('unlimited');
    expect(await spendIn(child, ['before', 'a', 'a'])).toEqual(['replayed', 'spent', 'replayed']);
    expect(await child.ask('status', session(2).id)).toBe('ended');
    await child.kill();
    expect(inspect(path, 'PRAGMA integrity_check')).toEqual(['ok']);
  },
);

it('locks a folder until its holder releases it or dies', async () => {
  const folder = join(dirname(newPath()), 'new', 'data');
  const child = startChild();
  const lock = lockFolder(folder);
  expect(() => lockFolder(folder)).toThrow('Another process');
  expect(await child.ask('lock', folder)).toBe('STORE_UNUSABLE');
  lock.release();
  lock.release();

  expect(await child.ask('lock', folder)).toBeUndefined();
  await child.ask('collectGarbage');
  await child.ask('collectGarbage');
  expect(() => lockFolder(folder)).toThrow(`Another process is using the data folder ${folder}.`);
  await child.kill();
  lockFolder(folder).release();
  expect(statSync(folder).mode & 0o777).toBe(0o700);
});

it('says in one line that a folder cannot be written', () => {
  const file = newPath();
  writeFileSync(file, '');
  expect(() => lockFolder(join(file, 'data'))).toThrow(
    /^The data folder .* cannot be written: .*$/,
  );
});

it('copies a file that another process is writing', async () => {
  const [path, copy] = [newPath(), join(dirname(newPath()), "it's new", 'state.db')];
  const child = await childOn(path);
  await spendIn(child, keysOf(0, 500));
  const writing = spendIn(child, keysOf(1, 500));
  await copyDatabase(path, copy);
  expect(new Set(await writing)).toEqual(new Set(['spent']));
  expect(statSync(copy).mode & 0o777).toBe(0o600);
  const restored = await openSqlite(copy);
  expect(new Set(await spendAll(restored, keysOf(0, 500)))).toEqual(new Set(['replayed']));
  expect(new Set(await spendAll(restored, keysOf(1, 500))).size).toBe(1);
});
