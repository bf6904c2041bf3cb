import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';

/** Listens on loopback. `close` also ends the connections that are open. */
export async function onLoopback(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  function close() {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  }
  return { port: server.address().port, close };
}

/**
 * A forward proxy that maps every name under `.test` to loopback, and refuses all other hosts.
 * `seen` lists its requests. With `user`, such as `ada:secret`, it wants that user and password.
 */
export async function startProxy({ user } = {}) {
  const seen = [];
  function refusalOf({ method, url, headers }, target) {
    seen.push(`${method} ${url}`);
    const wanted = user && `Basic ${Buffer.from(user).toString('base64')}`;
    if (wanted && headers['proxy-authorization'] !== wanted) return 407;
    return target?.hostname.endsWith('.test') ? undefined : 403;
  }

  const server = createServer((incoming, outgoing) => {
    const target = URL.canParse(incoming.url) ? new URL(incoming.url) : undefined;
    const refusal = refusalOf(incoming, target);
    if (refusal) return outgoing.writeHead(refusal).end();
    const { 'proxy-authorization': _, ...headers } = incoming.headers;
    const path = target.pathname + target.search;
    const options = { host: '127.0.0.1', port: target.port, path, headers, agent: false };
    const onward = request({ ...options, method: incoming.method }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(onward.on('error', () => outgoing.writeHead(502).end()));
  });
  server.on('connect', (incoming, socket) => {
    const target = new URL(`http://${incoming.url}`);
    const refuse = (status) => socket.end(`HTTP/1.1 ${status} No\r\nContent-Length: 0\r\n\r\n`);
    const refusal = refusalOf(incoming, target);
    if (refusal) return refuse(refusal);
    const onward = connect(Number(target.port), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => refuse(502));
    socket.on('close', () => onward.destroy());
  });
  const { port, close } = await onLoopback(server);
  return { url: `http://127.0.0.1:${port}`, port, seen, close };
}

/** A loopback server's URL under a name that only the proxy knows. */
export const behindProxy = (url, name = 'id.test') => url.replace('127.0.0.1', name);
