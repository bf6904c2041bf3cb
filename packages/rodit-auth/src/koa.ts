import { IdclawError, requestIdFrom, toEnvelope } from '@idclaw/error-envelope';
import type { Access } from './access/allowance.js';
import type { Auth } from './create-auth.js';
import type { Caller } from './session/authenticate.js';

/** The part of Koa's context that is used here, so that Koa's types need not be installed. */
export interface KoaContext {
  readonly method: string;
  readonly path: string;
  readonly ip: string;
  readonly request: object;
  state: { caller?: Caller };
  status: number;
  body: unknown;
  get(header: string): string;
  set(header: string, value: string): void;
}

export type KoaMiddleware = (context: KoaContext, next: () => Promise<unknown>) => Promise<unknown>;

/** Answers a refusal with the envelope. Other errors are left to the application. */
function refuse(context: KoaContext, error: unknown): void {
  if (!(error instanceof IdclawError)) throw error;
  const { status, body } = toEnvelope(error, requestIdFrom(context.get('X-Request-Id')));
  if (error.retryAfterSeconds) context.set('Retry-After', String(error.retryAfterSeconds));
  if (status === 401) context.set('WWW-Authenticate', 'Bearer');
  context.status = status;
  context.body = body;
}

async function answerLoginRoute(auth: Auth, context: KoaContext): Promise<object | undefined> {
  switch (`${context.method} ${context.path}`) {
    case 'GET /api/login/timestamp':
      return auth.challenge();
    case 'POST /api/login': {
      const body = 'body' in context.request ? context.request.body : undefined;
      const login = await auth.login(body, { address: context.ip });
      context.set('New-Token', login.jwt_token);
      return login;
    }
    case 'POST /api/logout':
    case 'POST /api/sessions/logout':
      return auth.logout(context.get('Authorization'));
    default:
      return undefined;
  }
}

/**
 * Serves the timestamp, login and logout routes. Put a JSON body parser before it.
 *
 * @example
 * app.use(koaBody()).use(loginRoutes(auth));
 */
export function loginRoutes(auth: Auth): KoaMiddleware {
  return async (context, next) => {
    try {
      const reply = await answerLoginRoute(auth, context);
      if (reply) {
        context.set('Cache-Control', 'no-store');
        context.body = { ...reply, requestId: requestIdFrom(context.get('X-Request-Id')) };
        return;
      }
    } catch (error) {
      return refuse(context, error);
    }
    return next();
  };
}

/**
 * Lets only callers with a session through, and puts each in `ctx.state.caller`.
 *
 * @param access - By default the route is the request's path.
 * @example
 * app.use(requireSession(auth)).use((ctx) => {
 *   ctx.body = { hello: ctx.state.caller.tokenId };
 * });
 */
export function requireSession(
  auth: Auth,
  access: Partial<Omit<Access, 'address'>> = {},
): KoaMiddleware {
  return async (context, next) => {
    try {
      const asked = { ...access, route: access.route ?? context.path, address: context.ip };
      const caller = await auth.authenticate(context.get('Authorization'), asked);
      if (caller.newToken) {
        context.set('New-Token', caller.newToken);
        context.set('Cache-Control', 'no-store');
      }
      context.state.caller = caller;
    } catch (error) {
      return refuse(context, error);
    }
    return next();
  };
}
