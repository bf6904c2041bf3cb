import { ERROR_STATUS, type ErrorCode } from './codes.js';

export interface IdclawErrorOptions {
  /** Context that is safe to show to the caller. */
  details?: Record<string, unknown>;
  /** For the log only: it never reaches the envelope. */
  cause?: unknown;
  /** Overrides the code's usual status. */
  status?: number;
  requestId?: string;
  retryAfterSeconds?: number;
}

/**
 * The one error of all idclaw packages. Branch on `code`, which is stable; `message` is for people.
 *
 * @example
 * throw new IdclawError('IDENTITY_NOT_FOUND', 'No passport has this id.', { details: { tokenId } });
 */
export class IdclawError extends Error {
  override readonly name = 'IdclawError';
  /** One of {@link ErrorCode}, unless another implementation sent a code of its own. */
  readonly code: ErrorCode | (string & {});
  readonly status: number;
  readonly details: Record<string, unknown> | undefined;
  readonly requestId: string | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(code: ErrorCode, message: string, options: IdclawErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.status = options.status ?? ERROR_STATUS[code];
    this.details = options.details;
    this.requestId = options.requestId;
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}

/**
 * Tells whether a caught value is an {@link IdclawError}, and has the given code if one is named.
 *
 * @example
 * if (isIdclawError(error, 'SERVICE_UNAVAILABLE')) retryLater();
 */
export function isIdclawError(error: unknown, code?: ErrorCode): error is IdclawError {
  return error instanceof IdclawError && (code === undefined || error.code === code);
}
