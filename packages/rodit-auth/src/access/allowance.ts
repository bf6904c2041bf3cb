import { IdclawError } from '@idclaw/error-envelope';
import { isAdminRoute, type Passport, parseRoutes } from '@idclaw/rodit-passport';
import type { Quota } from '../session-store.js';
import type { Claims } from '../token/claims.js';
import { type AddressTest, allowedAddresses } from './address-ranges.js';

/** What is asked for, and from where. */
export interface Access {
  /** The path as passports list it, such as `/api/identity/token/{tokenId}/full`. */
  route: string;
  /** Without it, a passport that has an `allowed_cidr` is refused. */
  address?: string;
  /** Whether the passport must list `route`. Admin routes always must. */
  mustBeListed?: boolean;
  /** Called when a live session within its limits has to wait for the registry. It must not throw. */
  onWait?: () => void;
  /** Counts against no quota, for requests that must never be refused. */
  unmetered?: boolean;
  /** Hears whose session it is, even if the request is then refused. */
  onSession?: (tokenId: string) => void;
}

/** What a passport allows, parsed once for each JWT. */
export interface Allowance {
  /** The passport's limits as they were written when the JWT was made. */
  limits: { maxRequests: string; window: string };
  addresses: AddressTest | null;
  listed: ReadonlySet<string>;
  overall: readonly Quota[];
  byRoute: ReadonlyMap<string, readonly Quota[]>;
}

// Routers forgive case and spare slashes, so a quota must too.
const quotaName = (route: string) => `/${route.toLowerCase().split('/').filter(Boolean).join('/')}`;

type Terms = `rodit_${'maxrequests' | 'maxrqwindow' | 'permissionedroutes' | 'allowedcidr'}`;

export function allowanceOf(claims: Pick<Claims, Terms>): Allowance {
  const [limit, seconds] = [Number(claims.rodit_maxrequests), Number(claims.rodit_maxrqwindow)];
  const overall =
    limit > 0 && seconds > 0 ? [{ name: 'all', limit, windowMs: seconds * 1000 }] : [];
  const routes = parseRoutes(claims.rodit_permissionedroutes) ?? new Map<string, number>();
  const byRoute = new Map<string, Quota[]>();
  for (const [route, perMinute] of routes) {
    const quota = { name: quotaName(route), limit: perMinute, windowMs: 60_000 };
    if (perMinute > 0) byRoute.set(quota.name, [...overall, quota]);
  }
  const addresses = allowedAddresses(claims.rodit_allowedcidr);
  const limits = { maxRequests: claims.rodit_maxrequests, window: claims.rodit_maxrqwindow };
  return { limits, addresses, listed: new Set(routes.keys()), overall, byRoute };
}

/** False once a renewal has changed the limits that a JWT carries. */
export const hasLimitsOf = ({ limits }: Allowance, { metadata }: Passport) =>
  limits.maxRequests === metadata.max_requests && limits.window === metadata.maxrq_window;

export function quotasFor({ overall, byRoute }: Allowance, access: Access): readonly Quota[] {
  if (access.unmetered) return [];
  return (byRoute.size > 0 && byRoute.get(quotaName(access.route))) || overall;
}

export function addressDenial(allowed: AddressTest | null, address = ''): IdclawError | undefined {
  if (!allowed || allowed(address)) return undefined;
  const message = "This address is outside the passport's allowed_cidr.";
  return new IdclawError('ADDRESS_NOT_ALLOWED', message, { details: { address } });
}

export function denialOf(
  { addresses, listed }: Allowance,
  access: Access,
): IdclawError | undefined {
  const { route, address, mustBeListed } = access;
  const denial = addressDenial(addresses, address);
  if (denial || listed.has(route) || !(mustBeListed || isAdminRoute(route))) return denial;
  const message = "The passport's permissioned_routes do not list this route.";
  return new IdclawError('PERMISSION_DENIED', message, { details: { route } });
}
