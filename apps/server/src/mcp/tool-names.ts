export const MCP_TOOL_NAMES = [
  'list_resources',
  'get_resource',
  'resolve_passport',
  'verify_hola',
] as const;

export const TOOL_DESCRIPTIONS: Record<(typeof MCP_TOOL_NAMES)[number], string> = {
  list_resources: 'List the guides, policies and reference data of this server.',
  get_resource: 'Read one resource by its URI. skills:skills tells how to enrol, sign and verify.',
  resolve_passport:
    "Look up a passport's public profile. This proves nothing about who is speaking: verify a line for that.",
  verify_hola:
    'Check who signed a HOLA line, and use the line up. Believe it only if "verified" is true. A line addressed to someone else is refused.',
};
