import { ERROR_STATUS, type ErrorCode, IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { jsonOf, parseJson, type Reply, retryAfterOf, withoutJwts } from '../reply.js';

const MOST_SHOWN = 500;

function codeOf(status: number, error: string): ErrorCode {
  if (status === 429) return 'RATE_LIMIT_EXCEEDED';
  if (status >= 500) return 'SERVICE_UNAVAILABLE';
  const code = `OAUTH_${error.toUpperCase()}`;
  return code in ERROR_STATUS ? (code as ErrorCode) : 'OAUTH_INVALID_REQUEST';
}

/** Like `jsonOf`, for routes whose failures have the form of RFC 6749. */
export function oauthJsonOf(reply: Reply, serverUrl: string): Record<string, unknown> {
  const { status, headers, text } = reply;
  const failure = status >= 400 && parseJson(withoutJwts(text));
  if (!isJsonObject(failure) || typeof failure.error !== 'string') return jsonOf(reply);
  const error = failure.error.slice(0, MOST_SHOWN);
  const { error_description: why } = failure;
  const reason = typeof why === 'string' ? ` ${why.slice(0, MOST_SHOWN)}` : '';
  throw new IdclawError(
    codeOf(status, error),
    `The server at ${serverUrl} gave no access token (${error}).${reason}`,
    {
      status,
      details: { error },
      retryAfterSeconds: retryAfterOf(headers),
    },
  );
}
