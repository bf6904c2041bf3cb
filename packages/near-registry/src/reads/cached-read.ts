import { LRUCache } from 'lru-cache';
import type { Allowance } from './allowance.js';
import type { Breaker } from './breaker.js';
import type { Gate, Lane, Ticket } from './gate.js';

const ENTRY_OVERHEAD = 300;
const MAX_ABSENT_SIZE = 4_000_000;
/** A read that would start with almost no time left could only waste a request. */
const WAITING_SHARE = 0.8;

export interface ReadContext {
  gate: Gate;
  breaker: Breaker;
  allowance: Allowance;
  timeoutMs: number;
  ttlMs: number;
  counts: { cacheHits: number };
}

export interface ReadKind<T> {
  /** Roughly in bytes. */
  maxSize: number;
  absentTtlMs?: number;
  /** Answers a key that cannot exist, without a request; `undefined` for all others. */
  shortcut?(key: string): T | undefined;
  load(key: string, deadline: number): Promise<{ value: T; absent?: boolean }>;
}

interface Entry<T> {
  value: T;
  /** Made once, so that a hit allocates nothing. */
  settled: Promise<T>;
  expiresAt: number;
}

/** One kind of read, cached and coalesced. Absences are kept apart, so they evict only absences. */
export function cachedRead<T>(context: ReadContext, kind: ReadKind<T>) {
  const { gate, breaker, allowance, timeoutMs, ttlMs, counts } = context;
  const sizeCalculation = ({ value }: Entry<T>, key: string) =>
    ENTRY_OVERHEAD + key.length + JSON.stringify(value).length;
  const found = new LRUCache<string, Entry<T>>({ maxSize: kind.maxSize, sizeCalculation });
  const absent = new LRUCache<string, Entry<T>>({ maxSize: MAX_ABSENT_SIZE, sizeCalculation });
  const absentTtlMs = Math.min(ttlMs, kind.absentTtlMs ?? ttlMs);
  const pending = new Map<string, { lane: Lane; ticket: Ticket<T> }>();
  let generation = 0;

  async function loadAndKeep(key: string, lane: Lane, deadline: number): Promise<T> {
    const isGuess = lane === 'anonymous' && !found.has(key);
    if (isGuess) allowance.admitGuess();
    // An answer is as old as its question: a slow reply must not lengthen its life.
    const askedAt = performance.now();
    const askedIn = generation;
    const { value, absent: isAbsent } = await kind.load(key, deadline);
    if (!isAbsent) allowance.noteFound();
    else if (isGuess) allowance.noteWrongGuess();
    if (askedIn === generation && ttlMs > 0) {
      const expiresAt = askedAt + (isAbsent ? absentTtlMs : ttlMs);
      (isAbsent ? found : absent).delete(key);
      (isAbsent ? absent : found).set(key, { value, settled: Promise.resolve(value), expiresAt });
    }
    return value;
  }

  function start(key: string, lane: Lane, deadline: number): Promise<T> {
    const maxWaitMs = Math.max(1, (deadline - performance.now()) * WAITING_SHARE);
    const ticket = gate.enter(lane, maxWaitMs, () => loadAndKeep(key, lane, deadline));
    const forget = () => pending.get(key)?.ticket === ticket && pending.delete(key);
    pending.set(key, { lane, ticket });
    ticket.result.then(forget, forget);
    return ticket.result;
  }

  function joinOrStart(key: string, lane: Lane, deadline: number): Promise<T> {
    const earlier = pending.get(key);
    if (!earlier) return start(key, lane, deadline);
    if (lane === 'anonymous' || earlier.lane === 'session') return earlier.ticket.result;
    if (earlier.ticket.isWaiting()) {
      const result = start(key, lane, deadline);
      earlier.ticket.follow(result);
      return result;
    }
    // The anonymous read may have spent most of its time in the queue; this caller has its own.
    return earlier.ticket.result.catch(() => joinOrStart(key, lane, deadline));
  }

  return {
    read(key: string, lane: Lane): Promise<T> {
      const now = performance.now();
      const entry = found.get(key) ?? absent.get(key);
      if (entry && now < entry.expiresAt) {
        counts.cacheHits++;
        return entry.settled;
      }
      const known = kind.shortcut?.(key);
      if (known !== undefined) return Promise.resolve(known);
      const ask = () => joinOrStart(key, lane, now + timeoutMs);
      return lane === 'session' ? breaker.guard(ask) : ask();
    },
    /** Ends an entry's life now. It stays for `previous`. */
    expire(key: string) {
      const entry = found.peek(key);
      if (entry) entry.expiresAt = 0;
      absent.delete(key);
    },
    /** The last value found, however old: for comparing, never for answering. */
    previous: (key: string) => found.peek(key)?.value,
    size: () => found.size + absent.size,
    clear() {
      generation++;
      found.clear();
      absent.clear();
      pending.clear();
    },
  };
}
