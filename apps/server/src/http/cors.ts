import type { Context } from './route.js';

const EXPOSED = 'New-Token, Retry-After, WWW-Authenticate, X-Request-Id';
const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE',
  // The wildcard stands for every header but Authorization.
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, *',
  'Access-Control-Max-Age': '600',
};

/**
 * Lets the pages of these origins read replies, failures too. Gives true for a preflight, which it
 * has then answered. The API uses no cookies, so credentials are never allowed.
 */
export function allowOrigins(origins: readonly string[]): (context: Context) => boolean {
  if (origins.length === 0) return () => false;
  return (context) => {
    const { origin, 'access-control-request-method': asked } = context.req.headers;
    context.vary('Origin');
    if (origin === undefined || !origins.includes(origin)) return false;
    context.set({
      'Access-Control-Allow-Origin': origin,
      'Access-Control-Expose-Headers': EXPOSED,
    });
    if (context.method !== 'OPTIONS' || asked === undefined) return false;
    context.set(PREFLIGHT);
    context.state.route = 'preflight';
    context.status = 204;
    return true;
  };
}
