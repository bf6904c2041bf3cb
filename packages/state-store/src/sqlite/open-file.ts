import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { newerFormat } from '../faults.js';
import { attachDatabase, type Database, isBusy, reasonOf } from './database.js';

const FORMAT = 1;
/** "IDCS", which tells this file from the other SQLite files of a data folder. */
const APPLICATION_ID = 0x49444353;
const OPEN_DEADLINE_MS = 5000;

const SCHEMA = `
  CREATE TABLE state.marks (name TEXT PRIMARY KEY, value INTEGER NOT NULL) WITHOUT ROWID;
  INSERT INTO marks VALUES ('lostAt', 0), ('endedUpTo', 0), ('indexedUpTo', 0), ('pings', 0);

  CREATE TABLE state.nonce_log (
    seq INTEGER PRIMARY KEY, keep_until INTEGER NOT NULL, records TEXT NOT NULL);
  CREATE INDEX state.nonce_log_by_expiry ON nonce_log (keep_until);
  CREATE TABLE state.nonce_index (
    digest BLOB PRIMARY KEY, keep_until INTEGER NOT NULL, reuse_until INTEGER NOT NULL
  ) WITHOUT ROWID;

  CREATE TABLE state.sessions (
    id TEXT PRIMARY KEY, token_id TEXT NOT NULL, owner_id TEXT NOT NULL, public_key TEXT NOT NULL,
    created_at INTEGER NOT NULL, expires_at INTEGER NOT NULL, last_accessed_at INTEGER NOT NULL
  ) WITHOUT ROWID;
  CREATE INDEX state.sessions_by_passport ON sessions (token_id, created_at);
  CREATE INDEX state.sessions_by_expiry ON sessions (expires_at);

  CREATE TABLE state.quotas (
    key TEXT PRIMARY KEY, used INTEGER NOT NULL, ends_at INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE state.delegations (
    token_id TEXT NOT NULL, owner_id TEXT NOT NULL, delegate_id TEXT NOT NULL, value TEXT NOT NULL,
    UNIQUE (token_id, owner_id, delegate_id));
  CREATE TABLE state.signed_ids (
    token_id TEXT PRIMARY KEY, fingerprint TEXT NOT NULL) WITHOUT ROWID;

  PRAGMA state.application_id = ${APPLICATION_ID};
  PRAGMA state.user_version = ${FORMAT};`;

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

/** True of an empty file, false of one in our format, and any other is refused. */
function needsSchema(database: Database, path: string): boolean {
  const numberFrom = (sql: string) => database.row<[number]>(sql)?.[0] ?? 0;
  const tables = numberFrom('SELECT count(*) FROM state.sqlite_schema');
  const format = numberFrom('PRAGMA state.user_version');
  if (format > FORMAT) throw newerFormat(path, format, FORMAT);
  if (format === 0 && tables === 0) return true;
  if (format === FORMAT && numberFrom('PRAGMA state.application_id') === APPLICATION_ID) {
    return false;
  }
  throw new IdclawError('STORE_UNUSABLE', `${path} is a database, but not an idclaw state store.`);
}

function openOnce(path: string): Database {
  createPrivateFile(path);
  const database = attachDatabase(path);
  try {
    const isNew = needsSchema(database, path);
    database.exec(`
      PRAGMA state.journal_mode = WAL;
      PRAGMA state.synchronous = NORMAL;
      PRAGMA state.cache_size = -8000;
      PRAGMA state.journal_size_limit = 67108864;
      PRAGMA wal_autocheckpoint = 10000;`);
    // Another process may have been first.
    if (isNew) database.write(() => needsSchema(database, path) && database.exec(SCHEMA));
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export async function openStateFile(given: string): Promise<Database> {
  const path = resolve(given);
  const deadline = performance.now() + OPEN_DEADLINE_MS;
  for (;;) {
    try {
      return openOnce(path);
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
