import { AS_OPTION, type AsOption, requireCredentials } from '../../agent/credentials.js';
import { openAgent } from '../../agent/open-agent.js';
import type { Command } from '../../shell/command.js';
import { DIRECT_OPTION } from '../lines/verifier.js';

export const command: Command<AsOption & { direct?: boolean }> = {
  details:
    'An MCP host starts it, and speaks to it on standard input and output. It holds the key, so that the model never sees it.',
  options: { ...AS_OPTION, ...DIRECT_OPTION },
  examples: ['idclaw mcp --as scout'],
  async run(shell, options) {
    const credentials = await requireCredentials(shell, options);
    const agent = await openAgent(shell, credentials, options);
    const { serveTools } = await import('../../mcp/serve-tools.js');
    await serveTools(shell, agent);
    return undefined;
  },
};
