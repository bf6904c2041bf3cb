import { unavailable } from '../rpc/nodes.js';

const OPEN_MS = 500;

export type Breaker = ReturnType<typeof createBreaker>;

/**
 * A session outlives a read that fails, and its request goes on to make another. While the nodes
 * hang, that one fails at once, or the request would wait for two deadlines.
 */
export function createBreaker(timeoutMs: number, answeredAt: () => number) {
  let openedAt = Number.NEGATIVE_INFINITY;
  return {
    async guard<T>(read: () => Promise<T>): Promise<T> {
      const began = performance.now();
      if (began < openedAt + OPEN_MS && answeredAt() < openedAt) {
        throw unavailable('no answer in time');
      }
      try {
        return await read();
      } catch (error) {
        const now = performance.now();
        if (now - began >= timeoutMs / 2 && answeredAt() <= began) openedAt = now;
        throw error;
      }
    },
  };
}
