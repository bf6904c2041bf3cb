import type { SessionAdmin, SessionSummary } from '@idclaw/rodit-auth';
import type { Connection } from '../connection.js';
import { everyItem, type PageRequest, type Replied } from '../paging.js';

type ReplyOf<Name extends keyof SessionAdmin> = Promise<
  Awaited<ReturnType<SessionAdmin[Name]>> & Replied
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
}

export function adminMethods({ withBearer }: Connection): AdminMethods {
  const sessions: AdminMethods['sessions'] = (query) =>
    withBearer({ method: 'GET', path: '/api/sessions/list_all', query });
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
  };
}
