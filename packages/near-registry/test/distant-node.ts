import { argsOf, errorReply, registryAt, stopClock, token, viewReply } from './setup.js';

export const TRIP_MS = 100;
export const idsUpTo = (length, prefix = 't') => Array.from({ length }, (_, n) => `${prefix}${n}`);
export const outcomeOf = (read) => read.catch((error) => error);

/** A registry on a stopped clock, whose node has every token and answers after 100 ms. */
export function distantRegistry(options = {}) {
  const pass = stopClock({ timers: true });
  const node = {
    asked: [],
    inFlight: 0,
    mostInFlight: 0,
    find: (id) => token(id),
    tripMs: () => TRIP_MS,
    /** Gives a reply or a response in place of the usual one. */
    meddle: (_call) => undefined,
    count: (name) => node.asked.filter((call) => call.name === name).length,
  };
  function usualReply({ name, args }) {
    if (name === 'rodit_token') return viewReply(node.find(args.token_id));
    if (name === 'rodit_tokens_by_ids')
      return viewReply(args.token_ids.map(node.find).filter(Boolean));
    return name === 'view_access_key_list' ? { result: { keys: [] } } : errorReply('PARSE_ERROR');
  }
  async function fetch(url, { body }) {
    const query = JSON.parse(body).params;
    const args = query.args_base64 ? argsOf(query) : query;
    const call = { url, name: query.method_name ?? query.request_type, args };
    node.asked.push(call);
    node.mostInFlight = Math.max(node.mostInFlight, ++node.inFlight);
    const reply = node.meddle(call) ?? usualReply(call);
    await new Promise((resolve) => setTimeout(resolve, node.tripMs()));
    node.inFlight--;
    return reply instanceof Response ? reply : Response.json(reply);
  }
  const { rpcUrls = ['http://127.0.0.1/'] } = options;
  const registry = registryAt(rpcUrls, { fetch, timeoutMs: 5000, cacheTtlMs: 5000, ...options });

  /** Moves the clock on until the reads have ended, and gives their outcomes. */
  async function finish(reads) {
    let outcomes: unknown[] | undefined;
    Promise.all(reads.map(outcomeOf)).then((all) => {
      outcomes = all;
    });
    for (await pass(0); !outcomes; ) await pass(25);
    return outcomes;
  }
  return { registry, node, pass, finish };
}

export const tooManyRequests = () => new Response('', { status: 429 });
