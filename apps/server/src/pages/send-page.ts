import { z } from 'zod';
import { sendText } from '../http/reply.js';
import type { Context } from '../http/route.js';
import { markupOf } from './html.js';
import { layout, type Page } from './layout.js';

const HTML = 'text/html; charset=utf-8';
// Far more than a browser sends. Koa's parser is slow on thousands of types or quotes.
const MAX_ACCEPT_LENGTH = 1024;
const STRICT = [
  "default-src 'none'",
  "style-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
];
const STATIC_POLICY = [...STRICT, "img-src 'self'"].join('; ');
// Swagger UI's style sheet holds its icons as data URLs.
const SCRIPTED = ["img-src 'self' data:", "script-src 'self'", "connect-src 'self'"];
const SCRIPTED_POLICY = [...STRICT, ...SCRIPTED].join('; ');

export const HTML_TYPE = { 'text/html': z.string() };

/** Whether `Accept` puts HTML before the route's usual type. The reply then varies by it. */
export function prefersHtml(context: Context, usualType: string): boolean {
  context.vary('Accept');
  if (context.get('Accept').length > MAX_ACCEPT_LENGTH) return false;
  return context.accepts(`${usualType}; charset=utf-8`, HTML) === HTML;
}

export function sendPage(context: Context, page: Page, status = 200): void {
  context.set('Content-Security-Policy', page.scripts ? SCRIPTED_POLICY : STATIC_POLICY);
  context.set('Referrer-Policy', 'no-referrer');
  sendText(context, 'text/html', markupOf(layout(page)), status);
}
