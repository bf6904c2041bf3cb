import { Resolver } from 'node:dns/promises';
import { request } from 'node:http';
import { connect, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';

/** How a sender reaches the network. */
export interface WebhookNetwork {
  /** A host name's addresses, the preferred one first. */
  resolve(hostname: string, signal: AbortSignal): Promise<readonly string[]>;
  /** A plain connection to an address that the guard has passed. TLS is laid over it. */
  connect(address: string, port: number): Duplex;
}

export const systemNetwork: WebhookNetwork = {
  async resolve(hostname, signal) {
    if (hostname === 'localhost') return ['127.0.0.1', '::1'];
    // dns.lookup cannot be cancelled, so a silent name server would tie up Node's few threads.
    const resolver = new Resolver({ timeout: 1000, tries: 2 });
    signal.addEventListener('abort', () => resolver.cancel());
    const found = [resolver.resolve4(hostname), resolver.resolve6(hostname)];
    return (await Promise.all(found.map((family) => family.catch(() => [])))).flat();
  },
  connect: (host, port) => connect({ host, port }),
};

const hostOf = (url: URL) => url.hostname.replace(/^\[|\]$/g, '');

export async function addressesOf(url: URL, network: WebhookNetwork, signal: AbortSignal) {
  const host = hostOf(url);
  return isIP(host) ? [host] : network.resolve(host, signal);
}

/** Posts to one address and resolves to the status. The rest of the reply is not read. */
export function post(
  { url, address }: { url: URL; address: string },
  { body, headers }: { body: Uint8Array; headers: Record<string, string> },
  network: WebhookNetwork,
  signal: AbortSignal,
): Promise<number> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const isHttps = url.protocol === 'https:';
    const host = hostOf(url);
    const socket = network.connect(address, Number(url.port || (isHttps ? 443 : 80)));
    socket.on('error', reject);
    signal.addEventListener('abort', () => socket.destroy());
    const servername = isIP(host) ? undefined : host;
    const options = {
      method: 'POST',
      path: url.pathname + url.search,
      headers: { ...headers, Host: url.host, 'Content-Length': body.length },
      createConnection: () => (isHttps ? connectTls({ socket, host, servername }) : socket),
      signal,
    };
    request(options, (reply) => {
      resolve(reply.statusCode ?? 0);
      reply.destroy();
    })
      .on('error', reject)
      .on('close', () => reject(new Error('The receiver closed the connection.')))
      .end(body);
  });
}
