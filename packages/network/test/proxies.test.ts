import '../../../test-support/no-dns.mjs';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { inspect } from 'node:util';
import { connectionFailureOf } from '@idclaw/error-envelope';
import { createFetch, proxyFor } from '@idclaw/network';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { onLoopback, startProxy } from '../../../test-support/proxy.js';

const site = await onLoopback(
  createServer(async (request, response) => {
    const to = new URL(request.url, 'http://site').searchParams.get('to');
    if (to) return response.writeHead(302, { location: to }).end();
    response.end(`${request.headers.host} ${Buffer.concat(await request.toArray())}`.trim());
  }),
);
afterAll(site.close);
const [named, local] = [`a.test:${site.port}`, `127.0.0.1:${site.port}`];

async function started(starting) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

const failureOf = (variables, url) =>
  createFetch(variables)(url).then(
    () => expect.unreachable(),
    (error) => ({ ...connectionFailureOf(error), printed: inspect(error, { depth: 9 }) }),
  );

describe('the choice of a proxy', () => {
  const both = { HTTP_PROXY: 'plain.test:1', HTTPS_PROXY: 'https://secure.test:2' };

  test.each([
    ['http://a.test', both, 'http://plain.test:1'],
    ['https://a.test', both, 'https://secure.test:2'],
    ['https://a.test', { HTTP_PROXY: 'plain.test:1' }, undefined],
    ['https://a.test', { ...both, https_proxy: ' lower.test:3 ' }, 'http://lower.test:3'],
    ['https://a.test', { ...both, https_proxy: '' }, 'https://secure.test:2'],
    ['https://a.test', { ...both, no_proxy: 'a.test' }, undefined],
  ])('for %s with %j is %s', (url, variables, proxy) => {
    expect(proxyFor(url, variables)?.origin).toBe(proxy);
  });

  test.each([
    'localhost',
    'LOCALHOST.',
    'a.localhost',
    '127.9.9.9',
    '127.1',
    '[::1]',
    '[::ffff:127.0.0.1]',
    '0.0.0.0',
  ])('is none for %s', (host) => expect(proxyFor(`http://${host}:3000`, both)).toBeUndefined());

  test.each([
    ['*', 'a.test', true],
    ['b.test, A.test', 'x.a.test', true],
    ['b.test .a.test', 'a.test', true],
    ['*.a.test', 'x.a.test.', true],
    ['a.test:443', 'a.test', true],
    ['10.0.0.0/8', '10.1.2.3', true],
    ['fd00::1', '[fd00::1]', true],
    ['[fd00::1]:8443', '[fd00::1]:8443', true],
    ['fd00::/8', '[fd12::1]', true],
    ['a.test', 'aa.test', false],
    ['a.test:443', 'a.test:8443', false],
    ['10.0.0.0/8', '11.1.2.3', false],
    ['2.3', '10.1.2.3', false],
    ['10.0.0.0/99,,.', '10.1.2.3', false],
    ['', 'localhost.test', false],
    ['', '127.0.0.1.test', false],
  ])('with NO_PROXY=%s, %s is direct: %s', (NO_PROXY, host, isDirect) => {
    expect(!proxyFor(`https://${host}`, { ...both, NO_PROXY })).toBe(isDirect);
  });

  test.each(['socks5://ada:hunter2@p.test:1', 'http://ada:hunter2@', 'ada:12/hunter2@p.test:1'])(
    'refuses %s without quoting it, and only where it applies',
    async (https_proxy) => {
      const { reason, printed } = await failureOf({ https_proxy }, 'https://a.test');
      expect(reason).toBe('proxy_invalid');
      expect(printed).toContain('https_proxy must be');
      expect(printed).not.toContain('hunter2');
      expect(proxyFor('https://localhost', { https_proxy })).toBeUndefined();
    },
  );
});

describe('a request', () => {
  test("goes to the proxy with its whole URL, and leaves the program's fetch alone", async () => {
    const proxy = await started(startProxy());
    await fetch(`http://${local}/`);
    const own = () => globalThis[Symbol.for('undici.globalDispatcher.1')];
    const before = own();
    const request = new Request(`http://${named}/x`, { method: 'POST', body: 'hello' });
    const response = await createFetch({ HTTP_PROXY: proxy.url })(request);
    expect(response).toBeInstanceOf(Response);
    expect(await response.text()).toBe(`${named} hello`);
    expect(proxy.seen).toEqual([`POST http://${named}/x`]);
    expect(own()).toBe(before);
  });

  test('is routed anew at each redirect', async () => {
    const proxy = await started(startProxy());
    const second = `http://${named}/?to=http://${local}/`;
    const response = await createFetch({ HTTP_PROXY: proxy.url })(`http://${local}/?to=${second}`);
    expect([await response.text(), proxy.seen]).toEqual([local, [`GET ${second}`]]);
  });

  test.each([
    ['ada:p@ss/é', 'ada:p%40ss%2F%C3%A9'],
    ['ada:100%', 'ada:100%'],
    ['token:', 'token'],
  ])('gives the proxy the user %s', async (user, written) => {
    const proxy = await started(startProxy({ user }));
    const fetch = createFetch({ HTTP_PROXY: `http://${written}@127.0.0.1:${proxy.port}` });
    expect((await fetch(`http://${named}/`)).status).toBe(200);
  });

  test('to a host in NO_PROXY does not reach the proxy', async () => {
    const proxy = await started(startProxy());
    const { reason } = await failureOf(
      { HTTP_PROXY: proxy.url, NO_PROXY: 'test' },
      `http://${named}`,
    );
    expect([reason, proxy.seen]).toEqual(['dns', []]);
  });
});

describe('a failure is named', () => {
  test.each(['http', 'https'])('when the proxy wants another password, for %s', async (scheme) => {
    const proxy = await started(startProxy({ user: 'ada:right' }));
    const variables = { [`${scheme}_proxy`]: `http://ada:hunter2@127.0.0.1:${proxy.port}` };
    const { reason, printed } = await failureOf(variables, `${scheme}://${named}`);
    expect(reason).toBe('proxy_authentication');
    expect(printed).not.toMatch(new RegExp(`hunter2|${btoa('ada:hunter2')}`));
  });

  test.each(['http', 'https'])('when the proxy is down, for %s', async (scheme) => {
    const proxy = await startProxy();
    await proxy.close();
    expect(
      await failureOf({ [`${scheme}_proxy`]: proxy.url }, `${scheme}://${named}`),
    ).toMatchObject({
      reason: 'proxy_unreachable',
      description: 'the proxy cannot be reached: the connection was refused',
    });
  });

  test('when the proxy hangs up, or is a plain one written with https', async () => {
    const rude = await started(onLoopback(createTcpServer((socket) => socket.end())));
    const plain = await started(startProxy());
    const through = (HTTPS_PROXY) => failureOf({ HTTPS_PROXY }, `https://${named}`);
    expect((await through(`127.0.0.1:${rude.port}`)).description).toMatch(/proxy.*closed/);
    expect((await through(`https://127.0.0.1:${plain.port}`)).description).toMatch(/proxy.*TLS/);
  });

  test('when the proxy refuses the host, cannot reach it, or reaches a plain port', async () => {
    const proxy = await started(startProxy());
    const gone = await startProxy();
    await gone.close();
    const reasonAt = async (host) =>
      (await failureOf({ HTTPS_PROXY: proxy.url }, `https://${host}`)).reason;
    expect(await reasonAt('a.invalid')).toBe('proxy_refused');
    expect(await reasonAt(`a.test:${gone.port}`)).toBe('proxy_upstream');
    expect(await reasonAt(named)).toBe('not_tls');
  });
});

describe('a cause is named in every version of fetch', () => {
  test('for a port that speaks no HTTP, which newer parsers give no code', async () => {
    const { port } = await started(
      onLoopback(createTcpServer((socket) => socket.once('data', () => socket.end('SSH-2.0\r\n')))),
    );
    const failure = await failureOf({ HTTP_PROXY: `127.0.0.1:${port}` }, 'http://a.test');
    expect(failure.reason).toBe('not_http');
  });

  test('for a TLS alert as OpenSSL 3.2 spells it', () => {
    expect(connectionFailureOf('ERR_SSL_SSL/TLS_ALERT_HANDSHAKE_FAILURE')?.reason).toBe('tls');
  });
});
