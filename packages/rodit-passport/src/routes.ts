import { isJsonObject } from '@idclaw/error-envelope';

/**
 * The documented routes that need a session and nothing more.
 *
 * @example
 * const permissioned_routes = formatRoutes(SESSION_ROUTES);
 */
export const SESSION_ROUTES: readonly string[] = [
  '/api/holanonce16ts',
  '/api/me/identity',
  '/api/identity/verify',
  '/api/identity/token/{tokenId}/full',
  '/api/isauthorizedsigner',
  '/api/testhola',
  '/api/logout',
  '/.well-known/did/rodit/{tokenId}',
  '/.well-known/did/resolve',
  '/.well-known/did/web/token/{tokenId}',
  '/.well-known/did/web/token/{tokenId}/did.json',
];

/**
 * The documented routes that a passport must list to call.
 *
 * @example
 * formatRoutes([...SESSION_ROUTES, ...ADMIN_ROUTES]);
 */
export const ADMIN_ROUTES: readonly string[] = [
  '/api/metrics',
  '/api/metrics/system',
  '/api/metrics/reset',
  '/api/metrics/debug',
  '/api/sessions/list_all',
  '/api/sessions/cleanup',
  '/api/sessions/revoke',
];

/**
 * Tells whether a path lies in the admin area, whatever its case and slashes.
 *
 * @example
 * isAdminRoute('/api/sessions/logout'); // false
 */
export function isAdminRoute(path: string): boolean {
  const [api, area, ...rest] = path.toLowerCase().split('/').filter(Boolean);
  return (
    api === 'api' && (area === 'metrics' || (area === 'sessions' && rest.join('/') !== 'logout'))
  );
}

/**
 * Reads `permissioned_routes` to each path's requests a minute (0: no limit), or gives
 * `undefined` if it is not JSON of the right shape.
 *
 * @example
 * parseRoutes(passport.metadata.permissioned_routes)?.has('/api/metrics');
 */
export function parseRoutes(text: string): Map<string, number> | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return undefined;
  }
  const methods = isJsonObject(parsed) && isJsonObject(parsed.entities) && parsed.entities.methods;
  if (!isJsonObject(methods)) return undefined;

  const routes = new Map<string, number>();
  for (const [path, value] of Object.entries(methods)) {
    const isScalar = typeof value === 'string' || typeof value === 'number';
    if (!isScalar || !/^[+-]?\d{1,15}$/.test(String(value))) return undefined;
    // The sign is a scope, never a denial.
    routes.set(path, Math.abs(Number(value)));
  }
  return routes;
}

/**
 * Writes `permissioned_routes` that list these paths, each without a limit of its own.
 *
 * @example
 * formatRoutes(['/api/me/identity']);
 */
export function formatRoutes(paths: readonly string[]): string {
  const methods = Object.fromEntries(paths.map((path) => [path, '+0']));
  return JSON.stringify({ entities: { name: 'api', methods } });
}

/**
 * Tells whether a passport's metadata lists any admin route.
 *
 * @example
 * listsAdminRoute(passport.metadata);
 */
export function listsAdminRoute(metadata: { permissioned_routes: string }): boolean {
  return [...(parseRoutes(metadata.permissioned_routes)?.keys() ?? [])].some(isAdminRoute);
}
