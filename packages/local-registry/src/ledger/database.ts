import { chmodSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { connect, type Database } from './connection.js';
import { SCHEMA, SCHEMA_VERSION } from './schema.js';
import { isFormat1, upgradeFromFormat1 } from './upgrade.js';

const DAMAGED = 'It is damaged, or is not a registry. Restore it from a backup.';
const STICKY_BIT = 0o1000;

function unusable(file: string, reason: string, cause?: unknown): IdclawError {
  const message = `Cannot use the registry ${file}. ${reason}`;
  return new IdclawError('STORE_UNUSABLE', message, { cause });
}

/** Puts a failure of SQLite or of the file system into one line that names the file. */
export function explainFailure(file: string, cause: unknown): IdclawError {
  if (isIdclawError(cause)) return cause;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const isDamaged = /^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(code);
  return unusable(file, isDamaged ? DAMAGED : message.replace(/\s+/g, ' '), cause);
}

function makePrivateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { mode, uid } = statSync(folder);
  // A mounted volume of another user, or a shared folder such as /tmp, is not ours to close.
  if (uid === process.getuid?.() && !(mode & STICKY_BIT)) chmodSync(folder, 0o700);
}

function isBlank(database: Database, file: string): boolean {
  const [{ version = 0, tables = 0 } = {}] = database.rows<{ version?: number; tables?: number }>(
    `SELECT user_version AS version, (SELECT count(*) FROM sqlite_master) AS tables
     FROM pragma_user_version`,
  );
  if (version > SCHEMA_VERSION) {
    throw unusable(file, `A newer idclaw wrote it (format ${version}). Upgrade to open it.`);
  }
  if (version < 1 && tables > 0) throw unusable(file, DAMAGED);
  return tables === 0;
}

/** False of a blank file, true of a whole ledger, and any other is refused. It only reads. */
function hasTables(database: Database, file: string): boolean {
  if (isBlank(database, file)) return false;
  const [verdict] = database.rows<{ quick_check: string }>('PRAGMA quick_check(1)');
  if (verdict?.quick_check !== 'ok') throw unusable(file, DAMAGED);
  database.rows('SELECT root_token_id FROM chain');
  return true;
}

/** Keys are saved only once the ledger has its tables, so an empty file beside them lost its data. */
function refuseEmptied(file: string, hasKeys: boolean): void {
  if (hasKeys && statSync(file, { throwIfNoEntry: false })?.size === 0)
    throw unusable(file, DAMAGED);
}

function prepare(database: Database, file: string): void {
  // The verdict comes first, so that a refused file stays as it was.
  hasTables(database, file);
  database.script('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  database.atomically(() => {
    if (isBlank(database, file)) database.script(SCHEMA);
    else if (isFormat1(database)) upgradeFromFormat1(database);
  });
}

function closeCompletely(database: Database): void {
  try {
    // libsql lets go of the file only when its statements are collected, too late for a backup.
    database.script('PRAGMA wal_checkpoint(TRUNCATE)');
  } catch {
    // It is closed already or the disk is full. The log keeps every transaction for the next start.
  }
  database.close();
}

export function openDatabase(file: string, { hasKeys }: { hasKeys: boolean }): Database {
  let opened: Database | undefined;
  try {
    makePrivateFolder(dirname(file));
    refuseEmptied(file, hasKeys);
    const database = connect(file);
    opened = database;
    prepare(database, file);
    return { ...database, close: () => closeCompletely(database) };
  } catch (error) {
    opened?.close();
    throw explainFailure(file, error);
  }
}

/** Takes no write lock and changes no mode. Undefined until a first start has made the tables. */
export function openDatabaseToRead(
  file: string,
  { hasKeys }: { hasKeys: boolean },
): Database | undefined {
  if (!existsSync(file)) return undefined;
  let database: Database | undefined;
  try {
    refuseEmptied(file, hasKeys);
    database = connect(file);
    database.script('PRAGMA query_only = ON');
    if (hasTables(database, file)) return database;
    database.close();
    return undefined;
  } catch (error) {
    database?.close();
    throw explainFailure(file, error);
  }
}
