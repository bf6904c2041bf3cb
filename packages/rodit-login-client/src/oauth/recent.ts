const MOST_ENTRIES = 500;

/** Sets an entry, and drops the one that was set longest ago when there are too many. */
export function remember<Value>(entries: Map<string, Value>, key: string, value: Value): void {
  entries.delete(key);
  entries.set(key, value);
  if (entries.size > MOST_ENTRIES) entries.delete(entries.keys().next().value as string);
}
