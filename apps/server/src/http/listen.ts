import { once } from 'node:events';
import { createServer, maxHeaderSize, type RequestListener, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { IdclawError, newUlid, toEnvelope } from '@idclaw/error-envelope';
import type { Settings } from '../settings/definitions.js';
import { settingError } from '../settings/read-settings.js';

const DRAIN_MS = 8000;
// Longer than a proxy's usual 60 s, so that the proxy is the one to close an idle connection.
const KEEP_ALIVE_MS = 65_000;

export interface Listener {
  port: number;
  /** Requests that came earlier have waited, and are answered now. */
  serve(handle: RequestListener): void;
  /** Answers the requests in flight, for up to 8 s. */
  close(): Promise<void>;
}

function protocolError({ code }: NodeJS.ErrnoException): IdclawError {
  if (code === 'HPE_HEADER_OVERFLOW') {
    const details = { limitBytes: maxHeaderSize };
    return new IdclawError('REQUEST_HEADER_TOO_LARGE', 'The headers are too large.', { details });
  }
  return code === 'ERR_HTTP_REQUEST_TIMEOUT'
    ? new IdclawError('REQUEST_TIMEOUT', 'The request was sent too slowly.')
    : new IdclawError('MALFORMED_REQUEST', 'The request is not valid HTTP.');
}

/** Node refuses these before Koa sees them, so the envelope is written to the socket by hand. */
function refuseConnection(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable) {
    socket.destroy();
    return;
  }
  const { status, body } = toEnvelope(protocolError(error), newUlid());
  const text = JSON.stringify(body);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(text)}`,
    `X-Request-Id: ${body.requestId}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${text}`);
  setTimeout(() => socket.destroy(), 1000).unref();
}

type Address = { host: string; port: number; portSetting: 'PORT' | 'METRICS_PORT' };

function listenError({ code }: NodeJS.ErrnoException, { host, port, portSetting }: Address) {
  const hostSetting = portSetting.replace('PORT', 'HOST');
  const reasons: Record<string, string> = {
    EADDRINUSE: `the port is in use. Stop what uses it, or set ${portSetting}`,
    EACCES: `this user may not open that port. Set ${portSetting} above 1023`,
  };
  const reason = reasons[code ?? ''] ?? `${code}. Set ${hostSetting} to an address of this machine`;
  return settingError(`Cannot listen on ${host}:${port}: ${reason}.`);
}

/** Opens the port before the rest is ready, because the rest needs to know which port it is. */
export async function listen(
  address: Address,
  deadlines: Pick<Settings, 'HEADERS_TIMEOUT' | 'REQUEST_TIMEOUT'>,
): Promise<Listener> {
  const server = createServer({
    headersTimeout: Math.min(deadlines.HEADERS_TIMEOUT, deadlines.REQUEST_TIMEOUT),
    requestTimeout: deadlines.REQUEST_TIMEOUT,
    connectionsCheckingInterval: 500,
    keepAliveTimeout: KEEP_ALIVE_MS,
    requireHostHeader: false,
  });
  const early: Parameters<RequestListener>[] = [];
  let answer: RequestListener = (...exchange) => early.push(exchange);
  server.on('request', (request, response) => answer(request, response));
  server.on('checkExpectation', (request, response) => answer(request, response));
  server.on('clientError', refuseConnection);
  await once(server.listen(address.port, address.host), 'listening').catch((error) => {
    throw listenError(error, address);
  });

  return {
    port: (server.address() as AddressInfo).port,
    serve(handle) {
      answer = handle;
      for (const exchange of early.splice(0)) handle(...exchange);
    },
    async close() {
      for (const [request] of early) request.destroy();
      const handle = answer;
      answer = (request, response) => handle(request, response.setHeader('Connection', 'close'));
      const sweep = setInterval(() => server.closeIdleConnections(), 25);
      const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await new Promise((closed) => server.close(closed));
      clearInterval(sweep);
      clearTimeout(cutOff);
    },
  };
}
