import { noticeHangUp } from './notice-hang-up.js';
import { namesAProxy, type ProxyVariables, proxyFor } from './proxy-for.js';

type Fetch = typeof fetch;

const GLOBAL_DISPATCHER = Symbol.for('undici.globalDispatcher.1');

async function loadProxiedFetch(variables: ProxyVariables): Promise<Fetch> {
  // Loading undici replaces the dispatcher behind the program's own `fetch` calls.
  const programs: unknown = Reflect.get(globalThis, GLOBAL_DISPATCHER);
  const { proxiedFetch } = await import('./proxied-fetch.js');
  if (programs) Reflect.set(globalThis, GLOBAL_DISPATCHER, programs);
  return proxiedFetch(variables);
}

/**
 * Makes a `fetch` that follows `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`, in either case, on each
 * hop of a redirect too. The proxy library is loaded when a request first needs it.
 *
 * @example
 * const client = createClient({ baseUrl, credentials, fetch: createFetch(process.env) });
 */
export function createFetch(variables: ProxyVariables): typeof fetch {
  let proxied: Promise<Fetch> | undefined;

  return async (input, init) => {
    const request = typeof input === 'object' && 'url' in input ? input : undefined;
    const url = new URL(request?.url ?? String(input));
    const mayRedirect = (init?.redirect ?? request?.redirect ?? 'follow') === 'follow';
    if (!proxyFor(url, variables) && !(mayRedirect && namesAProxy(variables))) {
      return noticeHangUp(url, () => fetch(input, init));
    }
    proxied ??= loadProxiedFetch(variables);
    return (await proxied)(input, init);
  };
}
