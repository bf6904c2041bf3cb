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
  /** With it, an absence is never read ahead. */
  absentTtlMs?: number;
  /** Whether a busy entry is read again before it expires. */
  readsAhead?: boolean;
  /** Answers a key that cannot exist, without a request; `undefined` for all others. */
  shortcut?(key: string): T | undefined;
  load(key: string, deadline: number, lane: Lane): Promise<{ value: T; absent?: boolean }>;
}

interface Entry<T> {
  value: T;
  /** Made once, so that a hit allocates nothing. */
  settled: Promise<T>;
  askedAt: number;
  usedAt: number;
  expiresAt: number;
  /** Two uses this close together, and this close to the end, start the next read. 0 for never. */
  leadMs: number;
}

interface Pending {
  lane: Lane;
  /** No caller was waiting when it began. */
  isAhead: boolean;
  /** Absent while it is in the queue. */
  askedAt?: number;
}

const ignore = () => {};

/** One kind of read, cached and coalesced. Absences are kept apart, so they evict only absences. */
export function cachedRead<T>(context: ReadContext, kind: ReadKind<T>) {
  const { gate, breaker, allowance, timeoutMs, ttlMs, counts } = context;
  const sizeCalculation = ({ value }: Entry<T>, key: string) =>
    ENTRY_OVERHEAD + key.length + JSON.stringify(value).length;
  const found = new LRUCache<string, Entry<T>>({ maxSize: kind.maxSize, sizeCalculation });
  const absent = new LRUCache<string, Entry<T>>({ maxSize: MAX_ABSENT_SIZE, sizeCalculation });
  const absentTtlMs = Math.min(ttlMs, kind.absentTtlMs ?? ttlMs);
  const pending = new Map<string, { state: Pending; ticket: Ticket<T> }>();
  const peek = (key: string) => found.peek(key) ?? absent.peek(key);
  let generation = 0;

  function keep(key: string, value: T, isAbsent: boolean, askedAt: number): void {
    const former = peek(key);
    if (former && former.askedAt > askedAt) return;
    const tookMs = performance.now() - askedAt;
    const readsAhead = kind.readsAhead && !(isAbsent && kind.absentTtlMs);
    (isAbsent ? found : absent).delete(key);
    (isAbsent ? absent : found).set(key, {
      value,
      settled: Promise.resolve(value),
      askedAt,
      usedAt: former?.usedAt ?? askedAt,
      // An answer is as old as its question: a slow reply must not lengthen its life.
      expiresAt: askedAt + (isAbsent ? absentTtlMs : ttlMs),
      leadMs: readsAhead ? Math.min(ttlMs / 2, Math.max(ttlMs / 5, 3 * tookMs)) : 0,
    });
  }

  async function loadAndKeep(key: string, lane: Lane, deadline: number): Promise<T> {
    const isGuess = lane === 'anonymous' && !found.has(key);
    if (isGuess) allowance.admitGuess();
    const askedAt = performance.now();
    const askedIn = generation;
    const { value, absent: isAbsent = false } = await kind.load(key, deadline, lane);
    if (!isAbsent) allowance.noteFound();
    else if (isGuess) allowance.noteWrongGuess();
    if (askedIn === generation && ttlMs > 0) keep(key, value, isAbsent, askedAt);
    return value;
  }

  function start(key: string, lane: Lane, deadline: number, isAhead = false): Promise<T> {
    const maxWaitMs = Math.max(1, (deadline - performance.now()) * WAITING_SHARE);
    const state: Pending = { lane, isAhead };
    const ticket = gate.enter(lane, maxWaitMs, () => {
      state.askedAt = performance.now();
      return loadAndKeep(key, lane, deadline);
    });
    const forget = () => pending.get(key)?.ticket === ticket && pending.delete(key);
    pending.set(key, { state, ticket });
    ticket.result.then(forget, forget);
    if (isAhead) return ticket.result;
    return ticket.result.catch((error) => {
      // Finding out what the node bears must cost no caller an answer.
      if (!ticket.wasOneTooMany() || performance.now() >= deadline) throw error;
      return joinOrStart(key, lane, deadline);
    });
  }

  function joinOrStart(key: string, lane: Lane, deadline: number): Promise<T> {
    const earlier = pending.get(key);
    const now = performance.now();
    const hasExpired = ttlMs > 0 && now >= (earlier?.state.askedAt ?? now) + ttlMs;
    if (!earlier || hasExpired) return start(key, lane, deadline);
    const { state, ticket } = earlier;
    const outranks = lane === 'session' && state.lane === 'anonymous';
    if (outranks && ticket.isWaiting()) {
      const result = start(key, lane, deadline);
      ticket.follow(result);
      return result;
    }
    return ticket.result.catch((error) => {
      // The earlier read may have spent most of its time by now; this caller has its own.
      const mayRepeat = outranks || state.isAhead || ticket.wasOneTooMany();
      if (!mayRepeat || performance.now() >= deadline) throw error;
      return joinOrStart(key, lane, deadline);
    });
  }

  function readAnew(key: string, lane: Lane, now: number): Promise<T> {
    const known = kind.shortcut?.(key);
    if (known !== undefined) return Promise.resolve(known);
    const ask = () => joinOrStart(key, lane, now + timeoutMs);
    return lane === 'session' ? breaker.guard(ask) : ask();
  }

  /** Only a use starts it, never a timer, so an idle server asks nothing. It is tried once. */
  function readAhead(key: string, entry: Entry<T>, lane: Lane, now: number): void {
    if (!allowance.mayReadAhead() || !gate.hasRoom(lane) || pending.has(key)) return;
    entry.leadMs = 0;
    start(key, lane, now + timeoutMs, true).catch(ignore);
  }

  return {
    read(key: string, lane: Lane): Promise<T> {
      const now = performance.now();
      const entry = found.get(key) ?? absent.get(key);
      if (!entry || now >= entry.expiresAt) return readAnew(key, lane, now);
      const { leadMs, expiresAt, usedAt } = entry;
      if (expiresAt - now < leadMs && now - usedAt < leadMs) readAhead(key, entry, lane, now);
      entry.usedAt = now;
      counts.cacheHits++;
      return entry.settled;
    },
    /** Starts the read that is about to be needed, and says whether there was need of one. */
    prefetch(key: string, lane: Lane, now: number): boolean {
      if (now < (peek(key)?.expiresAt ?? 0) || !allowance.mayReadAhead()) return false;
      if (!pending.has(key)) readAnew(key, lane, now).catch(ignore);
      return true;
    },
    /** Ends an entry's life now. It stays for `previous`. */
    expire(key: string) {
      const entry = found.peek(key);
      if (entry) entry.expiresAt = 0;
      absent.delete(key);
      if (pending.get(key)?.state.isAhead) pending.delete(key);
    },
    /** The last value found, however old: for comparing and guessing, never for answering. */
    previous: (key: string) => found.peek(key)?.value,
    wasRead: (key: string) => peek(key) !== undefined,
    size: () => found.size + absent.size,
    clear() {
      generation++;
      found.clear();
      absent.clear();
      pending.clear();
    },
  };
}
