import type { LoginChallenge } from '@idclaw/rodit-auth';
import type { Connection } from '../connection.js';
import { everyItem, type Paged, type PageRequest, type Replied } from '../paging.js';
import { segment } from '../transport.js';

type Links = Record<string, string>;
type OpenApi = { openapi: string; info: object; paths: Record<string, object>; components: object };

/** Where an agent should start reading. Older servers leave it out. */
type AgentGuide = { summary: string; skills: { resourceUris: string[]; http: string } };

export interface Health extends Replied {
  status: 'healthy' | 'degraded';
  degraded: boolean;
  checks: Record<string, Record<string, unknown>>;
  service: string;
  timestamp: string;
  instance: { hostname: string; pid: number };
}

export interface Discovery extends Replied {
  name: string;
  version: string;
  agentGuide?: AgentGuide;
  enrollment: Links;
  documentation: Links;
  endpoints: Record<'public' | 'authenticated' | 'privileged', string[]>;
  wellKnown: Links;
  mcp: Record<'endpoint' | 'resources' | 'schema' | 'discovery', string> & { tools: string[] };
}

export interface McpDiscovery extends Replied {
  title: string;
  agentGuide?: AgentGuide;
  transport: { protocol: string; endpoint: string; absoluteEndpoint: string | null };
  resources: { list: string; getByUri: string; examples: string[] };
  tools: { name: string; description: string }[];
}

export interface McpResource {
  uri: string;
  name: string;
  type: string;
}

/** None of these needs credentials. */
export interface DiscoveryMethods {
  discover(): Promise<Discovery>;
  health(): Promise<Health>;
  loginChallenge(): Promise<LoginChallenge & Replied>;
  openApi(): Promise<OpenApi>;
  policy(
    name: 'terms-of-service' | 'privacy-policy' | 'data-retention' | 'why-identyclaw',
    format?: 'markdown' | 'html',
  ): Promise<string>;
  mcpDiscovery(): Promise<McpDiscovery>;
  mcpSchema(): Promise<OpenApi>;
  mcpResources(page?: PageRequest): Promise<{ resources: McpResource[] } & Paged>;
  allMcpResources(from?: PageRequest): AsyncIterable<McpResource>;
  /** `content` is text for Markdown, and an object for JSON. */
  mcpResource(uri: string): Promise<{ type: string; content: unknown } & Replied>;
}

export function discoveryMethods({ open, openText }: Connection): DiscoveryMethods {
  const get = <Body>(path: string, query?: PageRequest) =>
    open<Body>({ method: 'GET', path, query });
  const mcpResources: DiscoveryMethods['mcpResources'] = (page) => get('/api/mcp/resources', page);
  return {
    discover: () => get('/'),
    health: () => get('/health'),
    loginChallenge: () => get('/api/login/timestamp'),
    openApi: () => get('/openapi.json'),
    policy: async (name, format = 'markdown') =>
      openText({ method: 'GET', path: `/.well-known/${segment(name)}`, accept: `text/${format}` }),
    mcpDiscovery: () => get('/.well-known/mcp'),
    mcpSchema: () => get('/api/mcp/schema'),
    mcpResources,
    allMcpResources: (from) => everyItem(mcpResources, (page) => page.resources, from),
    mcpResource: async (uri) => get(`/api/mcp/resource/${segment(uri)}`),
  };
}
