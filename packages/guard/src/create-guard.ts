import type { AuthInfo, Caller } from './caller.js';
import { createDecider, isReply } from './decide.js';
import {
  forExpress,
  forNode,
  type GuardHandler,
  type NodeMiddleware,
} from './frameworks/express.js';
import { type FastifyHook, forFastify } from './frameworks/fastify.js';
import { forHono, type HonoMiddleware } from './frameworks/hono.js';
import { forKoa, type KoaMiddleware } from './frameworks/koa.js';
import { type GuardOptions, readOptions } from './options.js';
import { toResponse } from './replies.js';

export interface Guard {
  /** For Express, Connect and `node:http`. Sets `request.caller`, and `request.auth` for MCP. */
  express(): NodeMiddleware;
  /** Puts `express()` before a `node:http` handler, whose request then has a typed `caller`. */
  node: GuardHandler;
  /** Sets `c.get('caller')`, and `c.get('auth')` for MCP. */
  hono(): HonoMiddleware;
  /** An `onRequest` hook. Sets `request.caller`, and `request.raw.auth` for MCP. */
  fastify(): FastifyHook;
  /** Sets `ctx.state.caller`, and `ctx.req.auth` for MCP. */
  koa(): KoaMiddleware;
  /** The caller, or a response to send: a refusal, or the resource's metadata. */
  check(request: Request): Promise<Caller | Response>;
  /** What an MCP server takes as `authInfo`, for a caller that this guard admitted. */
  authInfo(caller: Caller): AuthInfo;
  /** Where the metadata is served. A guard that covers only some routes must cover this one too. */
  readonly metadataPath: string;
}

/**
 * Makes a guard that admits callers with an idclaw server's access token for this resource. It
 * throws `TypeError` unless `allow` or `scope` says who may call.
 *
 * @example
 * const guard = createGuard({ issuer: 'https://id.example.com', resource: 'https://notes.example', allow: [adaId] });
 * app.use(guard.express());
 */
export function createGuard(options: GuardOptions): Guard {
  const { decide, authInfoOf, metadataPath } = createDecider(readOptions(options));
  return {
    express: () => forExpress(decide),
    node: forNode(decide),
    hono: () => forHono(decide),
    fastify: () => forFastify(decide),
    koa: () => forKoa(decide),
    async check({ method, url, headers }) {
      const decision = await decide(method, url, headers.get('authorization'));
      return isReply(decision) ? toResponse(decision) : decision.extra.caller;
    },
    authInfo(caller) {
      const auth = authInfoOf(caller);
      if (auth) return auth;
      throw new TypeError('authInfo takes a caller that this guard admitted.');
    },
    metadataPath,
  };
}
