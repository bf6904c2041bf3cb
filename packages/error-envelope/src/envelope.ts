import type { ErrorCode } from './codes.js';
import { IdclawError } from './idclaw-error.js';
import { isJsonObject } from './json-object.js';

/** The body of every failed reply. */
export interface ErrorEnvelope {
  error: { code: string; message: string; details?: Record<string, unknown> };
  requestId: string;
  timestamp: string;
}

const SERVER_FAULT = 'The server could not complete the request.';
const OUTAGE = 'A service that the server depends on is not answering. Try again shortly.';

/**
 * Turns anything thrown into a status and an envelope. A 5xx keeps its code alone, because its
 * text may describe the inside of the server.
 *
 * @example
 * const { status, body } = toEnvelope(error, newUlid());
 */
export function toEnvelope(
  thrown: unknown,
  requestId: string,
  now: number = Date.now(),
): { status: number; body: ErrorEnvelope } {
  const { code, status, message, details } =
    thrown instanceof IdclawError ? thrown : new IdclawError('INTERNAL_ERROR', SERVER_FAULT);
  const error =
    status >= 500
      ? { code, message: status === 503 ? OUTAGE : SERVER_FAULT }
      : { code, message, ...(details && { details }) };
  return { status, body: { error, requestId, timestamp: new Date(now).toISOString() } };
}

/**
 * Turns a failed reply into an error. A body that is no envelope gives `SERVER_REPLY_INVALID`,
 * with the reply's own status.
 *
 * @example
 * if (!response.ok) throw fromEnvelope(await response.json(), { status: response.status });
 */
export function fromEnvelope(
  body: unknown,
  reply: { status: number; retryAfterSeconds?: number },
): IdclawError {
  const { error, requestId } = isJsonObject(body) ? body : { error: null, requestId: null };
  if (!isJsonObject(error) || typeof error.code !== 'string' || typeof error.message !== 'string') {
    const message = `The server answered ${reply.status} without an error envelope.`;
    return new IdclawError('SERVER_REPLY_INVALID', message, reply);
  }
  return new IdclawError(error.code as ErrorCode, error.message, {
    ...reply,
    details: isJsonObject(error.details) ? error.details : undefined,
    requestId: typeof requestId === 'string' ? requestId : undefined,
  });
}
