import { unescape as percentDecode } from 'node:querystring';
import { Agent, type buildConnector, type Dispatcher, Pool, ProxyAgent } from 'undici';
import { type ProxyVariables, proxyFor } from './proxy-for.js';

/** Aborting a request does not end its CONNECT, which would keep the process alive. */
const TUNNEL_TIMEOUT_MS = 10_000;

const failure = (code: string, message: string, cause?: unknown) =>
  Object.assign(new Error(message, { cause }), { code });

const unreachable = (cause: unknown) =>
  failure('PROXY_UNREACHABLE', 'The proxy cannot be reached.', cause);

/** Connections to the proxy itself, whose failures must not be blamed on the destination. */
function poolToProxy(origin: string | URL, options: Pool.Options): Pool {
  const connect = options.connect as buildConnector.connector;
  return new Pool(origin, {
    ...options,
    connect: (target, done) =>
      // TLS takes no address as a server name. Without one, undici uses the host's name, if it has one.
      connect({ ...target, servername: undefined }, (...result) =>
        result[0] ? done(unreachable(result[0]), null) : done(...result),
      ),
  });
}

function agentFor(proxy: URL): Dispatcher {
  const user = percentDecode(`${proxy.username}:${proxy.password}`);
  return new ProxyAgent({
    uri: proxy.origin,
    token: user === ':' ? undefined : `Basic ${Buffer.from(user).toString('base64')}`,
    // Like curl, tunnel only TLS: many proxies allow CONNECT to port 443 alone.
    proxyTunnel: false,
    clientFactory: (origin, options) =>
      poolToProxy(origin, { ...options, headersTimeout: TUNNEL_TIMEOUT_MS }),
    factory: (origin, options) =>
      new URL(origin).origin === proxy.origin
        ? poolToProxy(origin, options)
        : new Pool(origin, options),
  });
}

/** undici gives the proxy's status only in the text of its errors. */
function proxyFailureOf(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined;
  if ('code' in error && error.code === 'UND_ERR_PRX_CONN') return unreachable(error.cause);
  const [, status] =
    /^Proxy (?:response|Authentication Required) \((\d+)\)/.exec(error.message) ?? [];
  if (!status) return proxyFailureOf(error.cause);
  const message = `The proxy answered with HTTP ${status}.`;
  if (status === '407') return failure('PROXY_AUTHENTICATION', message);
  return failure(Number(status) >= 500 ? 'PROXY_UPSTREAM' : 'PROXY_REFUSED', message);
}

export function proxiedFetch(variables: ProxyVariables): typeof fetch {
  const direct = new Agent();
  // One for each of the two variables, at most.
  const agents = new Map<string, Dispatcher>();
  const dispatcher: Pick<Dispatcher, 'dispatch'> = {
    dispatch(options, handler) {
      const proxy = proxyFor(options.origin ?? '', variables);
      if (proxy && !agents.has(proxy.href)) agents.set(proxy.href, agentFor(proxy));
      return (agents.get(proxy?.href ?? '') ?? direct).dispatch(options, handler);
    },
  };
  // The runtime's own `fetch` takes and gives its own Request and Response. Its types describe an
  // older undici.
  const routed = { dispatcher } as unknown as RequestInit;
  return (input, init) =>
    fetch(input, { ...init, ...routed }).catch((error) => {
      const cause = proxyFailureOf(error);
      throw cause ? new TypeError('fetch failed', { cause }) : error;
    });
}
