import { findHola, verifyHola } from '@idclaw/hola-codec';
import { publicProfile, requirePassport } from '@idclaw/rodit-passport';
import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { markedProfile, markedVerdict, toolFailure, toolResult } from './for-a-model.js';
import type { Exchange } from './mcp-server.js';
import { passportInput, verifyInput } from './tool-inputs.js';
import { TOOL_DESCRIPTIONS } from './tool-names.js';

const READS = { readOnlyHint: true };
const SPENDS_A_NONCE = { readOnlyHint: false, destructiveHint: false, idempotentHint: false };

const pageInput = z.object({
  limit: z.int().min(1).optional().describe('Items on a page. Default: all.'),
  cursor: z.string().optional().describe('The nextCursor of the page before.'),
});
const uriInput = z.object({
  uri: z.string().describe('Such as skills:skills, or did:resolve: and a passport id.'),
});

export function offerTools(server: McpServer, exchange: Exchange): void {
  const { services, resources, visitor, report } = exchange;
  // The SDK would send a thrown error's own message, which may describe the inside of the server.
  const guarded =
    <Input>(run: (input: Input) => Promise<CallToolResult>) =>
    (input: Input) =>
      run(input).catch((error) => toolFailure(report(error).body));

  server.registerTool(
    'list_resources',
    { description: TOOL_DESCRIPTIONS.list_resources, inputSchema: pageInput, annotations: READS },
    guarded(async (page) => toolResult(resources.page(page))),
  );
  server.registerTool(
    'get_resource',
    { description: TOOL_DESCRIPTIONS.get_resource, inputSchema: uriInput, annotations: READS },
    guarded(async ({ uri }) => {
      const { content } = await resources.read(uri, visitor);
      if (typeof content !== 'string') return toolResult(content);
      return { content: [{ type: 'text', text: content }] };
    }),
  );
  server.registerTool(
    'resolve_passport',
    {
      description: TOOL_DESCRIPTIONS.resolve_passport,
      inputSchema: passportInput,
      annotations: READS,
    },
    guarded(async ({ tokenId }) => {
      const passport = await requirePassport(services.registry.anonymous, tokenId);
      return toolResult(markedProfile(publicProfile(passport)));
    }),
  );
  server.registerTool(
    'verify_hola',
    {
      description: TOOL_DESCRIPTIONS.verify_hola,
      inputSchema: verifyInput,
      annotations: SPENDS_A_NONCE,
    },
    guarded(async ({ hola, ...demands }) => {
      const caller = await visitor.admitToVerify();
      const options = { ...demands, self: caller?.tokenId, includeProfile: true };
      const verdict = await verifyHola(findHola(hola), services.verifierFor(caller), options);
      return toolResult(markedVerdict(verdict));
    }),
  );
}
