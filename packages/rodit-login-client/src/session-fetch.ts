import type { Connection } from './connection.js';

type Input = Parameters<typeof fetch>[0];

/** Stops waiting at the abort. The work itself, such as a login that others share, goes on. */
function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal | null): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** What a request says besides its URL, in a form that can be sent twice by any `fetch`. */
async function repeatable(request: Request, init: RequestInit = {}): Promise<RequestInit> {
  const { method, headers, redirect, credentials, integrity, keepalive, mode } = request;
  // A Blob may stand for a large file, and can be read twice as it is.
  const body = init.body instanceof Blob ? init.body : request.body && (await request.blob());
  return { redirect, credentials, integrity, keepalive, mode, ...init, method, headers, body };
}

/** A `fetch` that sends the session's bearer to the client's own origin, and to no other. */
export function sessionFetch(connection: Connection, send = globalThis.fetch): typeof fetch {
  const { origin } = new URL(connection.url);
  const isOwn = (url: string) => new URL(url).origin === origin;

  function resolved(input: Input): Input {
    if (typeof input !== 'string' || URL.canParse(input)) return input;
    const isPath = /^\/(?![/\\])/.test(input);
    return new URL(isPath ? connection.url + input : input, `${connection.url}/`).href;
  }

  return async (given, init) => {
    const input = resolved(given);
    const url = input instanceof Request ? input.url : String(input);
    if (!isOwn(url) || !connection.canLogIn) return send(input, init);

    const request = new Request(input, init);
    const signal = init?.signal ?? (input instanceof Request ? input.signal : undefined);
    signal?.throwIfAborted();
    const again = { ...(await unlessAborted(repeatable(request, init), signal)), signal };
    if (request.headers.has('Authorization')) return send(url, again);

    let refused: Response | undefined;
    const answered = connection.withSession(async (jwt) => {
      void refused?.body?.cancel().catch(() => {});
      const headers = new Headers(request.headers);
      headers.set('Authorization', `Bearer ${jwt}`);
      // `fetch` drops the bearer at a redirect to another origin, whose answer says nothing of it.
      const response = await send(url, { ...again, headers });
      const isForeign = response.redirected && !isOwn(response.url);
      refused = response;
      const { status, headers: replied } = response;
      return isForeign
        ? { response, status: 0, headers: new Headers() }
        : { response, status, headers: replied };
    });
    const settled = answered.catch((error) => {
      void refused?.body?.cancel().catch(() => {});
      throw error;
    });
    return (await unlessAborted(settled, signal)).response;
  };
}
