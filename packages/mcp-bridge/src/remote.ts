import {
  type JSONRPCMessage,
  type JSONRPCRequest,
  type JSONRPCResponse,
  type RequestId,
  SdkHttpError,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client';

const RECONNECTION = {
  initialReconnectionDelay: 500,
  reconnectionDelayGrowFactor: 2,
  maxReconnectionDelay: 15_000,
  maxRetries: 8,
};
const INITIALIZED = { jsonrpc: '2.0', method: 'notifications/initialized' } as const;

interface Listener {
  /** Gets the server's own requests and notifications. */
  onMessage(message: JSONRPCMessage): void;
  onError(error: unknown): void;
}

interface Asking {
  signal?: AbortSignal;
  headers?: Record<string, string>;
}

/** The remote server, over Streamable HTTP, with the session that a host on stdio knows nothing of. */
export function openRemote(url: URL, send: typeof fetch, { onMessage, onError }: Listener) {
  const http = new StreamableHTTPClientTransport(url, {
    fetch: send,
    reconnectionOptions: RECONNECTION,
  });
  const waiting = new Map<RequestId | undefined, (response: JSONRPCResponse) => void>();
  let greeting: JSONRPCRequest | undefined;
  let renewal: Promise<void> | undefined;
  http.onerror = onError;
  http.onmessage = (message) =>
    'method' in message ? onMessage(message) : waiting.get(message.id)?.(message);

  function exchange(request: JSONRPCRequest, { signal, headers }: Asking = {}) {
    return new Promise<JSONRPCResponse>((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => reject(signal.reason));
      waiting.set(request.id, resolve);
      const onRequestStreamEnd = () =>
        reject(new Error('The server ended the connection without an answer.'));
      http.send(request, { requestSignal: signal, headers, onRequestStreamEnd }).catch(reject);
    }).finally(() => waiting.delete(request.id));
  }

  async function greet(request: JSONRPCRequest, asking?: Asking): Promise<JSONRPCResponse> {
    const response = await exchange(request, asking);
    if (!('result' in response)) return response;
    greeting = request;
    http.setProtocolVersion(String(response.result.protocolVersion));
    return response;
  }

  async function renewSession(first: JSONRPCRequest): Promise<void> {
    const response = await greet({ ...first, id: `bridge-${crypto.randomUUID()}` });
    if ('error' in response) throw new Error(response.error.message);
    await http.send(INITIALIZED);
  }

  async function ask(request: JSONRPCRequest, asking: Asking): Promise<JSONRPCResponse> {
    if (request.method === 'initialize') return greet(request, asking);
    await renewal;
    const { sessionId } = http;
    try {
      return await exchange(request, asking);
    } catch (error) {
      // A 404 says that the server has forgotten the session, and so has not run the request.
      const isForgotten = error instanceof SdkHttpError && error.status === 404;
      if (!isForgotten || !sessionId || !greeting) throw error;
      if (http.sessionId === sessionId) {
        renewal ??= renewSession(greeting).finally(() => {
          renewal = undefined;
        });
      }
      await renewal;
      return exchange(request, asking);
    }
  }

  return {
    start: () => http.start(),
    ask,
    /** Sends a notification or a response. A failure goes to `onError`. */
    tell: (message: JSONRPCMessage) => http.send(message).catch(() => {}),
    async close(withinMs: number): Promise<void> {
      const timer = setTimeout(() => void http.close(), withinMs);
      await http.terminateSession().catch(() => {});
      clearTimeout(timer);
      await http.close();
    },
  };
}
