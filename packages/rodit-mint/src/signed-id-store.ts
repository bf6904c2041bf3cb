/** Remembers the terms on which each id was signed, permanently. */
export interface SignedIdStore {
  /**
   * Atomically ties an id to a fingerprint of its terms. True if the id was free or is tied to the
   * same fingerprint. A store that cannot answer throws `SERVICE_UNAVAILABLE`.
   */
  tie(tokenId: string, fingerprint: string): Promise<boolean>;
}
