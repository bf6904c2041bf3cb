/**
 * Counts requests of callers without a session. Each method counts one request and resolves to 0,
 * or counts nothing and resolves to the milliseconds until one would pass. A store that cannot
 * answer throws `SERVICE_UNAVAILABLE`.
 */
export interface AddressLimitStore {
  /** A token bucket that holds `burst` and refills at `perMinute`. */
  takeFromBucket(
    key: string,
    rate: { burst: number; perMinute: number },
    now: number,
  ): Promise<number>;
  /** At most `limit` in a window that opens with the first request. */
  takeFromWindow(
    key: string,
    window: { limit: number; windowMs: number },
    now: number,
  ): Promise<number>;
}
