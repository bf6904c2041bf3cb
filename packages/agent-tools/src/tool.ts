import type { z } from 'zod';
import { TOOL_DESCRIPTIONS } from './wording.js';

/** A tool for a model. Its first four members are what the MCP SDK's `registerTool` takes. */
export interface Tool<Input = unknown> {
  name: string;
  description: string;
  inputSchema: z.ZodType<Input>;
  annotations: { readOnlyHint: boolean; destructiveHint: boolean; idempotentHint: boolean };
  /** Takes what `inputSchema` has parsed. */
  run(input: Input): Promise<object | string>;
}

/** @param effect - A tool that `reads` neither signs nor spends a nonce, so a host need not ask its user. */
export function tool<Input>(
  name: keyof typeof TOOL_DESCRIPTIONS,
  effect: 'reads' | 'acts',
  inputSchema: z.ZodType<Input>,
  run: Tool<Input>['run'],
): Tool {
  const reads = effect === 'reads';
  const annotations = { readOnlyHint: reads, destructiveHint: false, idempotentHint: reads };
  return { name, description: TOOL_DESCRIPTIONS[name], inputSchema, annotations, run };
}
