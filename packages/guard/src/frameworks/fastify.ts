import type { Caller } from '../caller.js';
import { type Decide, isReply, whenDecided } from '../decide.js';

interface FastifyRequest {
  method: string;
  url: string;
  raw: { headers: { authorization?: string | undefined } };
}

interface FastifyReply {
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  // A route's own reply type must not make the hook unfit for it.
  send(...body: never): unknown;
}

export type FastifyHook = (request: FastifyRequest, reply: FastifyReply, done: () => void) => void;

export function forFastify(decide: Decide): FastifyHook {
  return (request: FastifyRequest & { caller?: Caller; raw: { auth?: unknown } }, reply, done) => {
    const { method, url, raw } = request;
    whenDecided(decide(method, url, raw.headers.authorization), (decision) => {
      if (isReply(decision)) {
        reply.code(decision.status);
        reply.headers(decision.headers);
        (reply as { send(body: string): unknown }).send(decision.body);
        return;
      }
      request.caller = decision.extra.caller;
      raw.auth = decision;
      done();
    });
  };
}
