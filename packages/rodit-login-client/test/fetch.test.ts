import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createClient } from '@idclaw/rodit-login-client';
import { expect, onTestFinished, test } from 'vitest';

const credentials = { tokenId: 'aaaaaaaaaaaa', signer: signerFromSeed(randomSeed()) };

/** A service with the two login routes. `answer` gets every other request, and `seen` keeps it. */
async function serve(answer = (_request, response) => response.end('ok')) {
  const service = { url: '', logins: 0, seen: [] };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    if (request.url.endsWith('/api/login/timestamp')) return response.end('{"timestamp":1}');
    if (request.url.endsWith('/api/login')) {
      return response.end(JSON.stringify({ jwt_token: `a.b.login${++service.logins}` }));
    }
    const { url, method, headers } = request;
    service.seen.push({ url, method, headers, body, bearer: headers.authorization });
    answer(service.seen.at(-1), response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  service.url = `http://127.0.0.1:${server.address().port}`;
  return service;
}
const clientOf = ({ url }) => createClient({ baseUrl: url, credentials });
const refusingFirstLogin = ({ bearer, body }, response) =>
  response.writeHead(bearer.endsWith('login1') ? 401 : 200).end(body);

const BYTES = new Uint8Array([0, 255, 128, 10]);
const post = (body) => (url) => [url, { method: 'POST', body, duplex: 'half' }];

test.each([
  ['bytes', post(BYTES)],
  ['a Blob', post(new Blob([BYTES]))],
  ['a stream', post(new Blob([BYTES]).stream())],
  ['a Request', (url) => [new Request(url, { method: 'PUT', body: BYTES })]],
])('sends %s again after a 401, and gives a binary reply', async (_, argumentsFor) => {
  const service = await serve(refusingFirstLogin);
  const response = await clientOf(service).fetch(...argumentsFor(`${service.url}/echo`));
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(BYTES);
  expect(service.seen.map(({ bearer }) => bearer)).toEqual([
    'Bearer a.b.login1',
    'Bearer a.b.login2',
  ]);
});

test('a form keeps its boundary when it is sent again', async () => {
  const service = await serve(refusingFirstLogin);
  const form = new FormData();
  form.set('name', 'Ada');
  await clientOf(service).fetch('/form', { method: 'POST', body: form });
  const { body, headers } = service.seen[1];
  expect((await new Response(body, { headers }).formData()).get('name')).toBe('Ada');
});

test('a second 401 is returned as a response', async () => {
  const service = await serve((_, response) => response.writeHead(401).end('no'));
  const response = await clientOf(service).fetch('/notes');
  expect([response.status, await response.text(), service.seen.length]).toEqual([401, 'no', 2]);
});

test('takes a renewed JWT, and shares one login among calls', async () => {
  const service = await serve((_, response) => response.setHeader('New-Token', 'a.b.new').end());
  const { fetch } = clientOf(service);
  await Promise.all([fetch('/one'), fetch('/two')]);
  await fetch('/three');
  expect([service.logins, service.seen[2].bearer]).toEqual([1, 'Bearer a.b.new']);
});

test('gives the reply before its body has ended', async () => {
  const service = await serve((_, response) => response.write('first'));
  const { value } = await (await clientOf(service).fetch('/events')).body.getReader().read();
  expect(Buffer.from(value).toString()).toBe('first');
});

test('another origin gets no bearer, also through a redirect, and cannot touch the session', async () => {
  const other = await serve((_, reply) => reply.writeHead(401, { 'New-Token': 'a.b.other' }).end());
  const own = await serve(({ url }, response) =>
    response.writeHead(url === '/away' ? 307 : 200, { Location: other.url }).end(),
  );
  const { fetch } = clientOf(own);
  await fetch(other.url);
  await fetch(other.url.replace('http:', ''));
  expect(own.logins).toBe(0);
  expect((await fetch('/away', { method: 'POST', body: 'text' })).status).toBe(401);
  expect(other.seen.map(({ bearer }) => bearer)).toEqual([undefined, undefined, undefined]);
  await fetch('/home');
  expect(own.seen.at(-1).bearer).toBe('Bearer a.b.login1');
});

test("keeps the caller's own Authorization, and works with no credentials", async () => {
  const service = await serve();
  await clientOf(service).fetch('/a', { headers: { Authorization: 'Basic e30=' } });
  await createClient({ baseUrl: `${service.url}/under` }).fetch('/b');
  expect(service).toMatchObject({
    logins: 0,
    seen: [{ bearer: 'Basic e30=' }, { url: '/under/b', bearer: undefined }],
  });
});

test('an abort ends the wait for a login', async () => {
  const { fetch } = createClient({ credentials, fetch: () => new Promise(() => {}) });
  await expect(fetch('/notes', { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});
