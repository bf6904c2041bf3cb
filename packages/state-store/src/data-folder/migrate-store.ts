import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { copyState } from '../index.js';
import { lockFolder } from '../sqlite.js';
import type { StateStore } from '../state-store.js';
import { STATE_FILE } from './files.js';
import { historyOf, openStore, type StorePlace } from './open-store.js';

export interface Migration extends Required<StorePlace> {
  to: 'redis' | 'sqlite';
  /** As in `copyState`. */
  replace?: boolean;
}

/** The store that was last used is checked for a loss, so that a copy does not hide one. */
function openForCopy(place: StorePlace, isSource: boolean): Promise<StateStore> {
  const { receiptFile, lastKind, isSwitched, wasUsed } = historyOf(place);
  const opening = lastKind ? { receiptFile } : { wasUsed: wasUsed && isSource };
  return openStore(place, isSwitched ? {} : opening);
}

async function copyBetween({ dataDir, redis, to, replace }: Migration) {
  const inRedis = await openForCopy({ dataDir, redis }, to === 'sqlite');
  let inSqlite: StateStore | undefined;
  try {
    const warnings = await inRedis.warnings();
    inSqlite = await openForCopy({ dataDir }, to === 'redis');
    const [source, target] = to === 'redis' ? [inSqlite, inRedis] : [inRedis, inSqlite];
    return { from: source.kind, copied: await copyState(source, target, { replace }), warnings };
  } finally {
    await Promise.all([inRedis.close(), inSqlite?.close()]);
  }
}

async function makeCurrent(place: StorePlace): Promise<void> {
  const { receiptFile } = historyOf(place);
  rmSync(receiptFile, { force: true });
  const store = await openStore(place, { receiptFile });
  await store.ping().finally(store.close);
}

/**
 * Copies the state between a data folder and Redis, and notes in the folder which is current. Stop
 * every server first. The `warnings` are those of Redis's configuration.
 *
 * @example
 * const { copied } = await migrateStore({ dataDir: '.idclaw', redis: { url }, to: 'redis' });
 */
export async function migrateStore(migration: Migration) {
  const { dataDir, redis, to } = migration;
  const file = resolve(dataDir, STATE_FILE);
  if (to === 'redis' && !existsSync(file)) {
    const message = `There is no ${file}. Set IDCLAW_DATA_DIR to the server's data folder.`;
    throw new IdclawError('SETTING_INVALID', message);
  }
  const lock = lockFolder(dataDir);
  try {
    const outcome = await copyBetween(migration);
    await makeCurrent(to === 'redis' ? { dataDir, redis } : { dataDir });
    return outcome;
  } finally {
    lock.release();
  }
}
