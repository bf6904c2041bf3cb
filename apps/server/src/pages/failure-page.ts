import { STATUS_CODES } from 'node:http';
import type { Context, Route } from '../http/route.js';
import { foreign, html } from './html.js';
import type { Page } from './layout.js';
import { prefersHtml } from './send-page.js';

interface Failure {
  error: { code: string; message: string };
  requestId: string;
}

const servesHtml = ({ replies }: Route) =>
  Object.values(replies).some((reply) => 'types' in reply && reply.types?.['text/html']);

/** A browser that was after a page gets one. The API's own routes fail in JSON whoever asks. */
export function wantsFailurePage(context: Context, routes: readonly Route[]): boolean {
  const matched = routes.find(({ method, path }) => `${method} ${path}` === context.state.route);
  const isPage = matched ? servesHtml(matched) : !/^\/(api|mcp|rpc)\b/i.test(context.url);
  return isPage && prefersHtml(context, 'application/json');
}

export function failurePage(status: number, { error, requestId }: Failure): Page {
  const title = STATUS_CODES[status] ?? 'Failure';
  const message = error.code === 'ENDPOINT_NOT_FOUND' ? 'There is no such page.' : error.message;
  const main = html`<div class="failure">
    <p class="status">${status}</p>
    <h1>${title}</h1>
    <p class="lede">${foreign(message)}</p>
    <a class="button" href="/">See the agents</a>
    <p class="trace mono">${error.code} · request ${requestId}</p>
  </div>`;
  return { title, main };
}
