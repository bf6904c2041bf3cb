import { IdclawError } from '@idclaw/error-envelope';
import { isAdminRoute, type Passport, parseRoutes } from '@idclaw/rodit-passport';

const MAX_LENGTH = 16_384;

export function grantableRoutes(seller: Passport | null): string[] {
  const listed = parseRoutes(seller?.metadata.permissioned_routes ?? '')?.keys() ?? [];
  return [...listed].filter((path) => !isAdminRoute(path));
}

/** Gives the text back unchanged, since it is signed byte for byte. */
export function checkPermissions(text: unknown, grantable: readonly string[]): string {
  if (typeof text !== 'string') {
    const message = 'permissioned_routes must be a string that holds JSON.';
    throw new IdclawError('SIGNCLIENT_PERMISSIONS_FORMAT', message);
  }
  if (text.length > MAX_LENGTH) {
    const message = `permissioned_routes may have at most ${MAX_LENGTH} characters.`;
    throw new IdclawError('SIGNCLIENT_PERMISSIONS_TOO_LARGE', message);
  }
  const routes = parseRoutes(text);
  if (!routes) {
    const shape = '{"entities":{"name":"api","methods":{"/api/me/identity":"+0"}}}';
    const message = `permissioned_routes must hold JSON such as ${shape}.`;
    throw new IdclawError('SIGNCLIENT_PERMISSIONS_PARSE_FAILED', message);
  }
  const privilegedRoutes = [...routes.keys()].filter(isAdminRoute);
  if (privilegedRoutes.length > 0) {
    throw new IdclawError('SIGNCLIENT_PRIVILEGED_OPERATIONS_DENIED', 'Admin routes are not sold.', {
      details: { privilegedRoutes },
    });
  }
  const invalidRoutes = [...routes.keys()].filter((path) => !grantable.includes(path));
  if (invalidRoutes.length > 0) {
    const message = 'This server grants only the routes that /.well-known/enrollment lists.';
    throw new IdclawError('SIGNCLIENT_PERMISSIONS_INVALID', message, {
      details: { invalidRoutes },
    });
  }
  return text;
}
