import type { Ed25519 } from '../index.js';

/*
 * Signatures to verify are posted in shared memory, one a slot. Whichever thread first swaps a
 * slot's state from POSTED does the work, and nobody writes to a slot that the worker has TAKEN.
 */
const IDLE = 0;
const POSTED = 1;
const TAKEN = 2;
const VALID = 3;
const INVALID = 4;

export const SLOTS = 128;
const KEY_AT = 64;
const MESSAGE_AT = 96;
const SLOT_BYTES = 768;
const BELL = 2 * SLOTS;
const WORD_BYTES = 4 * (BELL + 1);

export const newBoardMemory = () => new SharedArrayBuffer(WORD_BYTES + SLOTS * SLOT_BYTES);

/** One thread's view of the shared memory. */
export function openBoard(memory: SharedArrayBuffer) {
  const words = new Int32Array(memory, 0, BELL + 1);
  const bytes = new Uint8Array(memory, WORD_BYTES);
  // libsodium cannot read shared memory, and one buffer for all jobs spares a new one for each.
  const job = new Uint8Array(SLOT_BYTES);
  const [signature, key] = [job.subarray(0, KEY_AT), job.subarray(KEY_AT, MESSAGE_AT)];

  function verifySlot(slot: number, verify: Ed25519['verify']): boolean {
    if (Atomics.compareExchange(words, slot, POSTED, TAKEN) !== POSTED) return false;
    const [at, end] = [slot * SLOT_BYTES, MESSAGE_AT + Atomics.load(words, SLOTS + slot)];
    job.set(bytes.subarray(at, at + end));
    const isValid = verify(signature, job.subarray(MESSAGE_AT, end), key);
    Atomics.store(words, slot, isValid ? VALID : INVALID);
    return true;
  }

  return {
    /** False if the job does not fit, or the worker is still busy with the slot's last one. */
    post(slot: number, signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean {
      const fits =
        signature.length === 64 && key.length === 32 && message.length <= SLOT_BYTES - MESSAGE_AT;
      if (slot >= SLOTS || !fits || Atomics.load(words, slot) === TAKEN) return false;
      const at = slot * SLOT_BYTES;
      bytes.set(signature, at);
      bytes.set(key, at + KEY_AT);
      bytes.set(message, at + MESSAGE_AT);
      Atomics.store(words, SLOTS + slot, message.length);
      Atomics.store(words, slot, POSTED);
      return true;
    },

    wakeWorker(): void {
      Atomics.add(words, BELL, 1);
      Atomics.notify(words, BELL);
    },

    /** The worker's verdict if it has one. Otherwise the job is the caller's again. */
    takeBack(slot: number): boolean | undefined {
      const state = Atomics.compareExchange(words, slot, POSTED, IDLE);
      return state === VALID || state === INVALID ? state === VALID : undefined;
    },

    /** The worker's whole life. */
    serveForever(verify: Ed25519['verify']): never {
      for (;;) {
        const bell = Atomics.load(words, BELL);
        let didWork = false;
        for (let slot = 0; slot < SLOTS; slot++) didWork = verifySlot(slot, verify) || didWork;
        if (!didWork) Atomics.wait(words, BELL, bell);
      }
    },
  };
}
