import { once } from 'node:events';
import { connect } from 'node:net';

/** A connection on which a test writes HTTP by hand. `reply` waits until the server closes it. */
export async function openConnection(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  await once(socket, 'connect');
  let received = '';
  socket.setEncoding('utf8').on('data', (text) => {
    received += text;
  });
  // A server that refuses early may reset the connection after its answer.
  socket.on('error', () => {});
  const closed = new Promise((resolve) => socket.on('close', resolve));
  async function reply() {
    await closed;
    const [head, ...rest] = received.replace(/^HTTP\/1.1 100 .*\r\n\r\n/, '').split('\r\n\r\n');
    const [statusLine, ...lines] = head.split('\r\n');
    const headers = new Headers(lines.map((line) => line.split(/: (.*)/, 2)));
    const text = rest.join('\r\n\r\n');
    const isJson = text && headers.get('content-type')?.includes('json');
    const json = isJson ? JSON.parse(text) : undefined;
    return {
      status: Number(statusLine.split(' ')[1]),
      headers,
      text,
      json,
      code: json?.error?.code,
    };
  }
  return { socket, reply, received: () => received };
}

/** Sends bytes that `fetch` would refuse or tidy, and reads the one reply. */
export async function sendRaw(url, bytes) {
  const { socket, reply } = await openConnection(url);
  socket.write(bytes);
  return reply();
}

/** A request whose target goes on the wire exactly as given. */
export function callRaw(server, method, target, headers = {}, body = Buffer.alloc(0)) {
  const all = { host: 'localhost', connection: 'close', 'content-length': body.length, ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  const head = Buffer.from(`${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n`);
  return sendRaw(server.url, Buffer.concat([head, body]));
}
