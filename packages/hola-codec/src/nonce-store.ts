export interface NonceUse {
  /** Any text of up to 512 characters. Keys that begin alike should be kept equally long. */
  key: string;
  /** The time inside the signed text. All times are Unix milliseconds. */
  signedAt: number;
  now: number;
  /** The store must remember the key until then, and may forget it afterwards. */
  keepUntil: number;
  /** For this long after its first use, the key may be used again. Default 0: never. */
  graceMs?: number;
}

/**
 * `spent`: this use counts, and is stored. `replayed`: an earlier use took it. `unprovable`: the
 * store lost its memory after `signedAt`, or up to 30 s before it, or has swept nonces of that
 * date, and so cannot tell.
 */
export type SpendOutcome = 'spent' | 'replayed' | 'unprovable';

/** Remembers what was accepted. A store that cannot answer throws `SERVICE_UNAVAILABLE`. */
export interface NonceStore {
  /** One atomic write, which is durable by the time that it resolves. */
  spend(use: NonceUse): Promise<SpendOutcome>;
  /** Only for reporting on a line that is refused anyway: it never grounds an acceptance. */
  isSpent(key: string, now: number): Promise<boolean>;
}
