import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { signHola } from '@idclaw/hola-codec';
import { describe, expect, onTestFinished, test } from 'vitest';
import { distinct, followerOf, inParallel, instance, ownRedis } from '../test-support/fleet.js';
import { startNginx } from '../test-support/nginx.js';
import { openConnection, sendRaw } from '../test-support/raw-http.js';
import { findTool } from '../test-support/required-tool.js';

async function edgeOf(ports) {
  const edge = await startNginx(ports);
  onTestFinished(edge.close);
  return edge;
}

/** nginx in front of two servers that note each request, and then do as they are told. */
async function edgeOfStandIns(answer = (response) => response.end()) {
  const seen = [];
  const servers = [0, 1].map(() =>
    createServer(async (request, response) => {
      await buffer(request);
      seen.push(request);
      answer(response);
    }).listen(0, '127.0.0.1'),
  );
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const stopServers = () => {
    for (const server of servers) server.close().closeAllConnections();
  };
  onTestFinished(stopServers);
  return { ...(await edgeOf(servers.map((server) => server.address().port))), seen, stopServers };
}

function expectEnvelope(reply, status, code) {
  expect([reply.status, reply.code]).toEqual([status, code]);
  expect(Object.keys(reply.json)).toEqual(['error', 'requestId', 'timestamp']);
  expect(reply.json.requestId).toMatch(/^[\x21-\x7e]{1,128}$/);
  expect(Date.parse(reply.json.timestamp)).not.toBeNaN();
  expect(reply.headers.get('x-request-id')).toBe(reply.json.requestId);
}

describe.skipIf(!findTool('nginx'))('deploy/nginx.conf', () => {
  test.skipIf(!findTool('redis-server'))('makes two instances one server', async () => {
    const shared = { REDIS_URL: (await ownRedis()).url, TRUST_PROXY: '127.0.0.1' };
    const first = await instance(shared);
    const second = await instance({ ...shared, ...followerOf(first) });
    const edge = await edgeOf([first, second].map(({ url }) => new URL(url).port));

    const healths = await inParallel(4, 1, () => edge.call('GET', '/health'));
    const pids = healths.map(({ json }) => json.instance.pid);
    expect(distinct(pids)).toEqual(distinct([first.child.pid, second.child.pid]));
    const body = { jsonrpc: '2.0', id: 1, method: 'status' };
    const calls = await inParallel(4, 1, () => edge.call('POST', '/rpc', { body }));
    expect(distinct(calls.map(({ status }) => status))).toEqual([200]);
    const headers = { 'x-request-id': 'trace-1' };
    expect((await edge.call('GET', '/nowhere', { headers })).json.requestId).toBe('trace-1');

    const client = edge.client(await first.credentials('scribe'));
    const scout = await first.credentials('scout');
    const line = await signHola(scout);
    expect((await client.verifyHola(line)).verified).toBe(true);
    expect((await client.verifyHola(line)).failureReasons).toEqual(['nonce_replay']);
    await second.stop();
    const results = await inParallel(6, 1, async () => client.verifyHola(await signHola(scout)));
    expect(distinct(results.map(({ verified }) => verified))).toEqual([true]);
  });

  test('passes on a request id, and never a forged address', async () => {
    const edge = await edgeOfStandIns();
    const forged = { 'x-forwarded-for': '203.0.113.7', 'x-correlation-id': 'trace-2' };
    await edge.call('GET', '/?jwt=secret', { headers: forged });
    await edge.call('GET', '/');
    expect(edge.seen.map(({ headers }) => headers)).toMatchObject([
      { 'x-forwarded-for': '127.0.0.1', 'x-request-id': 'trace-2' },
      { 'x-request-id': expect.stringMatching(/^[0-9a-f]{32}$/) },
    ]);
    await edge.close();
    expect(edge.accessLog()).toContain('trace-2');
    expect(edge.accessLog()).not.toContain('secret');
  });

  test('refuses what is too large or is no HTTP with the envelope', async () => {
    const { call, url, seen } = await edgeOfStandIns();
    const large = await call('POST', '/api/login', { body: 'x'.repeat(65_537) });
    expectEnvelope(large, 400, 'REQUEST_HEADER_TOO_LARGE');
    expect(large.json.error.details).toEqual({ limitBytes: 65_536 });
    expectEnvelope(await call('GET', '/.edge/rate'), 404, 'ENDPOINT_NOT_FOUND');

    const long = 'x'.repeat(17_000);
    const end = 'Host: localhost\r\nConnection: close\r\n\r\n';
    const chunks = `${`${long.length.toString(16)}\r\n${long}\r\n`.repeat(4)}0\r\n\r\n`;
    for (const [text, status, code] of [
      [`GET / HTTP/1.1\r\nCookie: ${long}\r\n${end}`, 400, 'REQUEST_HEADER_TOO_LARGE'],
      [`GET /${long} HTTP/1.1\r\n${end}`, 400, 'REQUEST_HEADER_TOO_LARGE'],
      [
        `POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n${end}${chunks}`,
        400,
        'REQUEST_HEADER_TOO_LARGE',
      ],
      ['hello there\r\n\r\n', 400, 'MALFORMED_REQUEST'],
      [`GET /%zz HTTP/1.1\r\n${end}`, 400, 'MALFORMED_REQUEST'],
      [`GET / HTTP/3.0\r\n${end}`, 400, 'MALFORMED_REQUEST'],
      [`POST / HTTP/1.1\r\nTransfer-Encoding: gzip\r\n${end}`, 400, 'MALFORMED_REQUEST'],
      [`TRACE / HTTP/1.1\r\n${end}`, 405, 'METHOD_NOT_ALLOWED'],
    ]) {
      expectEnvelope(await sendRaw(url, text), status, code);
    }
    expect(seen).toEqual([]);
    expect((await call('POST', '/api/login', { body: 'x'.repeat(65_536) })).status).toBe(200);
  });

  test('with no upstream it gives a 502 whose JSON no header can break', async () => {
    const { call, stopServers } = await edgeOfStandIns();
    stopServers();
    for (const id of ['a"b', 'a\\', '","error":"', 'a b', 'é', 'x'.repeat(129)]) {
      const headers = { 'x-request-id': id, 'x-correlation-id': id, 'x-forwarded-for': id };
      const reply = await call('POST', '/api/login', { body: {}, headers });
      expectEnvelope(reply, 502, 'UPSTREAM_UNAVAILABLE');
      expect(reply.json.requestId).toMatch(/^[0-9a-f]{32}$/);
    }
    const reply = await call('GET', '/docs.html', { headers: { 'x-request-id': "$uri{'}" } });
    expect(reply.json.requestId).toBe("$uri{'}");
  });

  test('a POST that may have been applied is never sent again, though a GET is', async () => {
    let isDying = false;
    const { call, seen } = await edgeOfStandIns((response) =>
      isDying ? response.destroy() : response.end(),
    );
    // A connection that is being reused is the case in which nginx most likes to try again.
    await inParallel(4, 1, () => call('GET', '/'));
    isDying = true;
    seen.length = 0;
    const reply = await call('POST', '/api/identity/verify', { body: {} });
    expectEnvelope(reply, 502, 'UPSTREAM_UNAVAILABLE');
    expect(seen).toHaveLength(1);

    let deaths = 0;
    const other = await edgeOfStandIns((response) =>
      deaths++ === 0 ? response.destroy() : response.end(),
    );
    expect((await other.call('GET', '/')).status).toBe(200);
    expect(other.seen).toHaveLength(2);
  });

  test('a POST that gets no answer is a 504, and is not sent again', async () => {
    const { call, seen } = await edgeOfStandIns(() => {});
    const reply = await call('POST', '/api/identity/verify', { body: {} });
    expectEnvelope(reply, 504, 'UPSTREAM_UNAVAILABLE');
    expect(seen).toHaveLength(1);
  });

  test('past its burst an address gets a 429, while a bearer is still served', async () => {
    const edge = await edgeOfStandIns();
    const get = (index) =>
      `GET / HTTP/1.1\r\nHost: localhost\r\nX-Forwarded-For: 198.51.100.${index % 250}\r\n\r\n`;
    const batches = await inParallel(16, 16, async () => {
      const { socket, received } = await openConnection(edge.url);
      socket.write(Array.from({ length: 500 }, (_, index) => get(index)).join(''));
      socket.write('GET /health HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n');
      await once(socket, 'close');
      return received().split(/(?=HTTP\/1\.1 )/);
    });
    const replies = batches.flat();
    expect(replies.filter((text) => text.startsWith('HTTP/1.1 200')).length).toBeGreaterThan(6101);
    const [head, body] = replies.find((text) => text.startsWith('HTTP/1.1 429')).split('\r\n\r\n');
    expect(head).toContain('Retry-After: 1');
    expect(JSON.parse(body).error.code).toBe('RATE_LIMIT_EXCEEDED');
    const withBearer = await inParallel(50, 50, () => edge.call('GET', '/', { jwt: 'any' }));
    expect(distinct(withBearer.map(({ status }) => status))).toEqual([200]);
  });
});
