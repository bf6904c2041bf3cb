import { unavailable } from '../faults.js';
import { recordsIn, rowsIn } from '../records.js';
import type { FullStateStore, Marks } from '../state-store.js';
import { memoryAddressLimits } from './address-limits.js';
import { memoryDelegations } from './delegations.js';
import { memoryDrops } from './drops.js';
import { memoryNonces } from './nonces.js';
import { memorySessions } from './sessions.js';

export interface MemoryStoreOptions {
  /** The most live nonces. Default 1,000,000. */
  maxNonces?: number;
  /** The most sessions, and likewise delegations, records, drops and signed ids. Default 100,000. */
  maxEntries?: number;
}

/**
 * A store that lasts as long as its process. When it is full it throws `SERVICE_UNAVAILABLE`,
 * and forgets nothing that is live.
 *
 * @example
 * const { nonces } = createMemoryStore();
 * await nonces.spend({ key: 'a', signedAt: now, now, keepUntil: now + 60_000 }); // 'spent'
 */
export function createMemoryStore(options: MemoryStoreOptions = {}): FullStateStore {
  const { maxNonces = 1_000_000, maxEntries = 100_000 } = options;
  if (![maxNonces, maxEntries].every((max) => Number.isInteger(max) && max > 0)) {
    throw new TypeError('maxNonces and maxEntries must be positive integers.');
  }
  const marks: Marks = { lostAt: 0, endedUpTo: 0 };
  const nonces = memoryNonces(maxNonces, marks);
  const sessions = memorySessions(maxEntries, marks);
  const delegations = memoryDelegations(maxEntries, marks);
  const records = memoryDelegations(maxEntries, marks);
  const drops = memoryDrops(maxEntries);
  const fingerprints = new Map<string, string>();
  return {
    kind: 'memory',
    nonces: nonces.store,
    sessions: sessions.store,
    delegations: delegations.store,
    records: recordsIn(records),
    drops: drops.store,
    addressLimits: memoryAddressLimits(),
    signedIds: {
      async tie(tokenId, fingerprint) {
        if (fingerprints.has(tokenId)) return fingerprints.get(tokenId) === fingerprint;
        if (fingerprints.size >= maxEntries) {
          throw unavailable(`it is full, with ${maxEntries} signed ids in memory.`);
        }
        fingerprints.set(tokenId, fingerprint);
        return true;
      },
    },
    ping: async () => {},
    warnings: async () => [],
    close: async () => {},
    transfer: {
      ...nonces.transfer,
      ...sessions.transfer,
      ...rowsIn(delegations, records),
      drops: drops.all,
      signedIds: () =>
        [...fingerprints].map(([tokenId, fingerprint]) => ({ tokenId, fingerprint })),
      marks: async () => ({ ...marks }),
      async raiseMarks({ lostAt, endedUpTo }) {
        marks.lostAt = Math.max(marks.lostAt, lostAt);
        marks.endedUpTo = Math.max(marks.endedUpTo, endedUpTo);
      },
    },
  };
}
