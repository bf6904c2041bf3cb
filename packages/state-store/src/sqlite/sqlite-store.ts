import { memoryAddressLimits } from '../memory/address-limits.js';
import { recordsIn, rowsIn } from '../records.js';
import type { StateStore } from '../state-store.js';
import { sqliteDelegations } from './delegations.js';
import { raiseMark, readMark } from './marks.js';
import { sqliteNonces } from './nonces.js';
import { openStateFile } from './open-file.js';
import { sqliteQuotas } from './quotas.js';
import { sqliteSessions } from './sessions.js';
import { sqliteSignedIds } from './signed-ids.js';
import { type Sweep, tableSweeps } from './sweeps.js';
import { repeatInBackground } from './upkeep.js';

export interface SqliteStoreOptions {
  /** The file, which is made along with its folder if need be. */
  path: string;
  /** Hears of failures in background work, which no caller would see. */
  onFault?: (error: Error) => void;
}

/**
 * Opens a store in one file. Any number of processes may spend nonces in it, but only one may
 * serve sessions, which it caches: see `lockFolder`. A file that cannot be opened, or has a newer
 * format, is `STORE_UNUSABLE`.
 *
 * @example
 * const store = await openSqliteStore({ path: '.idclaw/state.db' });
 */
export async function openSqliteStore({ path, onFault }: SqliteStoreOptions): Promise<StateStore> {
  const database = await openStateFile(path);
  const report = (error: unknown) => onFault?.(error as Error);

  // A row is swept only once it has expired both by the callers' clock and by the system's.
  let callersTime = 0;
  const noteTime = (now: number) => {
    callersTime = now;
  };
  const nonces = sqliteNonces(database, noteTime);
  const quotas = sqliteQuotas(database);
  const sessions = sqliteSessions(database, quotas.windows, noteTime);
  const delegations = sqliteDelegations(database);
  const signedIds = sqliteSignedIds(database);

  const sweepSessions: Sweep = (now) => sessions.sweep(now) > 0;
  const sweeps = [...tableSweeps(database), sweepSessions].map(
    (sweep) => () => callersTime > 0 && sweep(Math.min(callersTime, Date.now())),
  );
  const stops = [quotas.behind.step, sessions.accesses.step, ...sweeps].map((step) =>
    repeatInBackground(step, report),
  );

  let isClosed = false;
  async function close() {
    if (isClosed) return;
    isClosed = true;
    for (const stop of stops) stop();
    nonces.commit();
    // A short-lived process never sees its timers fire, so it does its share of sweeping here.
    const lastSweeps = sweeps.map((sweep) => () => sweep() && sweep());
    const chores = [quotas.behind.flush, sessions.accesses.flush, nonces.indexAll, ...lastSweeps];
    for (const chore of [...chores, sessions.forget, database.close]) {
      try {
        chore();
      } catch (error) {
        report(error);
      }
    }
  }

  return {
    kind: 'sqlite',
    nonces: nonces.store,
    sessions: sessions.store,
    delegations: delegations.store,
    records: recordsIn(delegations),
    addressLimits: memoryAddressLimits(),
    signedIds: signedIds.store,
    async ping() {
      database.write(() => database.run("UPDATE marks SET value = value + 1 WHERE name = 'pings'"));
    },
    warnings: async () => [],
    close,
    transfer: {
      ...nonces.transfer,
      ...quotas.transfer,
      ...rowsIn(delegations),
      signedIds: signedIds.all,
      marks: async () => ({
        lostAt: readMark(database, 'lostAt'),
        endedUpTo: readMark(database, 'endedUpTo'),
      }),
      raiseMarks: async ({ lostAt, endedUpTo }) =>
        database.write(() => {
          raiseMark(database, 'lostAt', lostAt);
          raiseMark(database, 'endedUpTo', endedUpTo);
        }),
    },
  };
}
