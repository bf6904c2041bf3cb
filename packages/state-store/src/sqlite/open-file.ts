import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { newerFormat, olderFormat } from '../faults.js';
import { attachDatabase, type Database, isBusy, reasonOf } from './database.js';
import { FORMAT_STEPS } from './schema.js';
import { noteUndated } from './swept.js';

const FORMAT = FORMAT_STEPS.length;
/** "IDCS", which tells this file from the other SQLite files of a data folder. */
const APPLICATION_ID = 0x49444353;
const OPEN_DEADLINE_MS = 5000;

/** Makes an empty file that only its owner can read. False if there is one already. */
export function createPrivateFile(path: string): boolean {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(path, '', { flag: 'wx', mode: 0o600 });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/** 0 for an empty file. A newer format and another program's file are refused. */
function formatOf(database: Database, path: string): number {
  const numberFrom = (sql: string) => database.row<[number]>(sql)?.[0] ?? 0;
  const tables = numberFrom('SELECT count(*) FROM state.sqlite_schema');
  const format = numberFrom('PRAGMA state.user_version');
  if (format > FORMAT) throw newerFormat(path, format, FORMAT);
  if (format === 0 && tables === 0) return 0;
  if (format > 0 && numberFrom('PRAGMA state.application_id') === APPLICATION_ID) return format;
  throw new IdclawError('STORE_UNUSABLE', `${path} is a database, but not an idclaw state store.`);
}

function upgrade(database: Database, path: string): void {
  database.write(() => {
    // Another process may have been first.
    const format = formatOf(database, path);
    for (const step of FORMAT_STEPS.slice(format)) database.exec(step);
    if (format === 1) noteUndated(database);
    database.exec(`
      PRAGMA state.application_id = ${APPLICATION_ID};
      PRAGMA state.user_version = ${FORMAT};`);
  });
}

function openOnce(path: string, mayUpgrade: boolean): Database {
  createPrivateFile(path);
  const database = attachDatabase(path);
  try {
    const format = formatOf(database, path);
    if (!mayUpgrade && format > 0 && format < FORMAT) throw olderFormat(path, format, FORMAT);
    database.exec(`
      PRAGMA state.journal_mode = WAL;
      PRAGMA state.synchronous = NORMAL;
      PRAGMA state.cache_size = -8000;
      PRAGMA state.journal_size_limit = 67108864;
      PRAGMA wal_autocheckpoint = 10000;`);
    if (format < FORMAT) upgrade(database, path);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export async function openStateFile(given: string, mayUpgrade: boolean): Promise<Database> {
  const path = resolve(given);
  const deadline = performance.now() + OPEN_DEADLINE_MS;
  for (;;) {
    try {
      return openOnce(path, mayUpgrade);
    } catch (cause) {
      if (isIdclawError(cause, 'STORE_UNUSABLE')) throw cause;
      if (!isBusy(cause) || performance.now() > deadline) {
        const message = `The store ${path} cannot be opened: ${reasonOf(cause)}.`;
        throw new IdclawError('STORE_UNUSABLE', message, { cause });
      }
      // SQLite does not wait for its lock when two processes turn a new file to WAL at once.
      await sleep(20);
    }
  }
}
