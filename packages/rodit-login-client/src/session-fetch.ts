import type { Connection } from './connection.js';
import { discard, type Input, repeatable, unlessAborted, urlOf, withBearer } from './repeatable.js';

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
    const url = urlOf(input);
    if (!isOwn(url) || !connection.canLogIn) return send(input, init);

    const request = await repeatable(input, init);
    if (request.headers.has('Authorization')) return send(url, request);

    let refused: Response | undefined;
    const answered = connection.withSession(async (jwt) => {
      discard(refused);
      // `fetch` drops the bearer at a redirect to another origin, whose answer says nothing of it.
      const response = await send(url, withBearer(request, jwt));
      const isForeign = response.redirected && !isOwn(response.url);
      refused = response;
      const { status, headers: replied } = response;
      return isForeign
        ? { response, status: 0, headers: new Headers() }
        : { response, status, headers: replied };
    });
    const settled = answered.catch((error) => {
      discard(refused);
      throw error;
    });
    return (await unlessAborted(settled, request.signal)).response;
  };
}
