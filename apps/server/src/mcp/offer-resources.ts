import { markedResource } from '@idclaw/agent-tools';
import {
  type McpServer,
  ProtocolError,
  ProtocolErrorCode,
  ResourceNotFoundError,
} from '@modelcontextprotocol/server';
import { DID_TEMPLATE } from './did-resource.js';
import type { Exchange } from './mcp-server.js';

/** These replace the SDK's own handlers, which know no aliases and match in one case only. */
export function offerResources({ server }: McpServer, exchange: Exchange): void {
  const { resources, visitor, report } = exchange;
  const listed = resources.listed.map(({ uri, name, type }) => ({ uri, name, mimeType: type }));

  server.setRequestHandler('resources/list', () => ({
    resources: listed.filter(({ uri }) => uri !== DID_TEMPLATE),
  }));
  server.setRequestHandler('resources/templates/list', () => ({
    resourceTemplates: listed
      .filter(({ uri }) => uri === DID_TEMPLATE)
      .map(({ uri, ...rest }) => ({ uriTemplate: uri, ...rest })),
  }));
  server.setRequestHandler('resources/read', async ({ params: { uri } }) => {
    try {
      const { type, content } = await resources.read(uri, visitor);
      const text = typeof content === 'string' ? content : JSON.stringify(markedResource(content));
      return { contents: [{ uri, mimeType: type, text }] };
    } catch (error) {
      const { status, body } = report(error);
      if (status === 404) throw new ResourceNotFoundError(uri, body.error.message);
      const { InternalError, InvalidRequest } = ProtocolErrorCode;
      throw new ProtocolError(
        status < 500 ? InvalidRequest : InternalError,
        body.error.message,
        body,
      );
    }
  });
}
