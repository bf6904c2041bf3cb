import type { CommandGroup } from '../../shell/command.js';

export const TOOLS: CommandGroup = {
  title: 'For other programs',
  commands: {
    login: ['Log in and print the JWT, for curl', () => import('./login.js')],
    mcp: ['Give a model tools to sign and verify with, over MCP', () => import('./mcp.js')],
  },
};
