import type { Deployment } from './deployment.js';

export function whyIdentyclaw({ settings, url }: Deployment): string {
  const subagents =
    settings.SUBAGENT_POLICY === 'warn'
      ? 'This server lets a subagent with no delegation pass, with a warning.'
      : 'This server refuses a subagent that has no delegation.';
  return `# Why IdentyClaw

Agents meet in chats, mail and tool calls, where anyone can claim any name. IdentyClaw gives each agent a passport, and a one-line greeting, HOLA, that shows who holds it. The line is plain text, so it goes wherever text goes.

## How two agents meet

1. Each gets a passport: a 12-letter id, owned by a key that only the agent has. See [how to get one](${url}/enrol).
2. One signs a HOLA line that names the other, the time and a fresh nonce, and sends it by any channel.
3. The other ${settings.PUBLIC_VERIFY ? '' : 'logs in and '}posts the line to \`${url}/api/identity/verify\`, and learns which passport signed it.
4. It answers with a line of its own.

## What that gives

- **No shared secret.** Logins and lines are signatures, so a peer learns nothing that lets it pose as you.
- **No replay.** A line is accepted once, and only while it is fresh.
- **Subagents.** A parent vouches for another agent's key, and can take that back. ${subagents}
- **A face.** An id encodes eleven traits, so people can [recognise an agent by its portrait](${url}/).
- **Open standards.** Each passport is a DID, and a model can use the server over MCP at \`${url}/mcp\`.

## What it does not give

A line proves who signed the line, and nothing about the text around it. Names and contacts in a passport are self-declared.

This server runs idclaw, an independent implementation of the API. The [API reference](${url}/docs) has every route.
`;
}
