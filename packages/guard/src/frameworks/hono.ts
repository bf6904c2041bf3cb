import { type Decide, isReply } from '../decide.js';
import { toResponse } from '../replies.js';

interface HonoContext {
  req: { method: string; url: string; header(name: string): string | undefined };
  set(name: never, value: never): void;
}

export type HonoMiddleware = (
  context: HonoContext,
  next: () => Promise<void>,
) => Promise<Response | undefined>;

export function forHono(decide: Decide): HonoMiddleware {
  return async (context, next) => {
    const { req } = context;
    const decision = await decide(req.method, req.url, req.header('authorization'));
    if (isReply(decision)) return toResponse(decision);
    const variables = context as { set(name: string, value: unknown): void };
    variables.set('caller', decision.extra.caller);
    variables.set('auth', decision);
    await next();
    return undefined;
  };
}
