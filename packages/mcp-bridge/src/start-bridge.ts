import {
  type JSONRPCMessage,
  type JSONRPCNotification,
  type JSONRPCRequest,
  PROTOCOL_VERSION_META_KEY,
  type Transport,
} from '@modelcontextprotocol/client';
import { createArgumentHeaders } from './argument-headers.js';
import { bridgeError, describeError } from './describe-error.js';
import { openRemote } from './remote.js';
import { withoutTokens } from './without-tokens.js';

const MOST_UNDER_WAY = 1000;
const GOODBYE_MS = 1500;
const HANDSHAKE = ['initialize', 'notifications/initialized'];

export interface BridgeOptions {
  /** The remote server's Streamable HTTP endpoint. */
  url: string | URL;
  /** Sends each HTTP request. An agent's `fetch` gets and renews the access tokens. */
  fetch: typeof fetch;
  /** Called for each failure, for a log. A failed request also gets an error as its answer. */
  onWarning?(message: string): void;
}

export interface Bridge {
  /** Resolves when what the host has sent so far is answered. Subscriptions are not awaited. */
  settled(): Promise<void>;
  /** Drops what is under way, ends the remote session and closes the host's transport. */
  close(): Promise<void>;
}

/** From protocol 2026-07-28, each request names its version, and is cancelled by ending its stream. */
const standsAlone = ({ params }: JSONRPCRequest) =>
  PROTOCOL_VERSION_META_KEY in (params?._meta ?? {});

/**
 * Relays every message between an MCP host and a remote MCP server, in either protocol era.
 *
 * @example
 * const bridge = await startBridge(new StdioServerTransport(), { url, fetch: ada.fetch });
 */
export async function startBridge(host: Transport, options: BridgeOptions): Promise<Bridge> {
  const url = new URL(options.url);
  const warn = (error: unknown) =>
    options.onWarning?.(withoutTokens(describeError(error, url).message));
  const toHost = (message: JSONRPCMessage) => host.send(withoutTokens(message)).catch(warn);
  const remote = openRemote(url, options.fetch, { onMessage: toHost, onError: warn });
  const argumentHeaders = createArgumentHeaders();
  const open = new Map<unknown, { request: JSONRPCRequest; stop: AbortController }>();
  const underWay = new Map<Promise<unknown>, JSONRPCMessage>();
  let handshake: Promise<unknown> = Promise.resolve();

  const refuse = ({ id }: JSONRPCRequest, reason: string) =>
    toHost({ jsonrpc: '2.0', id, error: bridgeError(reason) });

  async function ask(request: JSONRPCRequest): Promise<void> {
    const { id, method, params } = request;
    if (open.has(id)) return refuse(request, 'A request with this id is still under way.');
    const stop = new AbortController();
    open.set(id, { request, stop });
    const hasHeaders = method === 'tools/call' && standsAlone(request);
    const headers = hasHeaders ? argumentHeaders.of(params) : undefined;
    const response = await remote
      .ask(request, { signal: stop.signal, headers })
      .catch((error) => ({ jsonrpc: '2.0', id, error: describeError(error, url) }) as const);
    open.delete(id);
    if (stop.signal.aborted) return;
    if (method === 'tools/list' && 'result' in response)
      argumentHeaders.learn(response.result.tools);
    await toHost(response);
  }

  async function cancel(notice: JSONRPCNotification): Promise<void> {
    const { request, stop } = open.get(notice.params?.requestId) ?? {};
    stop?.abort();
    if (request && !standsAlone(request)) await remote.tell(notice);
  }

  function relay(message: JSONRPCMessage): Promise<void> {
    if (!('method' in message)) return remote.tell(message);
    if ('id' in message) return ask(message);
    return message.method === 'notifications/cancelled' ? cancel(message) : remote.tell(message);
  }

  const methodOf = (message: JSONRPCMessage) => ('method' in message ? message.method : '');

  host.onerror = warn;
  host.onmessage = (message) => {
    const method = methodOf(message);
    if (underWay.size >= MOST_UNDER_WAY && method && method !== 'notifications/cancelled') {
      const reason = `Over ${MOST_UNDER_WAY} messages are under way.`;
      return void ('id' in message ? refuse(message as JSONRPCRequest, reason) : warn(reason));
    }
    // Only the handshake gives the session's id. It may itself wait for the host's response.
    const relayed = (method ? handshake.then(() => relay(message)) : relay(message))
      .catch(warn)
      .finally(() => underWay.delete(relayed));
    underWay.set(relayed, message);
    if (HANDSHAKE.includes(method)) handshake = relayed;
  };
  await remote.start();
  await host.start();

  return {
    async settled() {
      const ending = [...underWay].filter(([, sent]) => methodOf(sent) !== 'subscriptions/listen');
      await Promise.all(ending.map(([relayed]) => relayed));
    },
    async close() {
      for (const { stop } of open.values()) stop.abort();
      await remote.close(GOODBYE_MS);
      await host.close();
    },
  };
}
