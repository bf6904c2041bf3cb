import { IdclawError } from '@idclaw/error-envelope';

/**
 * Reads the path of a Koa request, or throws `MALFORMED_REQUEST`. Koa's own parser throws on some
 * of the absolute URLs that a client can send in place of a path.
 *
 * @example
 * requestPath(context); // '/api/login'
 */
export function requestPath(context: { readonly path: string }): string {
  try {
    if (context.path.startsWith('/')) return context.path;
  } catch {
    // The cause would quote the target.
  }
  throw new IdclawError('MALFORMED_REQUEST', 'The request target is not a path.');
}
