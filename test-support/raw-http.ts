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
    const [head, body = ''] = received.replace(/^HTTP\/1.1 100 .*\r\n\r\n/, '').split('\r\n\r\n');
    const json = body ? JSON.parse(body) : undefined;
    return { status: Number(head.split(' ')[1]), head, json, code: json?.error?.code };
  }
  return { socket, reply, received: () => received };
}

export async function sendRaw(url, text) {
  const { socket, reply } = await openConnection(url);
  socket.write(text);
  return reply();
}
