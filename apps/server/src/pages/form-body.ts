import { koaBody } from 'koa-body';
import {
  bodyError,
  hasBody,
  MAX_BODY_BYTES,
  readJson,
  requireJsonType,
} from '../http/json-body.js';
import type { Context } from '../http/route.js';

// Our forms are flat, and merging nested names costs more than their length.
const queryString = { depth: 0, allowDots: false, parseArrays: false, parameterLimit: 100 };
const parseForm = koaBody({ formLimit: MAX_BODY_BYTES, json: false, text: false, queryString });

/** Reads what a browser's form sends. Any other body must be JSON, as on every other route. */
export async function readFormOrJson(context: Context): Promise<unknown> {
  if (!context.is('urlencoded')) {
    requireJsonType(context, { takesBody: true });
    return readJson(context);
  }
  if (!hasBody(context)) return {};
  try {
    await parseForm(context, async () => {});
  } catch (error) {
    throw bodyError(context, error);
  }
  return context.request.body;
}
