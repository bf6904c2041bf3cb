import { INSTRUCTIONS } from '@idclaw/agent-tools/wording';
import { type ErrorEnvelope, toEnvelope } from '@idclaw/error-envelope';
import { McpServer } from '@modelcontextprotocol/server';
import { causesOf } from '../observe/logger.js';
import type { Services } from '../wiring/services.js';
import { offerResources } from './offer-resources.js';
import { offerTools } from './offer-tools.js';
import type { Resources } from './resources.js';
import type { Visitor } from './visitor.js';

/** All that the answers to one request are made from. */
export interface Exchange {
  services: Services;
  resources: Resources;
  visitor: Visitor;
  /** Gives what the caller may know of a failure, and logs the rest. */
  report(error: unknown): { status: number; body: ErrorEnvelope };
}

/** A server for one request, so that no state is kept and any instance can answer the next. */
export function createMcpServer(parts: Omit<Exchange, 'report'>, version: string): McpServer {
  const { requestId } = parts.visitor;
  const report: Exchange['report'] = (error) => {
    const failure = toEnvelope(error, requestId);
    if (failure.status >= 500) {
      const line = { requestId, code: failure.body.error.code, causes: causesOf(error) };
      parts.services.log.error(line, 'MCP call failed');
    }
    return failure;
  };
  const capabilities = { tools: { listChanged: false }, resources: { listChanged: false } };
  const server = new McpServer(
    { name: 'idclaw', version },
    { instructions: INSTRUCTIONS.server, capabilities },
  );
  offerResources(server, { ...parts, report });
  offerTools(server, { ...parts, report });
  return server;
}
