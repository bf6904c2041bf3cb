import type { Database } from './database.js';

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

/** As `Database.write`, in a transaction that the other writes of this turn share. */
export type WriteSoon = <Result>(work: () => Result) => Promise<Result>;

export function sharedWrites(database: Database) {
  const { add, flush } = batches((works: (() => unknown)[]) =>
    database.write(() => works.map((work) => work())),
  );
  return { writeSoon: add as WriteSoon, flush };
}
