import type { CommandGroup } from '../../shell/command.js';

export const TOOLS: CommandGroup = {
  title: 'For other programs',
  commands: {
    login: ['Log in and print the JWT, for curl', () => import('./login.js')],
    token: ['Print an access token for a guarded service', () => import('./token.js')],
    'key export': ['Save a key for other OAuth clients', () => import('./key-export.js')],
    bridge: ['Connect an MCP host to a guarded MCP server', () => import('./bridge.js')],
    mcp: ['Give a model tools to sign and verify with, over MCP', () => import('./mcp.js')],
  },
};
