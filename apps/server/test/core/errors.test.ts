import { maxHeaderSize } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { callRaw, sendRaw } from '../../../../test-support/raw-http.js';
import { startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

const ULID = /^[0-9A-HJKMNP-TV-Z]{26}$/;
const JSON_TYPE = { 'content-type': 'application/json' };
let server;
let jwt;
beforeAll(async () => {
  server = await startTestServer();
  jwt = await server.jwtOf(await server.credentials('admin'));
});
afterAll(() => server.close());

const login = (body, headers) => server.call('POST', '/api/login', { body, headers });
const loginBytes = (bytes, headers) =>
  callRaw(server, 'POST', '/api/login', { ...JSON_TYPE, ...headers }, bytes);

describe('the media type', () => {
  test.each(['text/plain', 'application/x-www-form-urlencoded', 'application/jsonp', 'json'])(
    '%s is refused before the bearer is looked at',
    async (type) => {
      const options = { body: '{}', headers: { 'content-type': type } };
      const reply = await server.call('POST', '/api/identity/verify', options);
      expectFailure(reply, 415, 'UNSUPPORTED_MEDIA_TYPE');
    },
  );

  test.each([
    'application/json; charset=utf-8',
    'Application/JSON;charset="UTF-8"',
    'application/json;',
    'application/json; charset=',
    'application/json; charset=utf-8;',
  ])('%s is read as JSON', async (type) => {
    const reply = await login({ roditid: 'x' }, { 'content-type': type });
    expectFailure(reply, 400, 'INVALID_LOGIN_TIMESTAMP');
  });

  test('may be left out only with no body, on a route that takes none', async () => {
    expect((await server.call('POST', '/api/sessions/cleanup', { jwt })).status).toBe(200);
    expectFailure(await server.call('POST', '/api/login'), 415, 'UNSUPPORTED_MEDIA_TYPE');
    const untyped = await callRaw(server, 'POST', '/api/sessions/cleanup', {}, Buffer.from('{}'));
    expectFailure(untyped, 415, 'UNSUPPORTED_MEDIA_TYPE');
  });
});

describe('the body', () => {
  test.each(['{', '{"a":1}x', '[]', '"text"', '7', 'null', ' ', "{'a':1}", '{"__proto__":{}}'])(
    '%j is no JSON object',
    async (body) => expectFailure(await login(body), 400, 'INVALID_JSON'),
  );

  test('may have 64 kB and no more', async () => {
    const ofSize = (bytes) => '{}'.padEnd(bytes);
    expectFailure(await login(ofSize(65_536)), 400, 'MISSING_LOGIN_IDENTIFIER');
    const reply = await login(ofSize(65_537));
    expectFailure(reply, 400, 'REQUEST_HEADER_TOO_LARGE');
    expect(reply.json.error.details).toEqual({ limitBytes: 65_536 });
  });

  test.each([70_000, 2 ** 31, 2 ** 32 + 2])('of %i bytes is refused unread', async (length) => {
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    for (const [path, type] of [
      ['/api/login', JSON_TYPE],
      ['/explain', form],
    ]) {
      const reply = await callRaw(server, 'POST', path, { ...type, 'content-length': length });
      expectFailure(reply, 400, 'REQUEST_HEADER_TOO_LARGE');
    }
  });

  test('in chunks is held to the same limit', async () => {
    const head =
      'POST /api/login HTTP/1.1\r\nConnection: close\r\nContent-Type: application/json\r\n';
    const chunks = `10001\r\n${'{}'.padEnd(0x10001)}\r\n0\r\n\r\n`;
    const reply = await sendRaw(server.url, `${head}Transfer-Encoding: chunked\r\n\r\n${chunks}`);
    expectFailure(reply, 400, 'REQUEST_HEADER_TOO_LARGE');
  });

  test.each([
    ['with a length', (bytes) => bytes],
    ['in chunks', (bytes) => new Blob([bytes]).stream()],
  ])('of 5 MB %s gets its refusal, not a broken connection', async (_, asBody) => {
    const body = asBody(Buffer.alloc(5_000_000, ' '));
    const options = { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' };
    const reply = await fetch(`${server.url}/api/login`, options);
    expect((await reply.json()).error.code).toBe('REQUEST_HEADER_TOO_LARGE');
    expect(reply.headers.get('connection')).toBe('keep-alive');
  });

  test('may start with a byte-order mark', async () => {
    expectFailure(await login('\uFEFF{"roditid":"x"}\r\n'), 400, 'INVALID_LOGIN_TIMESTAMP');
  });

  test('in UTF-16 is refused with the cause', async () => {
    const reply = await loginBytes(Buffer.from('\uFEFF{}', 'utf16le'));
    expectFailure(reply, 400, 'INVALID_JSON');
    expect(reply.json.error.message).toContain('UTF-8');
  });

  test.each([
    ['gzip', gzipSync('{"roditid":"x"}'), 400, 'INVALID_LOGIN_TIMESTAMP'],
    ['gzip', gzipSync('{}'.padEnd(5_000_000)), 400, 'REQUEST_HEADER_TOO_LARGE'],
    ['gzip', Buffer.from('{}'), 400, 'INVALID_JSON'],
    ['compress', Buffer.from('{}'), 415, 'UNSUPPORTED_MEDIA_TYPE'],
  ])('in %s is unpacked within the limit, or refused (%#)', async (coding, bytes, status, code) => {
    expectFailure(await loginBytes(bytes, { 'content-encoding': coding }), status, code);
  });
});

describe('what is not quite HTTP', () => {
  test('headers over the limit', async () => {
    const reply = await callRaw(server, 'GET', '/health', { big: 'x'.repeat(maxHeaderSize) });
    expectFailure(reply, 400, 'REQUEST_HEADER_TOO_LARGE');
    expect(reply.json.error.details).toEqual({ limitBytes: maxHeaderSize });
  });

  test.each([
    'HELLO\r\n\r\n',
    'GET /health HTTP/9\r\n\r\n',
    'GET /health HTTP/1.1\r\nBad Name: 1\r\n\r\n',
    'GET /health HTTP/1.1\r\nName: \0\r\n\r\n',
    'POST /api/login HTTP/1.1\r\nContent-Length: -1\r\n\r\n',
    'POST /api/login HTTP/1.1\r\nContent-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n',
  ])('%j', async (text) =>
    expectFailure(await sendRaw(server.url, text), 400, 'MALFORMED_REQUEST'),
  );

  test.each(['*', 'http://[/', 'http://%zz@localhost/health', '//%zz@localhost/#'])(
    'the target %s',
    async (target) => expectFailure(await callRaw(server, 'GET', target), 400, 'MALFORMED_REQUEST'),
  );

  test("the server's own whole URL as the target, or a broken Host, is served", async () => {
    expect((await callRaw(server, 'GET', `${server.url}/health`)).status).toBe(200);
    expect((await callRaw(server, 'GET', '/health', { host: '%[@' })).status).toBe(200);
  });

  test('a request that is never finished is answered at its deadline', async () => {
    const impatient = await startTestServer({ HEADERS_TIMEOUT: '50' });
    const reply = await sendRaw(impatient.url, 'GET /health HTTP/1.1\r\n').finally(impatient.close);
    expectFailure(reply, 408, 'REQUEST_TIMEOUT');
  });
});

describe('routing', () => {
  test.each([
    ...['0', '-1', '1.5', 'ten', '', '1e2', '1&limit=2'].map((n) => `/api/agents?limit=${n}`),
    ...['x', '-1', '1&cursor=2', '9'.repeat(40)].map((cursor) => `/api/agents?cursor=${cursor}`),
    '/api/delegations?cursor=!',
    '/api/sessions/list_all?limit=none',
    '/api/identity/token/short/full',
    '/api/identity/token/%E0%A4%A/public',
    '/api/identity/token/%00/face.svg',
  ])('%s has a bad parameter', async (path) => {
    expectFailure(await server.call('GET', path, { jwt }), 400, 'INVALID_PARAMETER');
  });

  test.each(['/nowhere', '/api', '/.well-known/api', '/%', '/health/more'])(
    '%s is no route',
    async (path) => expectFailure(await server.call('GET', path), 404, 'ENDPOINT_NOT_FOUND'),
  );

  test.each([
    ['GET', '/api/login', ['POST']],
    ['PUT', '/api/delegations', ['GET', 'HEAD', 'POST']],
    ['OPTIONS', '/health', ['GET', 'HEAD']],
  ])('%s %s is no method of that route', async (method, path, allowed) => {
    const reply = await server.call(method, path);
    expectFailure(reply, 405, 'METHOD_NOT_ALLOWED');
    expect(reply.headers.get('allow').split(', ').sort()).toEqual(allowed);
  });

  test('HEAD is answered as GET is, with no body', async () => {
    expect(await server.call('HEAD', '/health')).toMatchObject({ status: 200, text: '' });
    expect(await server.call('HEAD', '/api/metrics')).toMatchObject({ status: 401, text: '' });
  });
});

describe('the request id', () => {
  const longest = '~'.repeat(128);
  const made = expect.stringMatching(ULID);
  test.each([
    [{ 'x-request-id': 'one', 'x-correlation-id': 'two' }, 'one'],
    [{ 'x-correlation-id': 'two' }, 'two'],
    [{ 'x-request-id': longest }, longest],
    [{ 'x-request-id': `${longest}~` }, made],
    [{ 'x-request-id': 'a b' }, made],
    [{ 'x-request-id': 'é' }, made],
    [{ 'x-request-id': '' }, made],
    [{}, made],
  ])('is in the header and the body, of success and failure (%#)', async (headers, id) => {
    for (const path of ['/api/login/timestamp', '/nowhere']) {
      const reply = await server.call('GET', path, { headers });
      expect(reply.json.requestId).toEqual(id);
      expect(reply.headers.get('x-request-id')).toBe(reply.json.requestId);
    }
  });
});
