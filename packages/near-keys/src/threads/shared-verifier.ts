import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { ed25519, type VerifySignature } from '../index.js';
import { newBoardMemory, openBoard } from './board.js';

// Waking a thread costs a system call, so it is done for several jobs at once.
const JOBS_PER_WAKE = 8;

// The worker keeps nothing, and V8 would let its young generation grow to 48 MB all the same.
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

interface Job {
  signature: Uint8Array;
  message: Uint8Array;
  key: Uint8Array;
  isPosted: boolean;
  isValid: boolean;
  settle(isValid: boolean): void;
}

export interface SharedVerifierOptions {
  /** Hears that the worker has stopped. Verifying goes on without it. */
  onFault(error: Error): void;
  /** Default: `signature-worker.js` beside this file. A bundler has to emit it as an entry. */
  workerFile?: URL;
}

/**
 * Verifies signatures on two threads under load. A worker takes jobs while this thread reads more
 * requests. At the end of the turn this thread does whatever is left, so it never waits for the
 * worker, and loses nothing if the worker is slow, dead or was never started.
 *
 * @example
 * const { verify, close } = createSharedVerifier({ onFault: console.warn });
 * const isValid = await verify(signature, message, publicKey);
 */
export function createSharedVerifier(options: SharedVerifierOptions) {
  const { onFault, workerFile = new URL('./signature-worker.js', import.meta.url) } = options;
  const memory = newBoardMemory();
  const board = openBoard(memory);
  const counts = { onWorker: 0, onOwnThread: 0 };
  let mayStart = availableParallelism() > 1;
  let worker: Worker | undefined;
  let jobs: Job[] = [];

  function wakeWorker(): void {
    board.wakeWorker();
    if (!mayStart) return;
    mayStart = false;
    try {
      worker = new Worker(workerFile, { workerData: memory, resourceLimits }).on('error', onFault);
      worker.unref();
    } catch (error) {
      onFault(error as Error);
    }
  }

  function finishTurn(): void {
    const batch = jobs;
    jobs = [];
    // From the last, since the worker goes from the first: the two meet in the middle.
    for (let slot = batch.length - 1; slot >= 0; slot--) {
      const job = batch[slot] as Job;
      const verdict = job.isPosted ? board.takeBack(slot) : undefined;
      job.isValid = verdict ?? ed25519.verify(job.signature, job.message, job.key);
      counts[verdict === undefined ? 'onOwnThread' : 'onWorker']++;
    }
    for (const { settle, isValid } of batch) settle(isValid);
  }

  const verify: VerifySignature = (signature, message, key) =>
    new Promise((settle) => {
      const isPosted = board.post(jobs.length, signature, message, key);
      const waiting = jobs.push({ signature, message, key, isPosted, isValid: false, settle });
      if (waiting === 1) setImmediate(finishTurn);
      if (waiting % JOBS_PER_WAKE === 0) wakeWorker();
    });

  return {
    verify,
    stats: () => ({ ...counts }),
    async close(): Promise<void> {
      mayStart = false;
      await worker?.terminate();
    },
  };
}
