/** A line that waits for its recipient. Both ids are 12 lower-case letters. */
export interface Drop {
  recipient: string;
  signer: string;
  line: string;
  /** Unix milliseconds. From then on the slot is empty. */
  expiresAt: number;
}

export interface DropWrite {
  now: number;
  /** The most slots that one signer may fill. Replacing a line needs no free one. */
  maxPerSigner: number;
  /** Leaves a line that is in the slot already. */
  onlyIfEmpty?: boolean;
}

/**
 * One slot for each recipient and signer. Each method is one atomic step, and throws
 * `SERVICE_UNAVAILABLE` when it cannot answer.
 */
export interface DropStore {
  /** False if the signer has no free slot. */
  put(drop: Drop, write: DropWrite): Promise<boolean>;
  /** Reads and deletes that signer's line, or without a signer the one that was put last. */
  take(slot: { recipient: string; signer?: string }, now: number): Promise<Drop | null>;
}
