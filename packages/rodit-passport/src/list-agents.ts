import { IdclawError } from '@idclaw/error-envelope';
import { currentIndex, formatCursor, markPlace, readCursor } from './list-cursor.js';
import { isTokenId, type Passport } from './passport.js';
import type { Registry } from './registry.js';

const MAX_PAGE = 100;
const MAX_READS = 10;
// Reading a little past the page steps over root tokens, and shows whether another page follows.
const LOOK_AHEAD = 10;

/**
 * A page of passports in mint order, without root tokens. A `limit` over 100 is cut to 100, and a
 * bad `limit` or `cursor` is `INVALID_PARAMETER`. A page is short only at the end or in a run of
 * over 100 root tokens: go on until `nextCursor` is `null`. A burn on the way hides no other passport.
 *
 * @example
 * const { passports, nextCursor } = await listAgents(registry, { limit: 20 });
 */
export async function listAgents(
  registry: Registry,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<{ passports: Passport[]; nextCursor: string | null }> {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new IdclawError('INVALID_PARAMETER', 'limit must be a whole number of at least 1.', {
      details: { parameter: 'limit' },
    });
  }
  const pageSize = Math.min(limit, MAX_PAGE);
  const readSize = Math.min(pageSize + LOOK_AHEAD, MAX_PAGE);
  const passports: Passport[] = [];
  const place = readCursor(cursor);
  const newest = new Map<string, Passport | undefined>(place.newest.map((id) => [id, undefined]));
  let index = await currentIndex(registry, place);

  async function pageEnd(nextId?: string) {
    const lastId = passports.at(-1)?.tokenId;
    const next =
      newest.size > 0
        ? { index, newest: [...newest.keys()] }
        : await markPlace(registry, index, lastId && nextId ? [lastId, nextId] : undefined);
    return { passports, nextCursor: formatCursor(next) };
  }

  async function finishWithNewest() {
    // Most are still at the end of the list, where one read finds them all.
    if ([...newest.values()].includes(undefined)) {
      const tail = await registry.passportsFrom(Math.max(0, index - newest.size), newest.size);
      for (const token of tail) if (newest.has(token.tokenId)) newest.set(token.tokenId, token);
    }
    for (const [id, seen] of newest) {
      const passport = seen ?? (await registry.passport(id));
      if (passport && passports.length === pageSize) return pageEnd();
      if (passport) passports.push(passport);
      newest.delete(id);
    }
    return { passports, nextCursor: null };
  }

  for (let reads = 0; reads < MAX_READS; reads++) {
    const tokens = await registry.passportsFrom(index, readSize);
    for (const token of tokens) {
      if (newest.has(token.tokenId)) newest.set(token.tokenId, token);
      else if (isTokenId(token.tokenId)) {
        if (passports.length === pageSize) return pageEnd(token.tokenId);
        passports.push(token);
      }
      index++;
    }
    if (tokens.length < readSize) return finishWithNewest();
  }
  return pageEnd();
}
