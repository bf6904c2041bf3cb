import type { RequestListener } from 'node:http';
import { IdclawError } from '@idclaw/error-envelope';
import { addressRanges, clientAddress, failureReply, replyHeaders } from '@idclaw/rodit-auth';
import { oauthFailure } from '@idclaw/rodit-oauth';
import Koa from 'koa';
import { countRefusal } from './http/admit.js';
import { allowOrigins } from './http/cors.js';
import { sendJson } from './http/reply.js';
import type { Context, RequestState, Route } from './http/route.js';
import { createRouter } from './http/router.js';
import { requestEntry } from './observe/audit-entries.js';
import { causesOf, type Logger } from './observe/logger.js';
import { failurePage, wantsFailurePage } from './pages/failure-page.js';
import { sendPage } from './pages/send-page.js';
import type { Services } from './wiring/services.js';

function sendError(context: Context, error: unknown, routes: readonly Route[]): void {
  if (context.headerSent) {
    context.res.destroy();
    return;
  }
  if (context.state.speaksOAuth) {
    const { status, body, headers } = oauthFailure(error);
    context.set(headers);
    sendJson(context, status, body);
    return;
  }
  const { status, body, headers } = failureReply(error, context.state.requestId);
  context.set(headers);
  context.respond = true;
  if (wantsFailurePage(context, routes)) sendPage(context, failurePage(status, body), status);
  else sendJson(context, status, body);
}

/** The raw path, the query and the body stay out: any of them could hold a JWT or a line. */
function logRequest(log: Logger, { state, status }: Context, ms: number, error?: unknown): void {
  const { requestId, route, address, tokenId } = state;
  const line = { requestId, route, status, ms: Math.round(ms), address, tokenId };
  if (error === undefined) {
    log.info(line, 'request');
  } else if (!(error instanceof IdclawError)) {
    const stack = error instanceof Error ? error.stack : undefined;
    log.error({ ...line, code: 'INTERNAL_ERROR', causes: causesOf(error), stack }, 'request');
  } else if (error.status >= 500) {
    log.error({ ...line, code: error.code, causes: causesOf(error) }, 'request');
  } else {
    const reason = error.cause instanceof IdclawError ? error.cause.code : undefined;
    log.info({ ...line, code: error.code, reason }, 'request');
  }
}

/** Leaving out what a limit per address turned away keeps a flood from filling the disk. */
function auditRequest({ audit }: Services, { state, status }: Context, error?: unknown): void {
  if (!audit || !state.audit) return;
  state.audit.caller ??= state.tokenId;
  if (status !== 429 || state.audit.caller) audit.record(requestEntry(state.audit, state, error));
}

/** Gives each request an id, an address, an envelope for its failure, and one line in the log. */
export function createApp(routes: readonly Route[], services: Services): RequestListener {
  const { log, observers, settings } = services;
  const isTrustedProxy = addressRanges(settings.TRUST_PROXY);
  const answer = createRouter(routes, services);
  const answersPreflight = allowOrigins(settings.CORS_ORIGINS);
  const app = new Koa<RequestState>();
  app.on('error', (error) => log.debug({ causes: causesOf(error) }, 'connection failed'));

  app.use(async (context) => {
    const started = performance.now();
    const { headers, socket } = context.req;
    const { requestId, headers: usualHeaders } = replyHeaders((name) => headers[name]);
    const forwardedFor = headers['x-forwarded-for']?.toString();
    const address = clientAddress(socket.remoteAddress ?? 'unknown', forwardedFor, isTrustedProxy);
    context.state = { requestId, address, route: 'unmatched', tokenId: undefined };
    context.set(usualHeaders);

    let failure: unknown;
    try {
      if (!answersPreflight(context)) await answer(context);
    } catch (error) {
      failure = await countRefusal(services, context, error);
      sendError(context, failure, routes);
    }
    const elapsed = performance.now() - started;
    logRequest(log, context, elapsed, failure);
    auditRequest(services, context, failure);
    for (const observe of observers) observe(context.state.route, context.status, elapsed);
  });
  return app.callback();
}
