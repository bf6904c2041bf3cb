import { IdclawError } from '@idclaw/error-envelope';
import type { Session, SessionStore } from '../session-store.js';

/** A session as an administrator sees it. Times are ISO 8601. */
export interface SessionSummary {
  id: string;
  roditId: string;
  ownerId: string;
  createdAt: string;
  expiresAt: string;
  lastAccessedAt: string;
  status: 'active';
}

/** The three session routes, each giving its reply. */
export interface SessionAdmin {
  list(page: { limit: number; cursor?: string }): Promise<{
    sessions: SessionSummary[];
    count: number;
    nextCursor: string | null;
    timestamp: string;
  }>;
  cleanUp(): Promise<{
    success: true;
    message: string;
    stats: {
      removedCount: number;
      activeSessions: number;
      totalSessions: number;
      cleanupResult: { removed: number };
    };
    timestamp: string;
  }>;
  /** Takes `sessionId` and an optional `reason`, unchecked. */
  revoke(
    request: Record<string, unknown>,
  ): Promise<{ message: string; sessionId: string; reason: string; timestamp: string }>;
}

const iso = (time: number) => new Date(time).toISOString();

function summarize(session: Session): SessionSummary {
  return {
    id: session.id,
    roditId: session.tokenId,
    ownerId: session.ownerId,
    createdAt: iso(session.createdAt),
    expiresAt: iso(session.expiresAt),
    lastAccessedAt: iso(session.lastAccessedAt),
    status: 'active',
  };
}

/**
 * Lists, sweeps and ends other people's sessions. Call it only for an administrator.
 *
 * @example
 * await createSessionAdmin(store.sessions).revoke({ sessionId });
 */
export function createSessionAdmin(store: SessionStore, clock = Date.now): SessionAdmin {
  return {
    async list(page) {
      const { sessions, nextCursor } = await store.list(page, clock());
      const count = sessions.length;
      return { sessions: sessions.map(summarize), count, nextCursor, timestamp: iso(clock()) };
    },

    async cleanUp() {
      const removed = await store.removeExpired(clock());
      const { active, total } = await store.count(clock());
      const counts = { removedCount: removed, activeSessions: active, totalSessions: total };
      const stats = { ...counts, cleanupResult: { removed } };
      return {
        success: true,
        message: 'Expired sessions are removed.',
        stats,
        timestamp: iso(clock()),
      };
    },

    async revoke({ sessionId, reason: given }) {
      const reason = given ?? 'Revoked by an administrator.';
      if (typeof sessionId !== 'string' || !sessionId.trim()) {
        throw new IdclawError('SESSION_ID_REQUIRED', 'Send "sessionId", a string.');
      }
      if (typeof reason !== 'string') {
        throw new IdclawError('INVALID_PARAMETER', '"reason" must be a string.');
      }
      if (!(await store.end(sessionId.trim(), clock()))) {
        throw new IdclawError('SESSION_NOT_FOUND', 'No active session has this id.');
      }
      return { message: 'The session has ended.', sessionId, reason, timestamp: iso(clock()) };
    },
  };
}
