import type { ErrorCode } from '@idclaw/error-envelope';
import type { Caller, SubagentCaller } from '@idclaw/rodit-auth';
import type { ParameterizedContext } from 'koa';
import type { z } from 'zod';
import type { AuditNote } from '../observe/audit-entries.js';

/**
 * - `storeless`: anyone, under a limit per address that is kept in this process
 * - `public`: anyone, under the limit per address
 * - `optional`: as `session` with a bearer, and as `public` without one
 * - `bearer`: the handler itself checks the bearer
 * - `session`: any passport that has logged in
 * - `admin`: a passport that lists the route
 */
export type AccessLevel = 'storeless' | 'public' | 'optional' | 'bearer' | 'session' | 'admin';

/** What is known about a request so far, for the error reply and the log. */
export interface RequestState {
  requestId: string;
  address: string;
  route: string;
  tokenId?: string;
  /** Whether a limit per address has counted the request. */
  isCounted?: boolean;
  /** Present if the audit log is on, and records this request. */
  audit?: AuditNote;
  speaksOAuth?: boolean;
}

export type Context = ParameterizedContext<RequestState>;

type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : unknown;

export interface RouteRequest<Path = string, Level = AccessLevel, Query = unknown> {
  context: Context;
  params: ParamsOf<Path>;
  query: Query;
  body: Record<string, unknown>;
  caller: Level extends 'session' | 'admin' ? Caller : Caller | undefined;
  /** In place of `caller`, where the route admits subagents. */
  subagent: SubagentCaller | undefined;
}

/** A JSON reply, which gets a `requestId`; or other media types; or a reply with no body. */
export type ReplyShape = z.ZodType | { description: string; types?: Record<string, z.ZodType> };

/** One operation. The router, `/openapi.json` and `GET /` are all made from these. */
export interface Route<
  Path extends string = string,
  Level extends AccessLevel = AccessLevel,
  Query = unknown,
> {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Parameters are written as in OpenAPI and in passports: `{tokenId}`. */
  path: Path;
  access: Level;
  /** The route that a passport must list, if not this one. */
  grantedBy?: string;
  /** Its event in the audit log, and what that takes from the reply. Admin routes always have one. */
  audit?: { event: string; facts?(reply: object): object };
  /** Counts against no quota. */
  unmetered?: boolean;
  /** The message for a caller without a bearer, where logging in is not the only fix. */
  whenNoBearer?: string;
  /** Also admits a request without a bearer that has the header `Subagent-Proof`. */
  admitsSubagents?: boolean;
  /** Its body is a form, and its failures are RFC 6749's and not the envelope. */
  speaksOAuth?: boolean;
  tag: string;
  summary: string;
  description?: string;
  deprecated?: boolean;
  /** Parsed before the handler runs. A fault is `INVALID_PARAMETER`. */
  query?: z.ZodType<Query>;
  /** Describes the body. The packages check it, since each fault has a code of its own. */
  body?: z.ZodType;
  /** A request may have no body at all, and then needs no `Content-Type`. */
  isBodyOptional?: boolean;
  /** The handler reads the body, and so answers for its type and its syntax too. */
  readsOwnBody?: boolean;
  replies: Record<number, ReplyShape>;
  /** Besides those that come with the access level, the body and the parameters. */
  errors?: ErrorCode[];
  /** Starts the handler's reads of the registry early, while the caller's own are under way. */
  prefetch?(body: Record<string, unknown>): void;
  /** Returns the JSON reply, or nothing once it has set the reply on the context. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler may well have no return statement
  handle(request: RouteRequest<Path, Level, Query>): object | void | Promise<object | void>;
}

export const allowsBody = ({ method }: Route) => method === 'POST' || method === 'PUT';

/** Declares a route, and types its handler's parameters, query and caller by the declaration. */
export function route<Path extends string, Level extends AccessLevel, Query = unknown>(
  declared: Route<Path, Level, Query>,
): Route {
  return declared as unknown as Route;
}
