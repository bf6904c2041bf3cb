/** One login. Times are Unix milliseconds. */
export interface Session {
  /** `sess_<tokenId>_<ULID>`, so that the id alone tells a store where to look. */
  id: string;
  tokenId: string;
  /** Who owned the passport at login. */
  ownerId: string;
  /** The key that logged in, in hex. */
  publicKey: string;
  createdAt: number;
  /** The first moment at which the session no longer holds. */
  expiresAt: number;
  /** May lag by up to a minute, which saves a write on most requests. */
  lastAccessedAt: number;
}

/** At most `limit` requests in a window that opens with the first of them. */
export interface Quota {
  /** Tells a passport's quotas apart. Each is shared by all of its sessions. */
  name: string;
  limit: number;
  windowMs: number;
}

export type SessionUse =
  | { status: 'ended' }
  | { status: 'active'; session: Session }
  | { status: 'over-quota'; session: Session; retryAfterMs: number };

/** Keeps sessions and quotas. A store that cannot answer throws `SERVICE_UNAVAILABLE`. */
export interface SessionStore {
  /** Adds a session, and atomically ends the passport's oldest ones beyond `maxPerPassport`. */
  open(session: Session, maxPerPassport: number): Promise<void>;
  /**
   * In one atomic step: finds the session, notes the access, and counts a request against every
   * quota, or against none if one of them is used up. An ended session counts nothing.
   */
  use(id: string, quotas: readonly Quota[], now: number): Promise<SessionUse>;
  /**
   * Counts a request that has no session, as `use` would. Gives 0, or the milliseconds to wait.
   * Without it, a subagent of a passport that has a quota cannot prove who it is.
   */
  takeQuotas?(tokenId: string, quotas: readonly Quota[], now: number): Promise<number>;
  /** False if no such session was active. `id` may be any text. */
  end(id: string, now: number): Promise<boolean>;
  /**
   * A page of active sessions. `cursor` is an earlier `nextCursor`; other text is
   * `INVALID_PARAMETER`.
   */
  list(
    page: { limit: number; cursor?: string },
    now: number,
  ): Promise<{ sessions: Session[]; nextCursor: string | null }>;
  /** `total` includes expired sessions that are not yet swept. */
  count(now: number): Promise<{ active: number; total: number }>;
  /** Removes expired sessions, and tells how many. */
  removeExpired(now: number): Promise<number>;
}
