import { once } from 'node:events';
import { createServer } from 'node:http';
import { createNearRegistry } from '@idclaw/near-registry';
import { expect, onTestFinished, test } from 'vitest';

/** Answers that no token exists, but hangs up on the requests whose numbers are listed. */
async function nodeDropping(...dropped) {
  const seen = { requests: 0, connections: 0 };
  const server = createServer((request, response) => {
    if (dropped.includes(++seen.requests)) request.socket.destroy();
    else response.end(JSON.stringify({ result: { result: [...Buffer.from('null')] } }));
  });
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const rpcUrls = [`http://127.0.0.1:${server.address().port}`];
  const registry = createNearRegistry({ contractId: 'passports.test', rpcUrls, cacheTtlMs: 0 });
  return { seen, read: () => registry.passport('cdcqsfbrsncj') };
}

test('a read on a kept connection that the node has closed is sent again', async () => {
  const { seen, read } = await nodeDropping(2);
  expect([await read(), await read()]).toEqual([null, null]);
  expect(seen).toEqual({ requests: 3, connections: 2 });
});

test('a read that fails twice is an outage', async () => {
  const { seen, read } = await nodeDropping(2, 3);
  await read();
  await expect(read()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
  expect(seen.requests).toBe(3);
});
