import { unavailable } from '../rpc/nodes.js';
import type { Cap } from './cap.js';

const MAX_WAITING = 1000;

export type Lane = 'session' | 'anonymous';

export interface Ticket<T> {
  readonly result: Promise<T>;
  isWaiting(): boolean;
  /** Whether a node pushed back while this read ran under a raised cap. */
  wasOneTooMany(): boolean;
  /** Leaves the queue, and takes another read's result instead. */
  follow(other: Promise<T>): void;
}

type Place<T> = Omit<Ticket<T>, 'wasOneTooMany'>;

export type Gate = ReturnType<typeof createGate>;

/** Caps the reads in flight. Anonymous ones get half of the places, and a queue of their own. */
export function createGate(cap: Cap) {
  const running = { session: 0, anonymous: 0 };
  const waiting = { session: new Set<() => void>(), anonymous: new Set<() => void>() };

  const inFlight = () => running.session + running.anonymous;
  function hasRoom(lane: Lane): boolean {
    const size = cap.size();
    const share = Math.max(1, Math.floor(size / 2));
    return inFlight() < size && (lane === 'session' || running.anonymous < share);
  }

  function admitNext(): void {
    // Sessions go first, but never take the last place from logins.
    const loginsStarve = running.anonymous === 0 && running.session > 0;
    const lanes: Lane[] = loginsStarve ? ['anonymous', 'session'] : ['session', 'anonymous'];
    for (const lane of lanes) {
      const [start] = waiting[lane];
      if (!start || !hasRoom(lane)) continue;
      start();
      admitNext();
      return;
    }
  }

  async function run<T>(lane: Lane, task: () => Promise<T>): Promise<T> {
    const startedAt = performance.now();
    running[lane]++;
    try {
      const answer = await task();
      // Anonymous callers cannot raise the cap, and so their own share.
      cap.noteAnswer(startedAt, inFlight(), waiting.session.size > 0);
      return answer;
    } catch (error) {
      cap.noteFailure(startedAt);
      throw error;
    } finally {
      running[lane]--;
      admitNext();
    }
  }

  function enqueue<T>(lane: Lane, maxWaitMs: number, task: () => Promise<T>): Place<T> {
    const queue = waiting[lane];
    let resolve: (value: T | Promise<T>) => void;
    let reject: (error: unknown) => void;
    const result = new Promise<T>((...settlers) => {
      [resolve, reject] = settlers;
    });
    const timer = setTimeout(() => {
      queue.delete(start);
      reject(unavailable('too many reads are waiting'));
    }, maxWaitMs);
    function start() {
      queue.delete(start);
      clearTimeout(timer);
      resolve(run(lane, task));
    }
    queue.add(start);
    return {
      result,
      isWaiting: () => queue.has(start),
      follow(other) {
        queue.delete(start);
        other.then(resolve, reject).finally(() => clearTimeout(timer));
      },
    };
  }

  function takePlace<T>(lane: Lane, maxWaitMs: number, task: () => Promise<T>): Place<T> {
    if (!hasRoom(lane) && waiting[lane].size < MAX_WAITING) return enqueue(lane, maxWaitMs, task);
    const result = hasRoom(lane)
      ? run(lane, task)
      : Promise.reject(unavailable('too many reads are waiting'));
    return { result, isWaiting: () => false, follow() {} };
  }

  function enter<T>(lane: Lane, maxWaitMs: number, task: () => Promise<T>): Ticket<T> {
    let wasOneTooMany = () => false;
    const place = takePlace(lane, maxWaitMs, () => {
      wasOneTooMany = cap.watchTrial();
      return task();
    });
    return { ...place, wasOneTooMany: () => wasOneTooMany() };
  }

  return { enter, hasRoom, inFlight };
}
