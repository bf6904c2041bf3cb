import type { SessionStore } from '@idclaw/rodit-auth';
import type { ScopedTable } from './records.js';
import { tokenIdOf } from './rules/session.js';

/** Resolves once all that was written about a passport, or to a table, is on disk. */
type Sync = (tokenId: string) => Promise<void>;

/** Runs `work` one at a time. Callers share the next run, which starts after they have called. */
export function sharedRuns(work: () => Promise<void>) {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  function run(): Promise<void> {
    if (!next) {
      next = running.then(() => {
        next = undefined;
        return work();
      });
      running = next.catch(() => {});
    }
    return next;
  }
  return Object.assign(run, { finish: () => running });
}

async function synced<Result>(writing: Promise<Result>, sync: () => Promise<void>) {
  const result = await writing;
  await sync();
  return result;
}

export const durableTable = ({ store, remove, all }: ScopedTable, sync: Sync): ScopedTable => ({
  store: {
    ...store,
    write: (scope, write) => synced(store.write(scope, write), () => sync(scope.tokenId)),
  },
  remove: (scope, id, expected) => synced(remove(scope, id, expected), () => sync(scope.tokenId)),
  all,
});

export const durableEnds = (sessions: SessionStore, sync: Sync): SessionStore => ({
  ...sessions,
  end: (id, now) => synced(sessions.end(id, now), () => sync(tokenIdOf(id) ?? '')),
});
