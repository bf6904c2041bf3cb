import type { SessionAdmin, SessionSummary, Suspension, SuspensionAdmin } from '@idclaw/rodit-auth';
import type { Connection } from '../connection.js';
import { everyItem, type PageRequest, type Replied } from '../paging.js';
import { segment } from '../transport.js';

type ReplyOf<Name extends keyof SessionAdmin> = Promise<
  Awaited<ReturnType<SessionAdmin[Name]>> & Replied
>;

type SuspensionReply<Name extends keyof SuspensionAdmin> = Promise<
  Awaited<ReturnType<SuspensionAdmin[Name]>> & Replied
>;

/** The counters of the instance that answered. `sessions` are those of all instances. */
export interface Metrics extends Replied {
  requests: { total: number; errors: number; perMinute: number };
  sessions: { active: number; total: number };
  endpointMetrics?: Record<
    string,
    { count: number; errors: number; meanMs: number; maxMs: number }
  >;
  timestamp: string;
}

/** Each needs its route in the passport's `permissioned_routes`. */
export interface AdminMethods {
  metrics(): Promise<Metrics>;
  systemMetrics(): Promise<{ metrics: Record<string, unknown>; timestamp: number } & Replied>;
  debugMetrics(): Promise<{ debug: Record<string, unknown> } & Replied>;
  resetMetrics(): Promise<{ message: string; timestamp: number } & Replied>;
  sessions(page?: PageRequest): ReplyOf<'list'>;
  allSessions(from?: PageRequest): AsyncIterable<SessionSummary>;
  cleanUpSessions(): ReplyOf<'cleanUp'>;
  revokeSession(sessionId: string, reason?: string): ReplyOf<'revoke'>;
  /** This and the next three need the route `/api/sessions/revoke`. */
  suspend(tokenId: string, reason?: string): SuspensionReply<'suspend'>;
  resume(tokenId: string): SuspensionReply<'resume'>;
  suspensions(page?: PageRequest): SuspensionReply<'list'>;
  allSuspensions(from?: PageRequest): AsyncIterable<Suspension>;
}

export function adminMethods({ withBearer }: Connection): AdminMethods {
  const sessions: AdminMethods['sessions'] = (query) =>
    withBearer({ method: 'GET', path: '/api/sessions/list_all', query });
  const suspensions: AdminMethods['suspensions'] = (query) =>
    withBearer({ method: 'GET', path: '/api/suspensions', query });
  const suspensionOf = (tokenId: string) => `/api/suspensions/${segment(tokenId)}`;
  return {
    metrics: () => withBearer({ method: 'GET', path: '/api/metrics' }),
    systemMetrics: () => withBearer({ method: 'GET', path: '/api/metrics/system' }),
    debugMetrics: () => withBearer({ method: 'GET', path: '/api/metrics/debug' }),
    resetMetrics: () => withBearer({ method: 'POST', path: '/api/metrics/reset' }),
    sessions,
    allSessions: (from) => everyItem(sessions, (page) => page.sessions, from),
    cleanUpSessions: () => withBearer({ method: 'POST', path: '/api/sessions/cleanup' }),
    revokeSession: (sessionId, reason) =>
      withBearer({ method: 'POST', path: '/api/sessions/revoke', body: { sessionId, reason } }),
    suspend: async (tokenId, reason) =>
      withBearer({ method: 'PUT', path: suspensionOf(tokenId), body: { reason } }),
    resume: async (tokenId) => withBearer({ method: 'DELETE', path: suspensionOf(tokenId) }),
    suspensions,
    allSuspensions: (from) => everyItem(suspensions, (page) => page.suspensions, from),
  };
}
