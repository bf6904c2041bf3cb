import { stat } from 'node:fs/promises';
import { readTextFile } from './read-text-file.js';

/** A file's dates are too coarse to show every edit, and a failed read may work the next time. */
const MAX_TRUST_MS = 1000;

const stampOf = (path: string) =>
  stat(path).then(
    ({ ino, size, mtimeMs, ctimeMs }) => `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    () => 'none',
  );

/**
 * Gives a reader of a file's latest good content. It looks when it is asked, since watchers miss
 * changes on network drives and mounted secrets. Each fault is reported once.
 */
export function followFile<Value>(
  path: string,
  parse: (text: string, path: string) => Value | Promise<Value>,
  onFault: ((error: unknown) => void) | undefined,
): () => Promise<Value> {
  let good: { text: string; value: Value } | undefined;
  let fault: unknown;
  let last = { stamp: '', readAt: -Infinity };
  let looking: Promise<void> | undefined;

  async function look(): Promise<void> {
    const stamp = await stampOf(path);
    if (stamp === last.stamp && performance.now() - last.readAt < MAX_TRUST_MS) return;
    last = { stamp, readAt: performance.now() };
    try {
      const text = await readTextFile(path);
      if (text !== good?.text) good = { text, value: await parse(text, path) };
      fault = undefined;
    } catch (error) {
      const isNew = String(error) !== String(fault);
      fault = error;
      if (good && isNew) onFault?.(error);
    }
  }

  return async () => {
    looking ??= look().finally(() => {
      looking = undefined;
    });
    await looking;
    if (good) return good.value;
    throw fault;
  };
}
