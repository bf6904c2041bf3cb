import { isJsonObject } from '@idclaw/error-envelope';
import { JsonRpcProvider } from 'near-api-js';
import { constantOr, MALFORMED, NodeError, NodeFault, TOO_MANY_REQUESTS } from './node-fault.js';

type Send = (body: string) => Promise<{ status: number; text: string }>;

/** The cause given to text in `result.error`: a contract's panic, a missing method or key. */
export const QUERY_FAILED = 'QUERY_FAILED';

function parseReply(text: string): Record<string, unknown> {
  try {
    const reply: unknown = JSON.parse(text);
    return isJsonObject(reply) ? reply : {};
  } catch {
    return {};
  }
}

/** near-api-js with our transport: its own has no deadline, and retries for over a minute. */
export class Provider extends JsonRpcProvider {
  readonly #send: Send;

  constructor(send: Send) {
    super({ url: '' });
    this.#send = send;
  }

  override async sendJsonRpc<Result>(method: string, params: unknown): Promise<Result> {
    const request = JSON.stringify({ jsonrpc: '2.0', id: 'idclaw', method, params });
    const { status, text } = await this.#send(request);
    if (status === 429) throw new NodeFault(TOO_MANY_REQUESTS);
    const { error, result } = parseReply(text);
    if (isJsonObject(error) && isJsonObject(error.cause)) {
      throw new NodeError(constantOr('RPC_ERROR', error.cause.name), error);
    }
    if (status !== 200) throw new NodeFault(`HTTP ${status}`);
    if (error != null) throw new NodeError('RPC_ERROR', error);
    if (!isJsonObject(result)) throw new NodeFault(MALFORMED);
    if (result.error != null) throw new NodeError(QUERY_FAILED, result.error);
    return result as Result;
  }
}
