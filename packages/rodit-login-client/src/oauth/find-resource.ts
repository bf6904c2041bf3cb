import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { normalizeResource } from '@idclaw/rodit-oauth/client';
import { parseJson } from '../reply.js';
import type { Transport } from '../transport.js';
import { originIn } from './find-issuer.js';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';
const MOST_PARENT_PATHS = 3;
/** A proxy that decodes the path before it routes would climb out of the resource here. */
const HIDDEN_DOT_DOT = /(^|\/|%2f|%5c)(\.|%2e){2}($|\/|;|%2f|%5c)/i;

/** What a service says of itself (RFC 9728). */
export interface ResourceMetadata {
  resource: string;
  issuers: (string | undefined)[];
}

/** Whether a token for `resource` may go to `dialled`. Without this, one service could collect another's. */
export function covers(resource: URL, dialled: URL): boolean {
  const path = resource.pathname.replace(/\/$/, '');
  return (
    resource.origin === dialled.origin &&
    `${dialled.pathname}/`.startsWith(`${path}/`) &&
    !(path && HIDDEN_DOT_DOT.test(dialled.pathname.slice(path.length))) &&
    [...resource.searchParams].every(([name, value]) =>
      dialled.searchParams.getAll(name).includes(value),
    )
  );
}

function pathNamedBy(challenge: string, { origin }: URL): string | undefined {
  const [, quoted, bare] =
    /(?:^|[\s,])resource_metadata\s*=\s*(?:"([^"]*)"|([^\s,]+))/i.exec(challenge) ?? [];
  const text = quoted ?? bare ?? '';
  const named = URL.canParse(text) ? new URL(text) : undefined;
  return named?.origin === origin ? named.pathname + named.search : undefined;
}

/** From the dialled path up to the root. A browser hides the challenge that names the right one. */
function usualPaths({ pathname }: URL): string[] {
  const parts = pathname.split('/').filter(Boolean);
  const paths = Array.from({ length: Math.min(parts.length, MOST_PARENT_PATHS) + 1 }, (_, count) =>
    parts.slice(0, count),
  );
  const longestFirst = [parts, ...paths.reverse()].map((some) => [WELL_KNOWN, ...some].join('/'));
  return [...new Set(longestFirst)];
}

function metadataIn(text: string, dialled: URL): ResourceMetadata | undefined {
  const body = parseJson(text);
  const { resource, authorization_servers: servers } = isJsonObject(body) ? body : ({} as never);
  const href = normalizeResource(resource);
  if (!href || !covers(new URL(href), dialled) || !Array.isArray(servers)) return undefined;
  return { resource: String(resource), issuers: servers.map(originIn) };
}

/** After a 401, reads the metadata of the resource that covers a URL, from that URL's origin alone. */
export async function findResource(
  service: Transport,
  dialled: URL,
  challenge: string | null,
): Promise<ResourceMetadata | undefined> {
  if (challenge !== null && !/(^|,)\s*bearer(\s|,|$)/i.test(challenge)) return undefined;
  const named = pathNamedBy(challenge ?? '', dialled);
  for (const path of named ? [named] : usualPaths(dialled)) {
    // A service that names no metadata may have none, and then its 401 is the answer.
    const reply = await service
      .send({ method: 'GET', path })
      .catch((error) => (named ? Promise.reject(error) : undefined));
    if (!reply) return undefined;
    if (named && (reply.status >= 500 || reply.status === 429)) {
      const message = `${service.url} answered the request for its metadata with HTTP ${reply.status}.`;
      throw new IdclawError('SERVICE_UNAVAILABLE', message);
    }
    const metadata = reply.status === 200 && metadataIn(reply.text, dialled);
    if (metadata) return metadata;
  }
  return undefined;
}
