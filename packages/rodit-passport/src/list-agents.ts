import { IdclawError } from '@idclaw/error-envelope';
import { isTokenId, type Passport } from './passport.js';
import type { Registry } from './registry.js';

const MAX_PAGE = 100;
const MAX_READS = 10;
// Reading a little past the page steps over root tokens, and shows whether another page follows.
const LOOK_AHEAD = 10;

function indexOf(cursor = ''): number {
  if (/^\d{0,15}$/.test(cursor)) return Number(cursor);
  throw new IdclawError('INVALID_PARAMETER', 'cursor must be the nextCursor of an earlier page.', {
    details: { parameter: 'cursor' },
  });
}

/**
 * A page of passports in mint order, without root tokens. A `limit` over 100 is cut to 100, and a
 * bad `limit` or `cursor` is `INVALID_PARAMETER`. A page takes at most ten reads, so it is short
 * only at the end or in a run of over 100 root tokens: go on until `nextCursor` is `null`.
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
  let index = indexOf(cursor);

  for (let reads = 0; reads < MAX_READS; reads++) {
    const tokens = await registry.passportsFrom(index, readSize);
    for (const token of tokens) {
      if (isTokenId(token.tokenId)) {
        if (passports.length === pageSize) return { passports, nextCursor: String(index) };
        passports.push(token);
      }
      index++;
    }
    if (tokens.length < readSize) return { passports, nextCursor: null };
  }
  return { passports, nextCursor: String(index) };
}
