import { write, writeSync } from 'node:fs';

const STDERR = 2;
const EVERY_MS = 100;
const RETRY_MS = 5;
const MAX_UNREAD_BYTES = 8_000_000;
const EXIT_PATIENCE_MS = 500;

const isBusy = (error: unknown) => (error as NodeJS.ErrnoException).code === 'EAGAIN';

/**
 * Writes to standard error in batches and off the main thread. What cannot be written, or is past
 * 8 MB unread, is dropped. pino's own destination would retry a full disk or pipe for ever at exit.
 */
export function openLogOutput(): { write(line: string): void } {
  let lines: string[] = [];
  let waitingLength = 0;
  let unwritten = Buffer.alloc(0);
  let isDue = false;

  function take(): Buffer<ArrayBuffer> {
    const batch = Buffer.concat([unwritten, Buffer.from(lines.join(''))]);
    [lines, waitingLength, unwritten] = [[], 0, Buffer.alloc(0)];
    return batch;
  }

  function writeBatch(batch = take()) {
    write(STDERR, batch, (error, count) => {
      if (!error && count < batch.length) return writeBatch(batch.subarray(count));
      if (error && isBusy(error)) unwritten = batch;
      isDue = false;
      if (waitingLength + unwritten.length > 0) schedule();
    });
  }

  function retry() {
    const batch = unwritten;
    unwritten = Buffer.alloc(0);
    writeBatch(batch);
  }

  function schedule() {
    if (isDue) return;
    isDue = true;
    if (unwritten.length === 0) setTimeout(writeBatch, EVERY_MS).unref();
    else setTimeout(retry, RETRY_MS).unref();
  }

  process.once('exit', () => {
    const deadline = performance.now() + EXIT_PATIENCE_MS;
    for (let rest = take(); rest.length > 0 && performance.now() < deadline; ) {
      try {
        rest = rest.subarray(writeSync(STDERR, rest));
      } catch (error) {
        if (!isBusy(error)) return;
      }
    }
  });

  return {
    write(line) {
      if (waitingLength + unwritten.length > MAX_UNREAD_BYTES) return;
      lines.push(line);
      waitingLength += line.length;
      schedule();
    },
  };
}
