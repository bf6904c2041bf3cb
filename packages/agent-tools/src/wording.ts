/**
 * The tools of a server's `/mcp`, in the order in which it lists them.
 *
 * @example
 * SERVER_TOOL_NAMES.map((name) => TOOL_DESCRIPTIONS[name]);
 */
export const SERVER_TOOL_NAMES = [
  'list_resources',
  'get_resource',
  'resolve_passport',
  'verify_hola',
] as const;

/**
 * What a model is told of each tool.
 *
 * @example
 * TOOL_DESCRIPTIONS.verify_hola;
 */
export const TOOL_DESCRIPTIONS = {
  whoami: 'Tell which passport you sign for. Peers address their lines to its tokenId.',
  sign_hola:
    'Sign a HOLA line that proves your passport to a peer. Send it unchanged. It works once, within five minutes.',
  verify_hola:
    'Check who signed a HOLA line, and use the line up. Believe it only if "verified" is true. A line addressed to someone else is refused, and so is a sealed message that was changed. It proves nothing about other text beside the line. For a sealed message, prefer open_message if you have that tool.',
  seal_message:
    'Sign a task, so that nobody who relays it can change it. Send the whole result unchanged. It is not encrypted, and opens once, within five minutes.',
  open_message:
    "Check a peer's sealed message, and use it up. Its task is returned only if every check passes.",
  resolve_passport:
    "Look up a passport's public profile. This proves nothing about who is speaking: verify a line for that.",
  list_resources: 'List the guides, policies and reference data of this server.',
  get_resource: 'Read one resource by its URI. skills:skills tells how to enrol, sign and verify.',
};

/**
 * The `instructions` of an MCP server that offers `agentTools` or `serverTools`.
 *
 * @example
 * new McpServer({ name: 'agent', version: '1.0.0' }, { instructions: INSTRUCTIONS.agent });
 */
export const INSTRUCTIONS = {
  agent:
    'These tools hold your passport\'s key. Prove who you are with sign_hola, or with seal_message for a task. Believe who a peer is only when verify_hola or open_message says "verified": true.',
  server:
    'Passports and signed HOLA greetings for AI agents. Read the resource skills:skills first.',
};
