import { durableEnds, durableTable } from '../durable.js';
import { memoryAddressLimits } from '../memory/address-limits.js';
import type { OpeningOptions } from '../receipt.js';
import { recordsIn, rowsIn } from '../records.js';
import { settledClock } from '../rules/clock.js';
import type { FullStateStore } from '../state-store.js';
import { batchingWrites } from './batches.js';
import { sqliteDelegations } from './delegations.js';
import { sqliteDrops } from './drops.js';
import { lossInForce, raiseMarks, readMark } from './marks.js';
import { sqliteNonces } from './nonces.js';
import { openStateFile } from './open-file.js';
import { sqliteQuotas } from './quotas.js';
import { checkReceipt } from './receipts.js';
import { sqliteSessions } from './sessions.js';
import { sqliteSignedIds } from './signed-ids.js';
import { nonceSweeps, quotaSweep, type Sweep } from './sweeps.js';
import { sqliteSwept } from './swept.js';
import { logSyncer } from './sync-log.js';
import { repeatInBackground } from './upkeep.js';

export interface SqliteStoreOptions extends OpeningOptions {
  /** The file, which is made along with its folder if need be. */
  path: string;
  /** Called for failures in background work, which no caller would see. */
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
export async function openSqliteStore(options: SqliteStoreOptions): Promise<FullStateStore> {
  const { path, onFault, upgrade = true } = options;
  const database = await openStateFile(path, upgrade);
  const sync = logSyncer(path);
  const renewReceipt = await checkReceipt(database, sync, options).catch((error) => {
    database.close();
    throw error;
  });
  const report = (error: unknown) => onFault?.(error as Error);
  await renewReceipt().catch(report);

  // A row is swept only once it has expired both by the callers' clock and by the system's.
  let callersTime = 0;
  const noteTime = (now: number) => {
    callersTime = now;
  };
  const swept = sqliteSwept(database);
  const nonces = sqliteNonces(database, swept, noteTime);
  const quotas = sqliteQuotas(database);
  const batching = batchingWrites(database);
  const sessions = sqliteSessions(batching, quotas.windows, noteTime);
  const delegations = durableTable(sqliteDelegations(batching), sync);
  const drops = sqliteDrops(database, noteTime);
  const signedIds = sqliteSignedIds(database);

  const settled = settledClock();
  const sweepQuotas = quotaSweep(database);
  const patientSweeps: Sweep[] = [
    (now) => sweepQuotas(settled(now)),
    (now) => sessions.sweep(settled(now)) > 0,
  ];
  const sweeps = [...nonceSweeps(database, swept), ...patientSweeps, drops.sweep].map(
    (sweep) => () => callersTime > 0 && sweep(Math.min(callersTime, Date.now())),
  );
  const stops = [quotas.behind.step, sessions.accesses.step, ...sweeps].map((step) =>
    repeatInBackground(step, report),
  );

  let closing: Promise<void> | undefined;
  async function closeOnce() {
    for (const stop of stops) stop();
    nonces.commit();
    batching.flush();
    // A short-lived process never sees its timers fire, so it does its share of sweeping here.
    const lastSweeps = sweeps.map((sweep) => () => sweep() && sweep());
    const chores = [quotas.behind.flush, sessions.accesses.flush, nonces.indexAll, ...lastSweeps];
    for (const chore of [...chores, renewReceipt, sync.finish, sessions.forget, database.close]) {
      try {
        await chore();
      } catch (error) {
        report(error);
      }
    }
  }

  return {
    kind: 'sqlite',
    nonces: nonces.store,
    sessions: durableEnds(sessions.store, sync),
    delegations: delegations.store,
    records: recordsIn(delegations),
    drops: drops.store,
    addressLimits: memoryAddressLimits(),
    signedIds: signedIds.store,
    async ping() {
      database.write(() => database.run("UPDATE marks SET value = value + 1 WHERE name = 'pings'"));
    },
    warnings: async () => [],
    close: () => (closing ??= closeOnce()),
    transfer: {
      ...nonces.transfer,
      ...quotas.transfer,
      ...rowsIn(delegations),
      drops: drops.all,
      signedIds: signedIds.all,
      marks: async () => ({
        lostAt: lossInForce(database),
        endedUpTo: readMark(database, 'endedUpTo'),
      }),
      async raiseMarks(marks) {
        database.write(() => raiseMarks(database, marks));
        await sync();
      },
    },
  };
}
