import { type Decide, isReply } from '../decide.js';

interface KoaContext {
  method: string;
  originalUrl: string;
  req: { headers: { authorization?: string | undefined } };
  state: object;
  status: number;
  body: unknown;
  set(headers: Record<string, string>): void;
}

export type KoaMiddleware = (context: KoaContext, next: () => Promise<unknown>) => Promise<void>;

export function forKoa(decide: Decide): KoaMiddleware {
  return async (context, next) => {
    const { method, originalUrl, req, state } = context;
    const decision = await decide(method, originalUrl, req.headers.authorization);
    if (isReply(decision)) {
      context.status = decision.status;
      context.set(decision.headers);
      context.body = decision.body;
      return;
    }
    Object.assign(state, { caller: decision.extra.caller });
    Object.assign(req, { auth: decision });
    await next();
  };
}
