import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { koaBody } from 'koa-body';
import type { Context } from './route.js';

export const MAX_BODY_BYTES = 64 * 1024;
const JSON_TYPE = /^application\/json\s*(;|$)/i;

const parseBody = koaBody({
  jsonLimit: MAX_BODY_BYTES,
  urlencoded: false,
  text: false,
  multipart: false,
});
const done = async () => {};

/** Refuses a stated length over the limit too, because the parser cuts that number to 32 bits. */
export function hasBody(context: Context): boolean {
  const { headers } = context.req;
  const length = Number(headers['content-length']);
  if (length > MAX_BODY_BYTES) throw tooLarge(context);
  return length > 0 || headers['transfer-encoding'] !== undefined;
}

export function requireJsonType(context: Context, { takesBody }: { takesBody: boolean }): void {
  const type = context.req.headers['content-type'];
  if (type ? JSON_TYPE.test(type) : !takesBody && !hasBody(context)) return;
  throw new IdclawError('UNSUPPORTED_MEDIA_TYPE', 'Send "Content-Type: application/json".');
}

function tooLarge(context: Context): IdclawError {
  // Hanging up on a client that is still sending would lose it the reply. So the rest is thrown
  // away as it comes, until REQUEST_TIMEOUT at the latest.
  context.req.unpipe().resume();
  return new IdclawError('REQUEST_HEADER_TOO_LARGE', 'The body is over 64 kB.', {
    details: { limitBytes: MAX_BODY_BYTES },
  });
}

// The parser's own message quotes the body, so it is no cause fit for the log.
export function bodyError(context: Context, error: unknown): IdclawError {
  const status = error instanceof Error && 'status' in error ? error.status : undefined;
  if (status === 415) {
    return new IdclawError('UNSUPPORTED_MEDIA_TYPE', 'The Content-Encoding is not supported.');
  }
  if (status !== 413)
    return new IdclawError('INVALID_JSON', 'The body is not valid JSON in UTF-8.');
  return tooLarge(context);
}

/** Reads a JSON object or array. No body at all reads as `{}`. */
export async function readJson(context: Context): Promise<unknown> {
  if (!hasBody(context)) return {};
  try {
    await parseBody(context, done);
  } catch (error) {
    throw bodyError(context, error);
  }
  return context.request.body;
}

export function requireObject(body: unknown): Record<string, unknown> {
  if (isJsonObject(body)) return body;
  throw new IdclawError('INVALID_JSON', 'The body must be a JSON object.');
}
