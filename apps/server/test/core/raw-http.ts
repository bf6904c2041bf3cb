import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** Sends bytes that `fetch` would refuse or tidy, and reads the one reply. */
export async function sendRaw({ url }, bytes) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write(bytes);
  const reply = (await buffer(socket)).toString();
  const [head, ...rest] = reply.split('\r\n\r\n');
  const [statusLine, ...lines] = head.split('\r\n');
  const headers = new Headers(lines.map((line) => line.split(/: (.*)/, 2)));
  const text = rest.join('\r\n\r\n');
  const json = headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
  return { status: Number(statusLine.split(' ')[1]), headers, text, json, code: json?.error?.code };
}

/** A request whose target goes on the wire exactly as given. */
export function callRaw(server, method, target, headers = {}, body = Buffer.alloc(0)) {
  const all = { host: 'localhost', connection: 'close', 'content-length': body.length, ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  const head = Buffer.from(`${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n`);
  return sendRaw(server, Buffer.concat([head, body]));
}
