export const MCP_TOOL_NAMES = [
  'list_resources',
  'get_resource',
  'resolve_passport',
  'verify_hola',
] as const;
