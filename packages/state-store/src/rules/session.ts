import { IdclawError } from '@idclaw/error-envelope';
import type { Session, SessionUse } from '@idclaw/rodit-auth';
import { MAX_SKEW_MS } from './clock.js';

/** A session's place in every listing. */
export type Position = Pick<Session, 'tokenId' | 'createdAt' | 'id'>;

export const ACCESS_LAG_MS = 60_000;
export const MAX_LEAD_MS = 5 * MAX_SKEW_MS;
const SESSION_ID = /^sess_([A-Za-z0-9]{1,64})_[A-Za-z0-9]{1,64}$/;
const CURSOR = /^(\d{1,16})_(.+)$/;

/** Undefined for text that is no session id. */
export const tokenIdOf = (id: string) => SESSION_ID.exec(id)?.[1];

export function checkSession({ id, tokenId, createdAt, expiresAt, lastAccessedAt }: Session): void {
  if (tokenIdOf(id) !== tokenId) throw new TypeError('A session id is sess_<tokenId>_<ULID>.');
  const isTime = (time: number) => Number.isSafeInteger(time) && time >= 0;
  if (![createdAt, expiresAt, lastAccessedAt].every(isTime)) {
    throw new TypeError('The times of a session must be whole Unix milliseconds.');
  }
}

/** One that a clock opened while it was ahead would outlive its length, so it does not count. */
export const isUsable = ({ createdAt, expiresAt }: Session, now: number) =>
  now < expiresAt && createdAt <= now + MAX_LEAD_MS;

/** Text that sorts by passport, and within one from the oldest session to the newest. */
export const sortKey = ({ tokenId, createdAt, id }: Position) =>
  `${tokenId}:${String(createdAt).padStart(16, '0')}:${id}`;

export function positionAfter(cursor: string | undefined): Position | undefined {
  if (cursor === undefined) return undefined;
  const [, createdAt, id = ''] = CURSOR.exec(cursor) ?? [];
  const tokenId = tokenIdOf(id);
  if (tokenId) return { tokenId, createdAt: Number(createdAt), id };
  throw new IdclawError('INVALID_PARAMETER', 'The cursor must be the nextCursor of a page.', {
    details: { parameter: 'cursor' },
  });
}

/** `found` holds more than `limit` sessions if there is a further page. */
export function pageOf(found: Session[], limit: number) {
  const sessions = found.slice(0, limit);
  const last = found.length > limit ? sessions.at(-1) : undefined;
  return { sessions, nextCursor: last ? `${last.createdAt}_${last.id}` : null };
}

export const useOf = (session: Session, retryAfterMs: number): SessionUse =>
  retryAfterMs > 0
    ? { status: 'over-quota', session, retryAfterMs }
    : { status: 'active', session };
