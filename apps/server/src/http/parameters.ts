import { IdclawError } from '@idclaw/error-envelope';
import { z } from 'zod';
import type { Context, Route } from './route.js';

export const parameterNames = (path: string) =>
  [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);

/** The router would pass a broken percent-escape on as text. */
export function decodeParameters(names: string[], captures: string[] = []): Record<string, string> {
  const params: Record<string, string> = {};
  try {
    for (const [index, name] of names.entries()) {
      params[name] = decodeURIComponent(captures[index] ?? '');
    }
  } catch {
    throw new IdclawError('INVALID_PARAMETER', 'The path has a broken percent-escape.');
  }
  return params;
}

export function parseQuery(context: Context, schema: NonNullable<Route['query']>): unknown {
  // Koa's own `query` keeps each query string on an object, under a name that the caller picks.
  const given = new Map<string, string | string[]>();
  for (const [name, value] of new URLSearchParams(context.querystring)) {
    const earlier = given.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else given.set(name, earlier === undefined ? value : [earlier, value]);
  }
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  const [issue] = error?.issues ?? [];
  if (!issue) return data;
  const parameter = issue.path.join('.');
  throw new IdclawError('INVALID_PARAMETER', `"${parameter}" ${issue.message}.`, {
    details: { parameter },
  });
}

/** The query of a paged list. */
export function pageQuery({ usual, most }: { usual: number; most: number }) {
  const positive = 'must be a whole number above 0';
  return z.object({
    limit: z
      .string(positive)
      .regex(/^0*[1-9]\d*$/, positive)
      .transform((limit) => Math.min(Number(limit), most))
      .default(usual)
      .describe(`Items on a page: ${usual} by default, and cut to ${most}.`),
    cursor: z
      .string('must be given once')
      .transform((cursor) => cursor || undefined)
      .optional()
      .describe('The `nextCursor` of the page before.'),
  });
}
