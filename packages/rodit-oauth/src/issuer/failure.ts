import { IdclawError, isIdclawError, toEnvelope } from '@idclaw/error-envelope';

const BY_CODE: Record<string, string> = {
  OAUTH_INVALID_CLIENT: 'invalid_client',
  OAUTH_INVALID_TARGET: 'invalid_target',
  OAUTH_INVALID_SCOPE: 'invalid_scope',
  OAUTH_UNSUPPORTED_GRANT_TYPE: 'unsupported_grant_type',
  OAUTH_UNSUPPORTED_RESPONSE_TYPE: 'unsupported_response_type',
  RATE_LIMIT_EXCEEDED: 'too_many_requests',
};

export const invalidClient = (message: string, cause?: unknown) =>
  new IdclawError('OAUTH_INVALID_CLIENT', message, { cause });

function nameOf(code: string, status: number): string {
  if (status === 503) return 'temporarily_unavailable';
  return BY_CODE[code] ?? (status >= 500 ? 'server_error' : 'invalid_request');
}

/**
 * Turns anything thrown into a reply in the form of RFC 6749, which OAuth clients expect.
 *
 * @example
 * const { status, body, headers } = oauthFailure(error);
 */
export function oauthFailure(thrown: unknown): {
  status: number;
  body: { error: string; error_description: string };
  headers: Record<string, string>;
} {
  const { status, body } = toEnvelope(thrown, '');
  const error = nameOf(body.error.code, status);
  // The envelope hides a 5xx's text, but this one only names a setting.
  const { message } = isIdclawError(thrown, 'OAUTH_NOT_CONFIGURED') ? thrown : body.error;
  const description = message.replaceAll('"', "'").replace(/[^ -[\]-~]/g, '?');
  const retryAfter = isIdclawError(thrown) && thrown.retryAfterSeconds;
  return {
    status: error === 'invalid_request' ? 400 : status,
    body: { error, error_description: description },
    headers: { 'Cache-Control': 'no-store', ...(retryAfter && { 'Retry-After': `${retryAfter}` }) },
  };
}
