import { loginRoutes, requireSession } from '@idclaw/rodit-auth/koa';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import { expect, test } from 'vitest';
import { serveForTest } from '../../../test-support/receiver.js';
import { callerOf } from '../../../test-support/server.js';
import { createService, START } from './service.js';

async function startApp(caller = {}, access?) {
  const service = await createService({ caller });
  const errors = [];
  const app = new Koa().on('error', (error) => errors.push(error));
  app.use(koaBody()).use(loginRoutes(service.auth)).use(requireSession(service.auth, access));
  app.use((context) => {
    context.body = { hello: context.state.caller.tokenId };
  });
  const { call } = callerOf((await serveForTest(app.callback())).url);
  const login = await call('POST', '/api/login', { body: await service.sign() });
  return { ...service, call, login, errors, jwt: login.json.jwt_token };
}

test.each(['/api/logout', '/api/sessions/logout'])('log in, call, renew, %s', async (logout) => {
  const { call, login, jwt, scout, time } = await startApp({ allowed_cidr: '127.0.0.0/8' });
  expect((await call('GET', '/api/login/timestamp')).json.timestamp).toBe(START / 1000);
  expect(login.json).toMatchObject({ roditid: scout.tokenId, requestId: expect.any(String) });
  expect(login.headers.get('New-Token')).toBe(jwt);
  expect(login.headers.get('Cache-Control')).toBe('no-store');
  expect((await call('GET', '/notes', { jwt })).json).toEqual({ hello: scout.tokenId });

  time.now += 3_000_000;
  const { headers } = await call('GET', '/notes', { jwt });
  expect(headers.get('Cache-Control')).toBe('no-store');
  const renewed = headers.get('New-Token');
  expect((await call('POST', logout, { jwt: renewed })).json.sessionClosed).toBe(true);
  expect((await call('GET', '/notes', { jwt })).code).toBe('INVALIDATED_TOKEN');
});

test('refusals are envelopes with their headers', async () => {
  const { call, jwt, errors } = await startApp({ max_requests: '1', maxrq_window: '60' });
  const missing = await call('GET', '/notes', { headers: { 'X-Request-Id': 'mine' } });
  expect(missing).toMatchObject({
    status: 401,
    code: 'MISSING_TOKEN',
    json: { requestId: 'mine' },
  });
  expect(missing.headers.get('WWW-Authenticate')).toBe('Bearer');
  expect((await call('POST', '/api/login', { body: {} })).code).toBe('MISSING_LOGIN_IDENTIFIER');
  expect((await call('GET', '/API/metrics/', { jwt })).status).toBe(403);
  await call('GET', '/notes', { jwt });
  const over = await call('GET', '/notes', { jwt });
  expect([over.status, over.headers.get('Retry-After')]).toEqual([429, '60']);
  expect(errors).toEqual([]);
});

test.each([
  [{ mustBeListed: true }, 403],
  [{ mustBeListed: true, route: undefined }, 403],
  [{ mustBeListed: true, route: '/api/me/identity' }, 200],
])('with the access %j an unlisted path is %i', async (access, status) => {
  const { call, jwt } = await startApp({}, access);
  expect((await call('GET', '/notes', { jwt })).status).toBe(status);
});

test("an error that is no refusal is the application's", async () => {
  const { call, jwt, store, errors } = await startApp();
  const fault = new Error('A bug.');
  store.sessions.use = () => Promise.reject(fault);
  expect((await call('GET', '/notes', { jwt })).status).toBe(500);
  expect(errors).toEqual([fault]);
});
