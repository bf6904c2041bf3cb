import { SERVER_TOOL_NAMES, TOOL_DESCRIPTIONS } from '@idclaw/agent-tools/wording';
import { z } from 'zod';

const LIST = '/api/mcp/resources';
const BY_URI = '/api/mcp/resource/{uri}';
const FIRST_READS = ['skills:skills', 'guide:enrollment', 'guide:api'];

const texts = z.array(z.string());
const ways = z.object({ list: z.string(), getByUri: z.string(), examples: texts });

const pathOf = (uri: string) => BY_URI.replace('{uri}', uri);

export const AGENT_GUIDE = {
  summary:
    'Read the skills guide first. It shows how to get a passport, log in, and sign and verify a HOLA line.',
  skills: { resourceUris: ['doc:skills', 'skills:skills'], http: pathOf('doc:skills') },
};

export const agentGuideShape = z.object({
  summary: z.string(),
  skills: z.object({ resourceUris: texts, http: z.string() }),
});

export const discoveryShape = z.object({
  title: z.string(),
  agentGuide: agentGuideShape,
  transport: z.object({ protocol: z.string(), endpoint: z.string(), absoluteEndpoint: z.string() }),
  resources: ways,
  tools: z.array(z.object({ name: z.string(), description: z.string() })),
  registration: z.object({ recommendedServerName: z.string(), aliases: texts }),
  docs: z.object({ mcpResources: z.string(), enrollmentGuide: z.string(), openapi: z.string() }),
  httpAccessForAgents: ways.extend({ discovery: z.string(), health: z.string() }),
  doNotUseRawHttpGetOn: z.string(),
  transportNote: z.string(),
  timestamp: z.iso.datetime(),
});

export function mcpDiscovery(url: string): z.infer<typeof discoveryShape> {
  return {
    title: 'idclaw over MCP',
    agentGuide: AGENT_GUIDE,
    transport: { protocol: 'streamable-http', endpoint: '/mcp', absoluteEndpoint: `${url}/mcp` },
    resources: { list: LIST, getByUri: BY_URI, examples: FIRST_READS },
    tools: SERVER_TOOL_NAMES.map((name) => ({ name, description: TOOL_DESCRIPTIONS[name] })),
    registration: { recommendedServerName: 'idclaw', aliases: ['identyclaw'] },
    docs: {
      mcpResources: LIST,
      enrollmentGuide: pathOf('guide:enrollment'),
      openapi: '/openapi.json',
    },
    httpAccessForAgents: {
      discovery: '/.well-known/mcp',
      list: LIST,
      getByUri: BY_URI,
      health: '/health',
      examples: FIRST_READS.map((uri) => `curl ${url}${pathOf(uri)}`),
    },
    doNotUseRawHttpGetOn: '/mcp',
    transportNote:
      'The transport keeps no state and gives no Mcp-Session-Id. A login is a JWT from POST /api/login, sent as a bearer.',
    timestamp: new Date().toISOString(),
  };
}
