import type { Tool } from './tool.js';

/** MCP's `CallToolResult`. */
export type ToolResult = {
  content: { type: 'text'; text: string }[];
  structuredContent?: Record<string, unknown>;
  isError?: true;
};

function resultOf(value: object | string): ToolResult {
  if (typeof value === 'string') return { content: [{ type: 'text', text: value }] };
  return { ...resultOf(JSON.stringify(value)), structuredContent: { ...value } };
}

/**
 * Runs a tool, and gives its answer or its failure as an MCP result. Left to itself, the SDK would
 * send a thrown error's own message, which may describe the inside of the process.
 *
 * @param describeError - Gives what the model may know of a failure.
 * @example
 * server.registerTool(tool.name, tool, (input) => callTool(tool, input, describeError));
 */
export async function callTool(
  tool: Tool,
  input: unknown,
  describeError: (error: unknown) => object,
): Promise<ToolResult> {
  try {
    return resultOf(await tool.run(input));
  } catch (error) {
    return { ...resultOf(describeError(error)), isError: true };
  }
}
