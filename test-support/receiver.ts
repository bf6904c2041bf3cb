import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Serves `listener` on loopback until the test ends. */
export async function serveForTest(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}` };
}

/** A server that keeps each request in `received`, and leaves the reply to `answer`. */
export async function startReceiver(answer = (response, _request) => response.end()) {
  const received = [];
  const served = await serveForTest(async (incoming, response) => {
    const { method, url: path, headers, socket } = incoming;
    const request = { method, path, headers, socket, body: await text(incoming).catch(() => '') };
    received.push(request);
    await answer(response, request);
  });
  return { ...served, received };
}
