import Libsql from 'libsql';
import { messageOf, unavailable } from '../faults.js';

type Value = string | number;

/** A file on which every failure is `SERVICE_UNAVAILABLE`. Its schema is named `state`. */
export interface Database {
  exec(sql: string): void;
  /** Tells how many rows changed. */
  run(sql: string, ...values: Value[]): number;
  /** The first row, as an array. Text is cut at its first NUL, which `json` avoids. */
  row<Row extends unknown[]>(sql: string, ...values: Value[]): Row | undefined;
  /** Every row of a query whose one column is JSON and is named `item`. */
  json<Item>(sql: string, ...values: Value[]): Item[];
  /** Holds the write lock from the start, so that what `work` reads stays true until it commits. */
  write<Result>(work: () => Result): Result;
  close(): void;
}

const BUSY_TIMEOUT_MS = 3000;

/**
 * libsql's `close` leaves a file open until its statements are garbage collected. Detaching does
 * close it, so the file is attached to a database in memory.
 */
export function attachDatabase(path: string): Database {
  const connection = new Libsql(':memory:', { timeout: BUSY_TIMEOUT_MS });
  const statements = new Map<string, Libsql.Statement<unknown[]>>();
  let isOpen = true;

  function guarded<Result>(work: () => Result): Result {
    if (!isOpen) throw unavailable('it is closed.');
    try {
      return work();
    } catch (error) {
      // libsql does not reset a statement that failed, and it would then keep its old values.
      statements.clear();
      throw unavailable(messageOf(error), error);
    }
  }

  function prepared(sql: string) {
    let statement = statements.get(sql);
    if (!statement) {
      statement = connection.prepare<unknown[]>(sql);
      statements.set(sql, statement.reader ? statement.raw() : statement);
    }
    return statement;
  }

  const database: Database = {
    exec: (sql) => guarded(() => void connection.exec(sql)),
    run: (sql, ...values) => guarded(() => prepared(sql).run(values).changes),
    row: <Row>(sql: string, ...values: Value[]) =>
      guarded(() => prepared(sql).get(values) as Row | undefined),
    json(sql, ...values) {
      // One row of JSON also spares libsql's `all`, whose native memory waits for the collector.
      const query = `SELECT json_group_array(json(item)) FROM (${sql})`;
      return JSON.parse(database.row<[string]>(query, ...values)?.[0] ?? '[]');
    },
    write(work) {
      database.exec('BEGIN IMMEDIATE');
      try {
        const result = work();
        database.exec('COMMIT');
        return result;
      } catch (error) {
        // After a full disk SQLite has already rolled back.
        if (connection.inTransaction) database.exec('ROLLBACK');
        throw error;
      }
    },
    close() {
      if (!isOpen) return;
      try {
        database.exec('DETACH state');
      } finally {
        isOpen = false;
        connection.close();
      }
    },
  };
  database.run('ATTACH ? AS state', path);
  return database;
}

/** SQLite's own words for a failure. */
export const reasonOf = (error: unknown) =>
  messageOf(error instanceof Error ? (error.cause ?? error) : error);

export const isBusy = (error: unknown) => reasonOf(error).includes('database is locked');
