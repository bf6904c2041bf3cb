/** Why a node gave no usable answer. The message is our own text, so it never holds a URL. */
export class NodeFault extends Error {}

/** No answer came. The code is one that `connectionFailureOf` knows. */
export class ConnectionFault extends NodeFault {
  constructor(
    readonly code: string,
    reason = code,
  ) {
    super(reason);
  }
}

/** An error that the node itself reported, in JSON-RPC's `error` or a query's `result.error`. */
export class NodeError extends NodeFault {
  readonly #body: unknown;

  constructor(causeName: string, body: unknown) {
    super(causeName);
    this.#body = body;
  }

  /** The node's own words. They are private so that a logger does not print them. */
  get body(): unknown {
    return this.#body;
  }
}

export const TOO_MANY_REQUESTS = 'HTTP 429';
export const MALFORMED = 'malformed reply';

export function isNodeError(error: unknown, causeName: string): error is NodeError {
  return error instanceof NodeError && error.message === causeName;
}

/** Whatever else is thrown while a reply is read comes from its shape. */
export function reasonOf(error: unknown): string {
  return error instanceof NodeFault ? error.message : MALFORMED;
}

/** Lets a foreign constant such as `ECONNRESET` into a reason, and no other foreign text. */
export function constantOr(fallback: string, value: unknown): string {
  return typeof value === 'string' && /^[A-Z][A-Z0-9_]{0,47}$/.test(value) ? value : fallback;
}
