import type { Session, SessionStore } from '@idclaw/rodit-auth';
import {
  ACCESS_LAG_MS,
  checkSession,
  isUsable,
  pageOf,
  positionAfter,
  sortKey,
  useOf,
} from '../rules/session.js';
import { keepFuller, takeQuotas, type Window } from '../rules/window.js';
import type { Marks, Transfer } from '../state-store.js';
import { expiringMap } from './expiring-map.js';

const isOver = (session: Session, now: number) => now >= session.expiresAt;
const byAge = (one: Session, other: Session) =>
  one.createdAt - other.createdAt || (one.id < other.id ? -1 : 1);

export function memorySessions(max: number, marks: Marks) {
  const byPassport = new Map<string, Set<Session>>();
  const sessions = expiringMap('sessions', max, isOver, remove);
  const windows = expiringMap<Window>('quotas', max * 4, ({ endsAt }, now) => now >= endsAt);

  function remove(session: Session) {
    sessions.entries.delete(session.id);
    const siblings = byPassport.get(session.tokenId);
    siblings?.delete(session);
    if (siblings?.size === 0) byPassport.delete(session.tokenId);
  }

  const active = (now: number) => [...sessions.entries.values()].filter((one) => !isOver(one, now));

  const store: SessionStore = {
    async open(given, maxPerPassport) {
      checkSession(given);
      const session = { ...given };
      const same = sessions.get(session.id);
      if (same) remove(same);
      const others = [...(byPassport.get(session.tokenId) ?? [])];
      const excess = others.length + 1 - maxPerPassport;
      if (excess > 0) others.sort(byAge).slice(0, excess).forEach(remove);
      sessions.set(session.id, session, session.createdAt);
      byPassport.set(session.tokenId, (byPassport.get(session.tokenId) ?? new Set()).add(session));
    },
    async use(id, quotas, now) {
      const session = sessions.get(id);
      if (!session || !isUsable(session, now)) return { status: 'ended' };
      if (now - session.lastAccessedAt >= ACCESS_LAG_MS) session.lastAccessedAt = now;
      return useOf({ ...session }, takeQuotas(windows, session.tokenId, quotas, now));
    },
    takeQuotas: async (tokenId, quotas, now) => takeQuotas(windows, tokenId, quotas, now),
    async end(id, now) {
      const session = sessions.get(id);
      if (!session) return false;
      // Even one that seems to have expired, since the clock may be ahead.
      remove(session);
      marks.endedUpTo = Math.max(marks.endedUpTo, session.createdAt);
      return !isOver(session, now);
    },
    async list({ limit, cursor }, now) {
      const position = positionAfter(cursor);
      const after = position ? sortKey(position) : '';
      const found = active(now)
        .map((session) => ({ key: sortKey(session), session }))
        .filter(({ key }) => key > after)
        .sort((one, other) => (one.key < other.key ? -1 : 1))
        .slice(0, limit + 1)
        .map(({ session }) => ({ ...session }));
      return pageOf(found, limit);
    },
    count: async (now) => ({ active: active(now).length, total: sessions.entries.size }),
    removeExpired: async (now) => sessions.sweep(now),
  };
  const transfer: Pick<Transfer, 'quotas' | 'addQuotas'> = {
    *quotas(now) {
      for (const [key, window] of windows.entries)
        if (now < window.endsAt) yield { key, ...window };
    },
    addQuotas: async (records, now) => keepFuller(windows, records, now),
  };
  return { store, transfer };
}
