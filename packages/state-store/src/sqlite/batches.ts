import { type Database, isBusy } from './database.js';

const MAX_BATCH = 1024;

/**
 * Gathers the calls of one turn of the event loop, because a commit costs more than a row does.
 * `work` gives a result for each item, in order. If it throws, every call of the batch fails.
 */
export function batches<Item, Result>(work: (items: Item[]) => Result[]) {
  let waiting: { item: Item; resolve(result: Result): void; reject(error: unknown): void }[] = [];

  function flush() {
    const batch = waiting;
    if (batch.length === 0) return;
    waiting = [];
    try {
      const results = work(batch.map(({ item }) => item));
      for (const [index, { resolve }] of batch.entries()) resolve(results[index] as Result);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  const add = (item: Item) =>
    new Promise<Result>((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      if (waiting.length === 1) setImmediate(flush);
      else if (waiting.length >= MAX_BATCH) flush();
    });

  return { add, flush };
}

export interface BatchingDatabase extends Database {
  /** As `write`, in a transaction that the other writes of this turn share. */
  writeSoon<Result>(work: () => Result): Promise<Result>;
  flush(): void;
}

/** Every other call first commits the writes that are waiting, so that none overtakes them. */
export function batchingWrites(database: Database): BatchingDatabase {
  const { add, flush } = batches((works: (() => unknown)[]) => {
    try {
      return database.write(() => works.map((work) => work()));
    } catch (error) {
      if (works.length === 1 || isBusy(error)) throw error;
      // One caller's bad value must not fail the others.
      return works.map(async (work) => database.write(work));
    }
  });
  function flushed(): Database {
    flush();
    return database;
  }
  return {
    writeSoon: add as BatchingDatabase['writeSoon'],
    flush,
    exec: (sql) => flushed().exec(sql),
    run: (sql, ...values) => flushed().run(sql, ...values),
    row: (sql, ...values) => flushed().row(sql, ...values),
    json: (sql, ...values) => flushed().json(sql, ...values),
    write: (work) => flushed().write(work),
    close: () => flushed().close(),
  };
}
