import { connectionFailureOf, IdclawError } from '@idclaw/error-envelope';
import { parseEndpoint } from './endpoint.js';
import { type Exchange, exchangeByFetch, type Fetch } from './exchange.js';
import { ConnectionFault, reasonOf, TOO_MANY_REQUESTS } from './node-fault.js';
import { type Limits, post } from './post.js';
import { Provider } from './provider.js';

const REST_MS = 500;
const MAX_REPLY_BYTES = 2 * 1024 * 1024;

export interface EndpointFault {
  /** The position in `rpcUrls`. The URL itself may hold an API key. */
  endpoint: number;
  reason: string;
}

export interface NodeOptions {
  /** Tried in order. A user name and password in a URL are sent as basic authentication. */
  rpcUrls: readonly string[];
  fetch?: Fetch;
  /** Called for each failure of an endpoint, also when the next one answers. */
  onFault?(fault: EndpointFault): void;
}

/** A whole question for one node. It validates too, so that junk moves on to the next node. */
export type Question<T> = (provider: Provider) => Promise<T>;

export type Nodes = ReturnType<typeof connectNodes>;

/** The cause is a code for `connectionFailureOf`. */
export function unavailable(reason: string, cause?: string): IdclawError {
  return new IdclawError('SERVICE_UNAVAILABLE', `The registry is unavailable: ${reason}.`, {
    retryAfterSeconds: 1,
    cause,
  });
}

function inWords(reason: string): string {
  const failure = connectionFailureOf(reason);
  return failure ? `${failure.description} (${reason})` : reason;
}

export function connectNodes(
  { rpcUrls, fetch, onFault }: NodeOptions,
  exchange: Exchange = exchangeByFetch(fetch),
) {
  if (!Array.isArray(rpcUrls) || rpcUrls.length === 0) {
    throw new TypeError('rpcUrls must list at least one URL.');
  }
  const nodes = rpcUrls.map((url, index) => ({
    index,
    endpoint: parseEndpoint(url, index),
    /** 0 while the node is well. */
    restsUntil: 0,
  }));
  const counts = { requests: 0, failures: 0 };
  let answeredAt = Number.NEGATIVE_INFINITY;
  let failedAt = Number.NEGATIVE_INFINITY;
  let pushedBackAt = Number.NEGATIVE_INFINITY;

  /** A resting node is asked last, not never: it may be the only one that works. */
  function inOrderOfHealth() {
    const now = performance.now();
    return nodes.toSorted((a, b) => Number(a.restsUntil > now) - Number(b.restsUntil > now));
  }

  function report(fault: EndpointFault) {
    counts.failures++;
    try {
      onFault?.(fault);
    } catch {
      // A broken observer must not stop the fail-over.
    }
  }

  async function attempt<T>(node: (typeof nodes)[number], question: Question<T>, limits: Limits) {
    // One read probes a node that has rested. The others keep away until that has ended.
    if (node.restsUntil > 0) node.restsUntil = limits.deadline;
    const provider = new Provider((body) => {
      counts.requests++;
      return post(exchange, node.endpoint, body, limits);
    });
    try {
      const answer = await question(provider);
      node.restsUntil = 0;
      answeredAt = performance.now();
      return answer;
    } catch (error) {
      node.restsUntil = performance.now() + REST_MS;
      report({ endpoint: node.index, reason: reasonOf(error) });
      throw error;
    }
  }

  /** The first usable answer. Each node gets an equal share of the time that is left. */
  async function ask<T>(question: Question<T>, deadline: number, maxReplyBytes = MAX_REPLY_BYTES) {
    const reasons = new Set<string>();
    let cause: string | undefined;
    for (const [turn, node] of inOrderOfHealth().entries()) {
      const now = performance.now();
      if (now >= deadline) break;
      const share = (deadline - now) / (nodes.length - turn);
      try {
        return await attempt(node, question, { deadline: now + share, maxReplyBytes });
      } catch (error) {
        reasons.add(inWords(reasonOf(error)));
        if (error instanceof ConnectionFault) cause ??= error.code;
      }
    }
    failedAt = performance.now();
    if (reasons.has(TOO_MANY_REQUESTS)) pushedBackAt = failedAt;
    throw unavailable([...reasons].join(', ') || 'no answer in time', cause);
  }

  /** Every node's answer, with `undefined` for one that gave none. */
  function askAll<T>(question: Question<T>, deadline: number) {
    const limits = { deadline, maxReplyBytes: MAX_REPLY_BYTES };
    return Promise.all(nodes.map((node) => attempt(node, question, limits).catch(() => undefined)));
  }

  return {
    ask,
    askAll,
    counts,
    answeredAt: () => answeredAt,
    /** When a question last found no node that would answer. */
    failedAt: () => failedAt,
    /** The same, where one of them said HTTP 429. */
    pushedBackAt: () => pushedBackAt,
  };
}
