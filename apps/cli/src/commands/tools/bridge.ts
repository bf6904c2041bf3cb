import { normalizeResource } from '@idclaw/rodit-oauth/client';
import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import { openAgent } from '../../agent/open-agent.js';
import type { Command } from '../../shell/command.js';
import { usageError } from '../../shell/failure.js';

export const command: Command<AsOption> = {
  details:
    'An MCP host starts it, and speaks to it on standard input and output. It gets and renews the access tokens, and the model sees neither key nor token.',
  arguments: { '<url>': "the remote MCP server's endpoint" },
  options: AS_OPTION,
  examples: ['idclaw bridge https://notes.example/mcp --as scout'],
  async run(shell, options, typed: string) {
    const url = normalizeResource(typed.trim());
    if (!url) throw usageError('Give an http or https URL, such as https://notes.example/mcp.');
    const agent = await openAgent(shell, await requireCredentials(shell, options), {});
    const { serveBridge } = await import('../../mcp/serve-bridge.js');
    await serveBridge(shell, { url, fetch: agent.fetch });
    return undefined;
  },
};
