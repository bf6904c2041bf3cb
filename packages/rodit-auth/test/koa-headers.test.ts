import { once } from 'node:events';
import { get } from 'node:http';
import { loginRoutes, requireSession } from '@idclaw/rodit-auth/koa';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import { expect, test } from 'vitest';
import { serveForTest } from '../../../test-support/receiver.js';
import { callerOf } from '../../../test-support/server.js';
import { createService } from './service.js';

async function startApp({ koa = {}, options = {} } = {}) {
  const allowed_cidr = '192.0.2.0/24, 2001:db8::/32, 127.0.0.1';
  const { auth, sign, logIn, scout } = await createService({ caller: { allowed_cidr } });
  const app = new Koa(koa)
    .use(koaBody())
    .use(loginRoutes(auth, options))
    .use(requireSession(auth, options))
    .use((context) => {
      context.body = {};
    });
  const { url } = await serveForTest(app.callback());
  const { call } = callerOf(url);
  const jwt = await logIn(scout, { address: '192.0.2.1' });
  async function statusesFrom(forwardedFor) {
    const headers = { 'X-Forwarded-For': forwardedFor };
    const login = await call('POST', '/api/login', { body: await sign(), headers });
    return [login.status, (await call('GET', '/notes', { jwt, headers })).status];
  }
  return { url, call, jwt, statusesFrom };
}

test.each([
  ['192.0.2.7:51234', 200],
  ['[2001:db8::1]:443', 200],
  ['[2001:db8::1]', 200],
  ['::ffff:192.0.2.7', 200],
  ['192.0.2.7, 198.51.100.1', 403],
  ['192.0.2.7,', 403],
  ['unknown', 403],
])('behind one proxy, X-Forwarded-For: %s is %i', async (forwardedFor, status) => {
  const setUps = [
    { options: { trustProxy: ['127.0.0.1'] } },
    { koa: { proxy: true, maxIpsCount: 1 } },
  ];
  for (const setUp of setUps) {
    expect(await (await startApp(setUp)).statusesFrom(forwardedFor)).toEqual([status, status]);
  }
});

test('trustProxy follows a chain of trusted proxies, whatever app.proxy says', async () => {
  const options = { trustProxy: ['127.0.0.1', '10.0.0.0/8'] };
  const { statusesFrom } = await startApp({ koa: { proxy: true }, options });
  expect(await statusesFrom('198.51.100.1, 192.0.2.7, 10.0.0.1:80')).toEqual([200, 200]);
  expect(await statusesFrom('192.0.2.7, 198.51.100.1, 10.0.0.1')).toEqual([403, 403]);
});

test.each([{}, { trustProxy: ['10.0.0.0/8'] }])(
  'with %j the header of an untrusted peer counts for nothing',
  async (options) => {
    expect(await (await startApp({ options })).statusesFrom('198.51.100.1')).toEqual([200, 200]);
  },
);

test.each(['/api/login/timestamp', '/notes'])('%s names its request, uncached', async (path) => {
  const { call } = await startApp();
  const { json, headers } = await call('GET', path, { headers: { 'X-Correlation-Id': 'mine' } });
  expect(json.requestId).toBe('mine');
  expect(Object.fromEntries(headers)).toMatchObject({
    'x-request-id': 'mine',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
});

test('the login routes forgive case and a last slash, and answer HEAD', async () => {
  const { call, jwt } = await startApp();
  expect((await call('GET', '/API/login/timestamp/')).json.timestamp).toBeTypeOf('number');
  expect((await call('HEAD', '/api/login/timestamp')).status).toBe(200);
  expect((await call('POST', '/api/logout/', { jwt })).json.sessionClosed).toBe(true);
});

test('a request target that Koa cannot parse is a 400', async () => {
  const { url } = await startApp();
  const [response] = await once(get(url, { path: 'http://[bad/notes', agent: false }), 'response');
  expect(response.resume().statusCode).toBe(400);
});
