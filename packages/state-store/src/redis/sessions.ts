import type { Quota, Session, SessionStore } from '@idclaw/rodit-auth';
import { settledClock } from '../rules/clock.js';
import {
  checkSession,
  pageOf,
  positionAfter,
  sortKey,
  tokenIdOf,
  useOf,
} from '../rules/session.js';
import { quotaKey } from '../rules/window.js';
import { QUOTA_KIND } from './quotas.js';
import { COUNT, END, OPEN, PAGE, SESSION_KEYS, SWEEP, TAKE, USE } from './session-scripts.js';
import { SHARD_COUNT, type Shards, shardOf } from './shards.js';

const MAX_READ = 500;

function recordOf(session: Session): string {
  const { id, tokenId, ownerId, publicKey, createdAt, expiresAt, lastAccessedAt } = session;
  const fixed = JSON.stringify({ id, tokenId, ownerId, publicKey, createdAt, expiresAt });
  return `${lastAccessedAt} ${expiresAt} ${sortKey(session)} ${fixed}`;
}

function sessionIn(record: string): Session {
  const session: Session = JSON.parse(record.slice(record.indexOf('{')));
  session.lastAccessedAt = Number.parseInt(record, 10);
  return session;
}

function quotaCall(tokenId: string, id: string, quotas: readonly Quota[], now: number) {
  const keys = [...SESSION_KEYS, ...quotas.map((one) => QUOTA_KIND + quotaKey(tokenId, one))];
  const args = [id, now, ...quotas.flatMap(({ limit, windowMs }) => [limit, windowMs])];
  return { keys, args };
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

export function redisSessions(shards: Shards): SessionStore {
  const settled = settledClock();
  return {
    async open(session, maxPerPassport) {
      checkSession(session);
      const { tokenId, createdAt, expiresAt } = session;
      const record = recordOf(session);
      const args = [
        tokenId,
        sortKey(session),
        record,
        settled(createdAt),
        expiresAt,
        maxPerPassport,
      ];
      await shards.run(OPEN, shardOf(tokenId), SESSION_KEYS, args);
    },
    async use(id, quotas, now) {
      const tokenId = tokenIdOf(id);
      if (!tokenId) return { status: 'ended' };
      const { keys, args } = quotaCall(tokenId, id, quotas, now);
      const reply = await shards.run<[] | [string, number]>(USE, shardOf(tokenId), keys, args);
      return reply.length === 0 ? { status: 'ended' } : useOf(sessionIn(reply[0]), reply[1]);
    },
    takeQuotas(tokenId, quotas, now) {
      const { keys, args } = quotaCall(tokenId, '', quotas, now);
      return shards.run<number>(TAKE, shardOf(tokenId), keys, args);
    },
    async end(id, now) {
      const tokenId = tokenIdOf(id);
      if (!tokenId) return false;
      return (await shards.run(END, shardOf(tokenId), SESSION_KEYS, [id, now])) === 1;
    },
    async list({ limit, cursor }, now) {
      const position = positionAfter(cursor);
      const found: Session[] = [];
      const most = Math.min(limit + 100, MAX_READ);
      let shard = position ? shardOf(position.tokenId) : 0;
      let after = position ? sortKey(position) : '';
      while (shard < SHARD_COUNT && found.length <= limit) {
        const records = await shards.run<string[]>(PAGE, shard, SESSION_KEYS, [after, most]);
        // A record is missing only if Redis evicted its hash.
        const page = records.filter(Boolean).map(sessionIn);
        found.push(...page.filter(({ expiresAt }) => now < expiresAt));
        const last = records.length === most ? page.at(-1) : undefined;
        after = last ? sortKey(last) : '';
        if (!last) shard++;
      }
      return pageOf(found, limit);
    },
    async count(now) {
      const counts = await shards.runOnAll<[number, number]>(COUNT, SESSION_KEYS, [now]);
      return {
        active: sum(counts.map(([active]) => active)),
        total: sum(counts.map(([, total]) => total)),
      };
    },
    async removeExpired(now) {
      for (let total = 0; ; ) {
        const removed = sum(await shards.runOnAll<number>(SWEEP, SESSION_KEYS, [now]));
        if (removed === 0) return total;
        total += removed;
      }
    },
  };
}
