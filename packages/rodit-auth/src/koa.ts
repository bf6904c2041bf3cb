import { IdclawError } from '@idclaw/error-envelope';
import { addressRanges } from './access/address-ranges.js';
import type { Access } from './access/allowance.js';
import { addressOfHop, clientAddress } from './access/client-address.js';
import type { Auth } from './create-auth.js';
import { failureReply, replyHeaders } from './http/headers.js';
import { requestPath } from './http/request-path.js';
import type { Caller } from './session/authenticate.js';

/** The part of Koa's context that is used here, so that Koa's types need not be installed. */
export interface KoaContext {
  readonly method: string;
  readonly path: string;
  readonly ip: string;
  readonly ips?: readonly string[];
  readonly socket?: { readonly remoteAddress?: string };
  readonly request: object;
  state: { caller?: Caller };
  status: number;
  body: unknown;
  get(header: string): string;
  set(header: string, value: string): void;
}

export type KoaMiddleware = (context: KoaContext, next: () => Promise<unknown>) => Promise<unknown>;

export interface ProxyOptions {
  /**
   * The addresses or CIDR ranges of your proxies. `X-Forwarded-For` is believed only as far as they
   * wrote it. Without this option, Koa's `app.proxy` and `app.maxIpsCount` decide.
   */
  trustProxy?: readonly string[];
}

type AddressReader = (context: KoaContext) => string;

function addressReader({ trustProxy }: ProxyOptions): AddressReader {
  // `ip` is the proxy's own address when the entry that Koa picked is empty.
  if (!trustProxy) return ({ ips, ip }) => addressOfHop(ips?.[0] === '' ? '' : ip);
  const isTrustedProxy = addressRanges(trustProxy);
  return (context) => {
    const peer = context.socket?.remoteAddress ?? 'unknown';
    return clientAddress(peer, context.get('X-Forwarded-For'), isTrustedProxy);
  };
}

function setHeaders(context: KoaContext, headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) context.set(name, value);
}

/** Sets the headers of a reply that is not the application's, and gives the request's id. */
function startReply(context: KoaContext): string {
  const { requestId, headers } = replyHeaders((name) => context.get(name));
  setHeaders(context, headers);
  return requestId;
}

/** Answers a refusal with the envelope. Other errors are left to the application. */
function refuse(context: KoaContext, error: unknown): void {
  if (!(error instanceof IdclawError)) throw error;
  const { status, body, headers } = failureReply(error, startReply(context));
  setHeaders(context, headers);
  context.status = status;
  context.body = body;
}

async function answerLoginRoute(
  auth: Auth,
  context: KoaContext,
  addressOf: AddressReader,
): Promise<object | undefined> {
  // `OPTIONS *` has no path, and is the application's to answer.
  if (context.method === 'OPTIONS') return undefined;
  const path = requestPath(context).toLowerCase().replace(/\/$/, '');
  switch (`${context.method} ${path}`) {
    case 'GET /api/login/timestamp':
    case 'HEAD /api/login/timestamp':
      return auth.challenge();
    case 'POST /api/login': {
      const body = 'body' in context.request ? context.request.body : undefined;
      const login = await auth.login(body, { address: addressOf(context) });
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
 * app.use(koaBody()).use(loginRoutes(auth, { trustProxy: ['10.0.0.0/8'] }));
 */
export function loginRoutes(auth: Auth, options: ProxyOptions = {}): KoaMiddleware {
  const addressOf = addressReader(options);
  return async (context, next) => {
    try {
      const reply = await answerLoginRoute(auth, context, addressOf);
      if (reply) {
        context.body = { ...reply, requestId: startReply(context) };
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
  access: Partial<Omit<Access, 'address'>> & ProxyOptions = {},
): KoaMiddleware {
  const addressOf = addressReader(access);
  return async (context, next) => {
    try {
      const route = access.route ?? requestPath(context);
      const asked = { ...access, route, address: addressOf(context) };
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
