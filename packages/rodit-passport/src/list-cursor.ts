import { IdclawError } from '@idclaw/error-envelope';
import { isTokenId } from './passport.js';
import { LOCAL_CONTRACT_ID, type Registry } from './registry.js';

/** How many burns during one walk through the list it is sure to survive. */
const MOST_BURNS = 16;
const CURSOR = new RegExp(
  `^(\\d{0,15})(?:_([a-z]{12})_([a-z]{12})|((?:-[a-z]{12}){1,${MOST_BURNS}}))?$`,
);

/** A place in the list of tokens, with what it takes to go on from there after a burn. */
export interface Place {
  index: number;
  /** On the local registry a burn closes the gap, so the tokens on each side mark the place. */
  between?: [last: string, next: string];
  /** On NEAR a burn moves the newest token into the gap, so the newest are listed last, by id. */
  newest: string[];
}

export function readCursor(cursor = ''): Place {
  const match = CURSOR.exec(cursor);
  if (match) {
    const [, index, last, next, newest = ''] = match;
    return {
      index: Number(index),
      between: last && next ? [last, next] : undefined,
      newest: newest.split('-').slice(1),
    };
  }
  throw new IdclawError('INVALID_PARAMETER', 'cursor must be the nextCursor of an earlier page.', {
    details: { parameter: 'cursor' },
  });
}

export const formatCursor = ({ index, between, newest }: Place) =>
  between ? [index, ...between].join('_') : [index, ...newest].join('-');

/** Where a place has slid to. */
export async function currentIndex(registry: Registry, { index, between }: Place): Promise<number> {
  if (!between) return index;
  const from = Math.max(0, index - 1 - MOST_BURNS);
  const ids = (await registry.passportsFrom(from, index - from + 1)).map(({ tokenId }) => tokenId);
  const [last, next] = between;
  if (ids.includes(next)) return from + ids.indexOf(next);
  // With both marks burnt it goes back, since a repeat does less harm than a gap.
  return from + ids.indexOf(last) + 1;
}

/** The place at `index`, when a page has ended there. */
export async function markPlace(
  registry: Registry,
  index: number,
  between?: Place['between'],
): Promise<Place> {
  if (registry.contractId === LOCAL_CONTRACT_ID) return { index, between, newest: [] };
  if (!registry.totalSupply) return { index, newest: [] };
  const from = Math.max(index, (await registry.totalSupply()) - MOST_BURNS);
  const newest = await registry.passportsFrom(from, MOST_BURNS);
  return { index, newest: newest.map(({ tokenId }) => tokenId).filter(isTokenId) };
}
