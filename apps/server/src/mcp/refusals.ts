import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { readJson, requireJsonType } from '../http/json-body.js';
import { sendJson } from '../http/reply.js';
import type { Context } from '../http/route.js';
import type { Services } from '../wiring/services.js';

const TRANSPORT_ERROR = -32_000;
const PARSE_ERROR = -32_700;

function refuse(context: Context, status: number, message: string, code = TRANSPORT_ERROR): void {
  sendJson(context, status, { jsonrpc: '2.0', error: { code, message }, id: null });
}

/** Answers a request whose `Origin` or `Accept` will not do, and then gives false. */
export function checkHeaders({ url, settings }: Services, context: Context): boolean {
  const { origin, accept = '' } = context.req.headers;
  const types = [...(context.method === 'POST' ? ['application/json'] : []), 'text/event-stream'];
  const origins = [new URL(url).origin, ...settings.MCP_ALLOWED_ORIGINS];
  if (origin !== undefined && !origins.includes(origin)) {
    refuse(context, 403, 'Forbidden: this Origin is not in MCP_ALLOWED_ORIGINS.');
    return false;
  }
  if (types.every((type) => accept.includes(type))) return true;
  refuse(context, 406, `Not Acceptable: the Accept header must name ${types.join(' and ')}.`);
  return false;
}

/** Gives a POST's JSON. If it has none, answers with a JSON-RPC error and gives undefined. */
export async function readMessages(context: Context): Promise<unknown> {
  try {
    requireJsonType(context, { takesBody: true });
    return await readJson(context);
  } catch (error) {
    if (isIdclawError(error, 'UNSUPPORTED_MEDIA_TYPE')) {
      return refuse(context, 415, `Unsupported Media Type: ${error.message}`);
    }
    if (!isIdclawError(error, 'INVALID_JSON')) throw error;
    return refuse(context, 400, `Parse error: ${error.message}`, PARSE_ERROR);
  }
}

/** A client of the SDK takes 405 to mean that there is no stream, and reports any other refusal. */
export function refuseStream(context: Context): never {
  if (context.get('MCP-Protocol-Version')) {
    context.set('Allow', 'POST');
    throw new IdclawError('METHOD_NOT_ALLOWED', 'This server opens no stream. Send POST requests.');
  }
  throw new IdclawError(
    'MCP_TRANSPORT_SESSION_REQUIRED',
    '/mcp is for MCP clients. With plain HTTP, start at GET /.well-known/mcp.',
    { details: { discovery: '/.well-known/mcp', resources: '/api/mcp/resources' } },
  );
}
