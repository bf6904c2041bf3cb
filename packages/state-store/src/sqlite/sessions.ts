import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Session, SessionStore } from '@idclaw/rodit-auth';
import { recentMap } from '../memory/recent-map.js';
import {
  ACCESS_LAG_MS,
  checkSession,
  isUsable,
  pageOf,
  positionAfter,
  tokenIdOf,
  useOf,
} from '../rules/session.js';
import { takeQuotas, type Windows } from '../rules/window.js';
import type { BatchingDatabase } from './batches.js';
import { raiseMark } from './marks.js';
import { writeBehind } from './write-behind.js';

const MAX_CACHED = 100_000;
const SWEEP_STEP = 100;

const SELECT = `
  SELECT json_object('id', id, 'tokenId', token_id, 'ownerId', owner_id, 'publicKey', public_key,
    'createdAt', created_at, 'expiresAt', expires_at, 'lastAccessedAt', last_accessed_at) AS item
  FROM sessions`;
const PAGE = `${SELECT} INDEXED BY sessions_by_passport
  WHERE (token_id, created_at, id) > (?, ?, ?) AND expires_at > ?
  ORDER BY token_id, created_at, id LIMIT ?`;
const OLDEST = `
  SELECT json_quote(id) AS item FROM sessions WHERE token_id = ? AND id <> ?
  ORDER BY created_at DESC, id DESC LIMIT -1 OFFSET ?`;
const EXPIRED = `SELECT json_quote(id) AS item FROM sessions WHERE expires_at <= ? LIMIT ${SWEEP_STEP}`;
const COUNT =
  'SELECT count(*), (SELECT count(*) FROM sessions WHERE expires_at <= ?) FROM sessions';

/** The cache is sound because one process, the holder of the folder's lock, serves the sessions. */
export function sqliteSessions(
  database: BatchingDatabase,
  quotas: Windows,
  noteTime: (now: number) => void,
) {
  const cached = recentMap<Session>(MAX_CACHED);
  const accesses = writeBehind<number>(database, (id, at) =>
    database.run('UPDATE sessions SET last_accessed_at = ? WHERE id = ?', at, id),
  );
  const withLastAccess = (session: Session): Session => ({
    ...session,
    lastAccessedAt: accesses.get(session.id) ?? session.lastAccessedAt,
  });

  function load(id: string): Session | undefined {
    if (!tokenIdOf(id)) return undefined;
    const [session] = database.json<Session>(`${SELECT} WHERE id = ?`, id).map(withLastAccess);
    if (session) cached.set(session.id, session);
    return session;
  }

  function find(id: string): Session | undefined {
    // A session that is being opened may replace a cached one, or push it out.
    database.flush();
    return cached.get(id) ?? load(id);
  }

  function remove(id: string) {
    cached.delete(id);
    database.run('DELETE FROM sessions WHERE id = ?', id);
  }

  /** Removes a few expired sessions, and tells how many. */
  function sweep(now: number): number {
    const ids = database.json<string>(EXPIRED, now);
    if (ids.length > 0) database.write(() => ids.forEach(remove));
    return ids.length;
  }

  const store: SessionStore = {
    async open(session, maxPerPassport) {
      checkSession(session);
      const { id, tokenId, ownerId, publicKey, createdAt, expiresAt, lastAccessedAt } = session;
      const values = [id, tokenId, ownerId, publicKey, createdAt, expiresAt, lastAccessedAt];
      noteTime(createdAt);
      await database.writeSoon(() => {
        cached.delete(id);
        database.run('INSERT OR REPLACE INTO sessions VALUES (?, ?, ?, ?, ?, ?, ?)', ...values);
        database.json<string>(OLDEST, tokenId, id, maxPerPassport - 1).forEach(remove);
      });
    },
    async use(id, limits, now) {
      noteTime(now);
      const session = find(id);
      if (!session || !isUsable(session, now)) return { status: 'ended' };
      if (now - session.lastAccessedAt >= ACCESS_LAG_MS) {
        session.lastAccessedAt = Math.floor(now);
        accesses.set(session.id, session.lastAccessedAt);
      }
      return useOf({ ...session }, takeQuotas(quotas, session.tokenId, limits, now));
    },
    takeQuotas: async (tokenId, limits, now) => takeQuotas(quotas, tokenId, limits, now),
    async end(id, now) {
      // Even one that seems to have expired, since the clock may be ahead.
      const session = find(id);
      if (!session) return false;
      database.write(() => {
        remove(id);
        raiseMark(database, 'endedUpTo', session.createdAt);
      });
      return now < session.expiresAt;
    },
    async list({ limit, cursor }, now) {
      const { tokenId = '', createdAt = 0, id = '' } = positionAfter(cursor) ?? {};
      const found = database.json<Session>(PAGE, tokenId, createdAt, id, now, limit + 1);
      return pageOf(found.map(withLastAccess), limit);
    },
    async count(now) {
      const [total, expired] = database.row<[number, number]>(COUNT, now) ?? [0, 0];
      return { active: total - expired, total };
    },
    async removeExpired(now) {
      let total = 0;
      for (let removed = sweep(now); removed > 0; removed = sweep(now)) {
        total += removed;
        await nextTurn();
      }
      return total;
    },
  };
  return { store, accesses, sweep, forget: () => cached.clear() };
}
