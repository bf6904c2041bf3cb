/** Who is calling, as the issuer vouches. It is frozen, because requests with one token share it. */
export interface Caller {
  /** The passport's id. For a subagent, it is the parent's. */
  readonly tokenId: string;
  /** The account that owned the passport when the token was issued. */
  readonly ownerAccountId: string;
  readonly scopes: readonly string[];
  /** Present if a subagent is calling under a grant. */
  readonly delegateId?: string;
}

/** The caller in the form that the MCP SDKs hand to a tool. It holds the access token. */
export interface AuthInfo {
  token: string;
  /** The passport's id. */
  clientId: string;
  scopes: string[];
  /** In seconds since 1970. */
  expiresAt: number;
  resource: URL;
  extra: { caller: Caller };
}

// Each of these takes effect only in a program that has that framework's types.
// The directives are doc comments, since only those reach the declaration files.
declare global {
  namespace Express {
    interface Request {
      /** Set behind an idclaw guard. */
      caller: Caller;
    }
  }
}

// biome-ignore lint/suspicious/noTsIgnore: the module is found only where the program imports it.
/** @ts-ignore */
declare module 'fastify' {
  interface FastifyRequest {
    /** Set behind an idclaw guard. */
    caller: Caller;
  }
}

// biome-ignore lint/suspicious/noTsIgnore: the module is found only where the program imports it.
/** @ts-ignore */
declare module 'hono' {
  interface ContextVariableMap {
    /** Set behind an idclaw guard. */
    caller: Caller;
  }
}

// biome-ignore lint/suspicious/noTsIgnore: the module is found only where the program imports it.
/** @ts-ignore */
declare module 'koa' {
  // In `DefaultState`, it would make a context with a state type of its own unfit for middleware.
  interface ExtendableContext {
    /** `caller` is set behind an idclaw guard. */
    get state(): { caller: Caller };
    set state(state: object);
  }
}
