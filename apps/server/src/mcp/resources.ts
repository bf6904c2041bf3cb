import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import type { RouteTable } from '../http/route-table.js';
import type { Services } from '../wiring/services.js';
import { type Content, createCatalogue } from './catalogue.js';
import { readDid, tokenIdIn } from './did-resource.js';
import { OTHER_NAMES } from './other-names.js';
import type { Visitor } from './visitor.js';

const MOST_ECHOED = 200;

export type Resources = ReturnType<typeof createResources>;

function notFound(uri: string): IdclawError {
  const message = 'There is no such resource. /api/mcp/resources lists them.';
  return new IdclawError('MCP_RESOURCE_NOT_FOUND', message, {
    details: { uri: uri.slice(0, MOST_ECHOED) },
  });
}

function readFailure(uri: string, cause: unknown): IdclawError {
  if (isIdclawError(cause, 'DID_NOT_FOUND')) return notFound(uri);
  if (cause instanceof IdclawError && cause.status < 500) return cause;
  return new IdclawError('MCP_RESOURCE_FAILED', 'The resource could not be read.', { cause });
}

function indexOf(cursor: string): number {
  if (/^\d{0,15}$/.test(cursor)) return Number(cursor);
  throw new IdclawError('INVALID_PARAMETER', 'cursor must be the nextCursor of an earlier page.', {
    details: { parameter: 'cursor' },
  });
}

/** The resources, as the REST routes, the tools and MCP's own methods all give them. */
export function createResources(services: Services, table: RouteTable) {
  const catalogue = createCatalogue(services, table);
  const listed = catalogue.map(({ uri, name, type }) => ({ uri, name, type }));

  async function find(uri: string, visitor: Visitor): Promise<{ type: string; content: Content }> {
    const tokenId = tokenIdIn(uri);
    if (tokenId) {
      return { type: 'application/json', content: await readDid(services, tokenId, visitor) };
    }
    const wanted = uri.toLowerCase();
    const resource = catalogue.find(
      (entry) => entry.uri.toLowerCase() === wanted || OTHER_NAMES[entry.uri]?.includes(wanted),
    );
    if (!resource) throw notFound(uri);
    return { type: resource.type, content: await resource.read() };
  }

  return {
    listed,
    page({ limit = listed.length, cursor = '' }: { limit?: number; cursor?: string }) {
      const start = indexOf(cursor);
      const end = start + limit;
      const nextCursor = end < listed.length ? String(end) : null;
      return { resources: listed.slice(start, end), nextCursor };
    },
    read: (uri: string, visitor: Visitor) =>
      find(uri, visitor).catch((cause) => Promise.reject(readFailure(uri, cause))),
  };
}
