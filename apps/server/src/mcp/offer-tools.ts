import { verifyText } from '@idclaw/agent';
import { callTool, serverTools } from '@idclaw/agent-tools';
import { verifyHola } from '@idclaw/hola-codec';
import { publicProfile, requirePassport } from '@idclaw/rodit-passport';
import type { McpServer } from '@modelcontextprotocol/server';
import type { Exchange } from './mcp-server.js';

export function offerTools(server: McpServer, exchange: Exchange): void {
  const { services, resources, visitor, report } = exchange;
  const tools = serverTools({
    listResources: async (page) => resources.page(page),
    readResource: async (uri) => (await resources.read(uri, visitor)).content,
    profile: async (id) => publicProfile(await requirePassport(services.registry.anonymous, id)),
    async verify(text, demands) {
      let self: string | undefined;
      try {
        const caller = await visitor.admitToVerify(text);
        self = caller?.tokenId;
        const verifier = services.verifierFor(caller);
        return await verifyText(
          text,
          async (line, asked) => {
            const verdict = await verifyHola(line, verifier, asked);
            visitor.audit(self, { verdict });
            return verdict;
          },
          { ...demands, self },
        );
      } catch (error) {
        visitor.audit(self, { error });
        throw error;
      }
    },
  });
  for (const tool of tools) {
    server.registerTool(tool.name, tool, (input) =>
      callTool(tool, input, (error) => report(error).body),
    );
  }
}
