import type { Signer } from '@idclaw/near-keys';
import {
  ADMIN_ROUTES,
  formatDn,
  formatRoutes,
  type Passport,
  parseRoutes,
  SESSION_ROUTES,
  signAsIssuer,
  termsOf,
} from '@idclaw/rodit-passport';
import type { StoredToken } from '../ledger/tokens.js';

const ALL_ROUTES = [...SESSION_ROUTES, ...ADMIN_ROUTES];
const NO_BOUND = '1970-01-01';

const PROFILES = {
  root: { name: 'Issuer', creature: 'Root of the local registry', routes: [] },
  server: { name: 'Server', creature: 'idclaw server', routes: ALL_ROUTES },
  admin: { name: 'Admin', creature: 'Administrator', routes: ALL_ROUTES },
  scout: { name: 'Scout', creature: 'Example agent', routes: SESSION_ROUTES },
  scribe: { name: 'Scribe', creature: 'Example agent', routes: SESSION_ROUTES },
};

export type Role = keyof typeof PROFILES;

const dnOf = (role: Role) =>
  formatDn({ nameNotSharedWithFamily: PROFILES[role].name, creature: PROFILES[role].creature });

const SERVER_DN = dnOf('server');

/**
 * Tells whether a local registry issued a passport to its server, now or under a former key. A
 * customer can choose the same name, but is never sold an admin route.
 *
 * @example
 * createAuth({ registry, credentials, store, isServerPassport });
 */
export function isServerPassport({ metadata }: Passport): boolean {
  if (metadata.userselected_dn !== SERVER_DN) return false;
  const routes = parseRoutes(metadata.permissioned_routes);
  return ADMIN_ROUTES.some((route) => routes?.has(route));
}

export interface Issuer {
  signer: Signer;
  rootTokenId: string;
  publicUrl: string;
}

/** Signs one of the tokens that the registry issues itself, with no end date and no quota. */
export async function signOwnToken(
  { signer, rootTokenId, publicUrl }: Issuer,
  role: Role,
  { tokenId, accountId }: { tokenId: string; accountId: string },
): Promise<StoredToken> {
  const fields = {
    openapijson_url: `${publicUrl.replace(/\/$/, '')}/openapi.json`,
    not_after: NO_BOUND,
    not_before: NO_BOUND,
    max_requests: '0',
    maxrq_window: '0',
    webhook_url: '',
    webhook_cidr: '0.0.0.0/0',
    userselected_dn: dnOf(role),
    allowed_cidr: '0.0.0.0/0',
    allowed_iso3166list: '{"allow":["WLD"]}',
    jwt_duration: '3600',
    permissioned_routes: formatRoutes(PROFILES[role].routes),
    subjectuniqueidentifier_url: publicUrl,
    serviceprovider_id: rootTokenId,
  };
  const serviceprovider_signature = await signAsIssuer(termsOf(tokenId, fields), signer);
  return {
    token_id: tokenId,
    owner_id: accountId,
    metadata: { ...fields, serviceprovider_signature },
  };
}
