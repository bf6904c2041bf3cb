import type { Rules } from './options.js';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';

/** An answer that the guard sends in place of the service's. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

const json = (status: number, body: object, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(body),
});

const refusal = (status: number, error: string, description: string, headers = {}) =>
  json(
    status,
    { error, error_description: description },
    { 'cache-control': 'no-store', ...headers },
  );

const withoutClosingSlash = (path: string) => path.replace(/\/$/, '');

export const toResponse = ({ status, headers, body }: Reply): Response =>
  new Response(body, { status, headers });

/** The challenges of RFC 6750, and the resource's metadata of RFC 9728. */
export function repliesFor({ issuer, resource, resourceUrl, scopes }: Rules) {
  const metadataPath = WELL_KNOWN + withoutClosingSlash(resourceUrl.pathname);
  const query = resourceUrl.search.replaceAll('\\', '%5C');
  const needs = [
    `resource_metadata="${resourceUrl.origin}${metadataPath}${query}"`,
    ...(scopes.length > 0 ? [`scope="${scopes.join(' ')}"`] : []),
  ];
  const challenge = (...parts: string[]) => ({
    'www-authenticate': `Bearer ${[...parts, ...needs].join(', ')}`,
  });
  const challenging = (status: number, error: string, text: string) =>
    refusal(status, error, text, challenge(`error="${error}"`, `error_description="${text}"`));

  return {
    metadataPath,
    asksForMetadata: (method: string | undefined, url: string) =>
      url.includes(WELL_KNOWN) &&
      (method === 'GET' || method === 'HEAD') &&
      withoutClosingSlash(url.replace(/^https?:\/\/[^/?]*|\?.*/g, '')) === metadataPath,
    metadata: json(
      200,
      { resource, authorization_servers: [issuer], scopes_supported: scopes },
      { 'access-control-allow-origin': '*' },
    ),
    noToken: refusal(401, 'unauthorized', 'Send an access token as a bearer.', challenge()),
    invalidToken: (reason: string) => challenging(401, 'invalid_token', reason),
    notAllowed: refusal(403, 'access_denied', 'This caller is not allowed here.'),
    lacksScope: challenging(403, 'insufficient_scope', 'The token lacks a required scope.'),
    unavailable: (reason: string) =>
      refusal(503, 'temporarily_unavailable', reason, { 'retry-after': '1' }),
  };
}
