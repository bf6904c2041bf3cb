/** Entries belong to a passport and its owner together, so a transfer leaves them behind. */
export interface DelegationScope {
  tokenId: string;
  ownerId: string;
}

/** What is known about one upper-cased delegate id. To the store, `value` is opaque text. */
export interface StoredDelegation {
  delegateId: string;
  value: string;
}

export interface DelegationWrite extends StoredDelegation {
  /** The value that was read, or `null` if there was none. */
  expected: string | null;
  /** A new id is refused once the scope has this many. An existing one never is. */
  maxEntries: number;
  /**
   * Part of a revocation, which a bound on the whole store must not turn into an error. Such a
   * store may answer `full`, unless `maxEntries` is `Number.MAX_SAFE_INTEGER`.
   */
  isRevocation?: boolean;
}

/** Keeps delegations permanently. A store that cannot answer throws `SERVICE_UNAVAILABLE`. */
export interface DelegationStore {
  /** `lostAt` is when the store was last found to have lost its memory, in Unix milliseconds. */
  read(
    scope: DelegationScope,
    delegateId: string,
  ): Promise<{ value: string | null; lostAt: number | null }>;
  /** An atomic compare-and-set, which is durable by the time that it resolves. */
  write(scope: DelegationScope, write: DelegationWrite): Promise<'written' | 'conflict' | 'full'>;
  /** Entries in the order of their ids' UTF-8 bytes, from the first one past `after`. */
  list(
    scope: DelegationScope,
    page: { limit: number; after?: string },
  ): Promise<{ entries: StoredDelegation[]; lostAt: number | null }>;
}
