import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { openRedisStore } from '@idclaw/state-store/redis';
import { openSqliteStore } from '@idclaw/state-store/sqlite';
import Libsql from 'libsql';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import { findTool } from '../../../test-support/required-tool.js';
import { scratchFolder } from '../../../test-support/scratch.js';

export const newPath = () => join(scratchFolder(), 'state.db');
export const newPrefix = () => `test[${randomUUID()}]*:`;

export function closedAfterTest(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

export async function openSqlite(path = newPath(), options = {}) {
  const store = closedAfterTest(await openSqliteStore({ path, ...options }));
  async function reopen() {
    await store.close();
    Object.assign(store, await openSqliteStore({ path, ...options }));
  }
  return Object.assign(store, { reopen });
}

export const hasRedis = findTool('redis-server') !== undefined;

/** The deadline is long, so that a busy machine is not taken for an outage. */
export const openRedis = async ({ url }, options = {}) =>
  closedAfterTest(await openRedisStore({ url, timeoutMs: 20_000, ...options }));

/** One server for all the tests of a `describe`. */
export function sharedServer(start) {
  const server = {};
  beforeAll(async () => void Object.assign(server, await start()));
  afterAll(() => server.close?.());
  return server;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 25 });

/** The first row of a query, read past the store. */
export function inspect(path, sql) {
  const connection = new Libsql(':memory:');
  connection.prepare('ATTACH ? AS state').run([path]);
  const statement = connection.prepare(sql.replace('PRAGMA ', 'PRAGMA state.'));
  const rows = statement.reader ? statement.raw().all() : [statement.run()];
  connection.exec('DETACH state');
  return rows[0];
}
