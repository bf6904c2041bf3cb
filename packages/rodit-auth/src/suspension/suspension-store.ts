import type { SuspensionCheck } from '@idclaw/rodit-passport';

export interface Suspension {
  tokenId: string;
  /** In ISO 8601. */
  suspendedAt: string;
  /** The administrator's passport. */
  suspendedBy: string;
  /** The administrator's note, which only administrators see. */
  reason: string | null;
}

/** Keeps suspensions. A change is on disk, and in force on every instance, when it resolves. */
export interface SuspensionStore extends SuspensionCheck {
  /** A passport that is suspended already keeps its first suspension. */
  suspend(
    request: Omit<Suspension, 'suspendedAt'>,
  ): Promise<{ suspension: Suspension; changed: boolean }>;
  /** False if the passport was not suspended. */
  resume(tokenId: string): Promise<boolean>;
  /** In the order of their ids. `lostAt` is when the store last lost data, in Unix milliseconds. */
  list(): Promise<{ suspensions: Suspension[]; lostAt: number | null }>;
}
