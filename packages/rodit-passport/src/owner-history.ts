import { IdclawError } from '@idclaw/error-envelope';
import { LRUCache } from 'lru-cache';
import { isTokenId, type Passport } from './passport.js';

/** When a passport was seen to change hands, in Unix milliseconds. Both are 0 if it never was. */
export interface Tenure {
  /** When it was first seen with its present owner, after another. */
  since: number;
  /** When it was first seen with that other owner. */
  otherSeenAt: number;
}

/** Remembers changes of owner, so that a passport that comes back revives nothing. */
export interface OwnerHistory {
  /**
   * Takes each fresh read of a passport, and stores a change of owner in the background.
   * `askedAt` is when the read began, which lets a slow reply be told from a transfer.
   */
  note(passport: Pick<Passport, 'tokenId' | 'ownerId'>, askedAt?: number): void;
  /** Answers from memory, as of the passport's latest `note`. */
  tenureOf(passport: Passport): Promise<Tenure>;
}

/** The part of a state store's `records` that the history needs. */
export interface OwnerStore {
  read(table: string, key: string): Promise<{ value: string | null; lostAt: number | null }>;
  write(
    table: string,
    write: { key: string; value: string; expected: string | null; maxEntries: number },
  ): Promise<'written' | 'conflict' | 'full'>;
}

interface Sighting {
  ownerId: string;
  askedAt?: number;
  at: number;
}

interface Row {
  seenAt: number;
  otherSeenAt: number;
  ownerId: string;
}

interface Tracked {
  /** Oldest first. They stay here while the store is down. */
  unsaved: Sighting[];
  latest?: Promise<Known>;
}

type Known = Row & { tenure: Tenure };

const TABLES = 251;
const MAX_ROWS_PER_TABLE = 100_000;
const MAX_TRACKED = 100_000;
const MAX_UNSAVED = 3;
const MAX_ATTEMPTS = 20;
const MAX_SKEW_MS = 30_000;

/** Part of the stored format. Many tables spread the reads over a cluster. */
const tableOf = (tokenId: string) =>
  `owners-${[...tokenId].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % TABLES, 0)}`;

/** The time leads, in a fixed width, so that the later of two rows sorts last. */
const formatRow = ({ seenAt, otherSeenAt, ownerId }: Row) =>
  `${String(seenAt).padStart(15, '0')} ${otherSeenAt} ${ownerId}`;

function parseRow(value: string): Row {
  const [, seenAt, otherSeenAt, ownerId] = /^(\d+) (\d+) (.*)$/s.exec(value) ?? [];
  if (ownerId === undefined) throw new IdclawError('STORE_UNUSABLE', 'A stored owner is damaged.');
  return { seenAt: Number(seenAt), otherSeenAt: Number(otherSeenAt), ownerId };
}

function rowAfter(row: Row | undefined, { ownerId, askedAt, at }: Sighting, now: number): Row {
  if (!row) return { seenAt: at, otherSeenAt: 0, ownerId };
  const isOvertaken = askedAt !== undefined && askedAt < row.seenAt && row.seenAt <= now;
  if (row.ownerId === ownerId || isOvertaken) return row;
  // A time from a clock that was far ahead must not shut out the next owner until then.
  const otherSeenAt = row.seenAt > now + MAX_SKEW_MS ? at : row.seenAt;
  return { seenAt: Math.max(at, otherSeenAt + 1), otherSeenAt, ownerId };
}

function withTenure(row: Row, lostAt: number): Known {
  // A store that lost data may have lost a change of owner.
  const since = Math.max(row.otherSeenAt && row.seenAt, lostAt);
  return { ...row, tenure: { since, otherSeenAt: Math.max(row.otherSeenAt, lostAt) } };
}

/**
 * Keeps the last two owners seen of each passport in a store that all instances share. Hand it to
 * a registry, whose sessions and delegations then end permanently at a change of owner.
 *
 * @example
 * const owners = createOwnerHistory(store.records);
 * const registry = createNearRegistry({ contractId, rpcUrls, owners });
 */
export function createOwnerHistory(
  store: OwnerStore,
  { clock = () => Date.now() }: { clock?: () => number } = {},
): OwnerHistory {
  const tracked = new LRUCache<string, Tracked>({ max: MAX_TRACKED });

  async function save(key: string, sighting: Sighting): Promise<Known> {
    const table = tableOf(key);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const { value: expected, lostAt } = await store.read(table, key);
      const row = rowAfter(expected === null ? undefined : parseRow(expected), sighting, clock());
      const value = formatRow(row);
      const write = { key, value, expected, maxEntries: MAX_ROWS_PER_TABLE };
      if (value === expected || (await store.write(table, write)) === 'written') {
        return withTenure(row, lostAt ?? 0);
      }
    }
    throw new IdclawError('SERVICE_UNAVAILABLE', "The passport's owner cannot be stored.");
  }

  /** Saves in order. A sighting that comes meanwhile joins the same run. */
  function saveAll(tokenId: string, state: Tracked): Promise<Known> {
    async function run() {
      for (;;) {
        const known = await save(tokenId, state.unsaved[0] as Sighting);
        state.unsaved.shift();
        if (state.unsaved.length === 0) return known;
      }
    }
    const latest = run();
    state.latest = latest;
    latest.catch(() => {
      state.latest = undefined;
    });
    return latest;
  }

  function note(tokenId: string, ownerId: string, askedAt?: number): Promise<Known> {
    const state = tracked.get(tokenId) ?? { unsaved: [] };
    tracked.set(tokenId, state);
    const { unsaved } = state;
    const running = unsaved.length > 0 && state.latest;
    if (unsaved.at(-1)?.ownerId !== ownerId) unsaved.push({ ownerId, askedAt, at: clock() });
    if (unsaved.length > MAX_UNSAVED + 1) unsaved.splice(1, 1);
    return running || saveAll(tokenId, state);
  }

  return {
    note({ tokenId, ownerId }, askedAt) {
      if (isTokenId(tokenId)) void note(tokenId, ownerId, askedAt);
    },
    async tenureOf({ tokenId, ownerId }) {
      const state = tracked.get(tokenId);
      const known = await (state
        ? (state.latest ?? saveAll(tokenId, state))
        : note(tokenId, ownerId));
      // A cached passport can be older than the sighting that ended its owner's tenure.
      const { seenAt } = known;
      return known.ownerId === ownerId ? known.tenure : { since: seenAt, otherSeenAt: seenAt };
    },
  };
}
