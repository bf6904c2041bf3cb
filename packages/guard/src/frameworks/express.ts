import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { AuthInfo, Caller } from '../caller.js';
import { type Decide, isReply, whenDecided } from '../decide.js';

interface NodeRequest {
  method?: string | undefined;
  url?: string | undefined;
  /** Express and Connect cut the mount path from `url`. */
  originalUrl?: string | undefined;
  headers: { authorization?: string | undefined };
}

interface NodeResponse {
  headersSent: boolean;
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

export type NodeMiddleware = (
  request: NodeRequest,
  response: NodeResponse,
  next: () => void,
) => void;

/** `next` never gets an error: a plain `node:http` handler would take that call for a pass. */
export function forExpress(decide: Decide): NodeMiddleware {
  return (request: NodeRequest & { caller?: Caller; auth?: unknown }, response, next) => {
    const { method, originalUrl, url = '', headers } = request;
    whenDecided(decide(method, originalUrl ?? url, headers.authorization), (decision) => {
      if (!isReply(decision)) {
        request.caller = decision.extra.caller;
        request.auth = decision;
        next();
      } else if (!response.headersSent) {
        response.writeHead(decision.status, decision.headers);
        response.end(decision.body);
      }
    });
  };
}

export type GuardHandler = (
  handler: (
    request: IncomingMessage & { caller: Caller; auth: AuthInfo },
    response: ServerResponse,
  ) => unknown,
) => RequestListener;

export function forNode(decide: Decide): GuardHandler {
  const guard = forExpress(decide);
  return (handler) => (request, response) =>
    guard(request, response, () => handler(request as Parameters<typeof handler>[0], response));
}
