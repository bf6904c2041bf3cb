import { LRUCache } from 'lru-cache';

/** Keeps the entries that were used last. `max` would allocate all of its room at the start. */
export const recentMap = <Value extends object>(entries: number) =>
  new LRUCache<string, Value>({ maxSize: entries, sizeCalculation: () => 1 });
