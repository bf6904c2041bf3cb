import { addressRanges } from '@idclaw/rodit-auth';
import { ADMIN_ROUTES, LOCAL_CONTRACT_ID, SESSION_ROUTES } from '@idclaw/rodit-passport';
import { checkWish, priceRequestOf, type Wish } from '../buying/wish.js';
import { pricePassport } from '../pricing.js';

const NO_END = '1970-01-01';
const MAX_ROUTES_LENGTH = 16_384;
const MAX_RANGES_LENGTH = 2048;
const ROUTE = /^(\/[!-<>-~]*)(?:=(\d{1,9}))?$/;

/** How long a passport lasts, and how much it may ask. */
export interface Allowances extends Pick<Wish, 'tier'> {
  /** As in a `Wish`, or `'never'`. */
  expires?: string | number;
  limits?: Wish['limits'] | 'none';
}

/** A passport on terms that no seller grants. What is left out is as for a bought one. */
export interface OwnTerms extends Omit<Wish, keyof Allowances>, Allowances {
  /** Lists every admin route. */
  isAdmin?: boolean;
  /** Listed besides the usual ones. `/api/metrics=60` allows 60 requests a minute. */
  routes?: readonly string[];
  /** The addresses and CIDR ranges from which it may call. Default: all. */
  allowedCidrs?: readonly string[];
}

function asWish<Given extends Allowances>({ expires, limits, ...rest }: Given) {
  if (rest.tier && limits) throw new TypeError('A tier sets the limits: give a tier or limits.');
  return {
    ...rest,
    expires: expires === 'never' ? undefined : expires,
    limits: limits === 'none' ? undefined : limits,
  };
}

export function allowanceFields(given: Allowances) {
  const wish = { ...asWish(given), dn: {} };
  checkWish(wish);
  const { fee: _, ...fields } = pricePassport(priceRequestOf(wish, Date.now(), LOCAL_CONTRACT_ID));
  return {
    ...fields,
    ...(given.expires === 'never' && { not_after: NO_END }),
    ...(given.limits === 'none' && { max_requests: '0', maxrq_window: '0' }),
  };
}

function routesField({ isAdmin, routes = [] }: OwnTerms): string {
  const listed = [...SESSION_ROUTES, ...(isAdmin ? ADMIN_ROUTES : []), ...routes].map((text) => {
    const [, path, perMinute = 0] = ROUTE.exec(text.trim()) ?? [];
    if (path) return [path, `+${Number(perMinute)}`];
    throw new TypeError('A route is a path such as /api/metrics, or /api/metrics=60 with a limit.');
  });
  const text = JSON.stringify({ entities: { name: 'api', methods: Object.fromEntries(listed) } });
  if (text.length <= MAX_ROUTES_LENGTH) return text;
  throw new TypeError(`The routes take more than ${MAX_ROUTES_LENGTH} characters.`);
}

function rangesField({ allowedCidrs }: OwnTerms) {
  if (!allowedCidrs) return {};
  const ranges = allowedCidrs.flatMap((text) => text.trim().split(/[\s,]+/));
  const allowed_cidr = ranges.join(',');
  if (allowed_cidr.length > MAX_RANGES_LENGTH) {
    throw new TypeError(`The address ranges take more than ${MAX_RANGES_LENGTH} characters.`);
  }
  // An empty list would mean "from anywhere".
  addressRanges(ranges.length > 0 ? ranges : ['']);
  return { allowed_cidr };
}

export const signedFieldsOf = (terms: OwnTerms) => ({
  ...allowanceFields(terms),
  ...rangesField(terms),
  permissioned_routes: routesField(terms),
});

/**
 * Makes every check that needs no registry. It throws as `checkWish` does.
 *
 * @example
 * checkOwnTerms({ dn: { nameNotSharedWithFamily: 'Ada' }, expires: 'never', isAdmin: true });
 */
export function checkOwnTerms(terms: OwnTerms): void {
  checkWish(asWish(terms));
  signedFieldsOf(terms);
}
