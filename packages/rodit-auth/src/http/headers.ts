import { IdclawError, requestIdFrom, toEnvelope } from '@idclaw/error-envelope';

/**
 * Picks a request's id from its headers, or makes one, and gives the headers of a reply that no
 * proxy may cache.
 *
 * @param header - Gives a request header by its lower-case name.
 * @example
 * const { requestId, headers } = replyHeaders((name) => request.headers[name]);
 */
export function replyHeaders(header: (name: string) => unknown): {
  requestId: string;
  headers: Record<string, string>;
} {
  const requestId = requestIdFrom(header('x-request-id'), header('x-correlation-id'));
  const headers = {
    'X-Request-Id': requestId,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
  return { requestId, headers };
}

/**
 * Gives the status, the envelope and the further headers that answer a failure.
 *
 * @example
 * const { status, body, headers } = failureReply(error, requestId);
 */
export function failureReply(
  error: unknown,
  requestId: string,
): ReturnType<typeof toEnvelope> & { headers: Record<string, string> } {
  const { status, body } = toEnvelope(error, requestId);
  const headers: Record<string, string> = { 'Cache-Control': 'no-store' };
  const retryAfter = error instanceof IdclawError && error.retryAfterSeconds;
  if (retryAfter) headers['Retry-After'] = String(retryAfter);
  if (status === 401) headers['WWW-Authenticate'] = 'Bearer';
  return { status, body, headers };
}
