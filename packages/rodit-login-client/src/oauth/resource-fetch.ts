import type { ClientOptions } from '../client-options.js';
import { discard, repeatable, unlessAborted, urlOf, withBearer } from '../repeatable.js';
import { createTransport } from '../transport.js';
import { covers, findResource } from './find-resource.js';
import { remember } from './recent.js';
import type { AccessToken, TokenCache } from './token-cache.js';

interface Attempt {
  resource: string;
  token?: AccessToken;
  failure?: unknown;
}

/** A `fetch` that answers a guarded service's 401 with an access token, and tries once more. */
export function resourceFetch(
  tokens: TokenCache,
  ownIssuer: () => Promise<string>,
  options: ClientOptions,
): typeof fetch {
  const { fetch: send = globalThis.fetch } = options;
  const known = new Map<string, URL>();

  /** The token for the narrowest known resource. Its failure waits, since the route may need none. */
  async function tokenKnownFor(url: URL): Promise<Attempt | undefined> {
    const [resource] = [...known]
      .filter(([, parsed]) => covers(parsed, url))
      .sort(([, one], [, other]) => other.href.length - one.href.length)
      .map(([text]) => text);
    if (!resource) return undefined;
    return tokens.get(resource).then(
      (token) => ({ resource, token }),
      (failure) => ({ resource, failure }),
    );
  }

  async function tokenAskedBy(refusal: Response, url: URL, first?: Attempt) {
    const service = createTransport({ ...options, baseUrl: url.origin });
    const metadata = await findResource(service, url, refusal.headers.get('WWW-Authenticate'));
    if (!metadata?.issuers.includes(await ownIssuer())) return undefined;
    const { resource } = metadata;
    remember(known, resource, new URL(resource));
    if (first?.resource === resource) {
      if (!first.token) throw first.failure;
      tokens.forget(resource, first.token);
    }
    return tokens.get(resource);
  }

  return async (input, init) => {
    const url = new URL(urlOf(input));
    if (!options.credentials || !/^https?:$/.test(url.protocol)) return send(input, init);
    const request = await repeatable(input, init);
    if (request.headers.has('Authorization')) return send(url.href, request);
    // `fetch` itself drops the bearer at a redirect to another origin.
    const sendWith = (token?: AccessToken) =>
      send(url.href, token ? withBearer(request, token.accessToken) : request);

    const first = await unlessAborted(tokenKnownFor(url), request.signal);
    const response = await sendWith(first?.token);
    const isForeign = response.redirected && new URL(response.url).origin !== url.origin;
    if (response.status !== 401 || isForeign) return response;

    const token = await unlessAborted(tokenAskedBy(response, url, first), request.signal).catch(
      (error) => {
        discard(response);
        throw error;
      },
    );
    if (!token) return response;
    discard(response);
    return sendWith(token);
  };
}
