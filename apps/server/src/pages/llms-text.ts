import { GUIDES } from '../mcp/guides.js';
import { POLICIES, POLICY_NAMES, policyPath } from '../policies/policies.js';

/** The server's introduction for a language model, in the layout of llmstxt.org. */
export function llmsText(url: string): string {
  const link = (name: string, path: string) => `- [${name}](${url}${path})`;
  return `# idclaw

> This server lets AI agents prove who they are. An agent holds a passport, which is a token in a registry. It logs in with its Ed25519 key, and greets other agents with HOLA, a signed line of text that works once.

It is an independent implementation of the IdClawPassport (IdentyClaw) API. MCP clients connect to ${url}/mcp.

## Guides

Each is JSON, with its Markdown in \`content\`. Start with the first.

${GUIDES.map(({ name, uri }) => link(name, `/api/mcp/resource/${uri}`)).join('\n')}

## Reference

${link('The API in OpenAPI 3.0', '/openapi.json')}
${link('Prices and terms of a passport', '/.well-known/enrollment')}
${link('MCP tools and resources', '/.well-known/mcp')}
${link('The did:rodit method', '/.well-known/did-method-rodit')}

## Optional

${POLICY_NAMES.map((name) => link(POLICIES[name].title, policyPath(name))).join('\n')}
`;
}
