export { agentTools } from './agent-tools.js';
export { callTool, type ToolResult } from './call-tool.js';
export { withoutNullArguments } from './null-arguments.js';
export { markedResource } from './self-declared.js';
export { type ServerToolSources, serverTools } from './server-tools.js';
export type { Tool } from './tool.js';
