import { createNearRegistry } from '@idclaw/near-registry';
import { createClient } from '@idclaw/rodit-login-client';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startNearServer } from '../../../test-support/server.js';
import { gate, json, jwtFor, ME, refuse, startStandIn } from './stand-in.js';

describe('with a real server', () => {
  let server;
  beforeAll(async () => {
    server = await startNearServer({ LOGIN_HOSTS: 'localhost' });
  });
  afterAll(() => server.close());

  async function watched(options = {}) {
    const holder = await server.enrol();
    const spy = vi.fn(fetch);
    const settings = { baseUrl: server.url, credentials: holder, fetch: spy, ...options };
    const logins = () => spy.mock.calls.filter(([url]) => url.pathname === '/api/login').length;
    return { holder, spy, logins, client: createClient(settings) };
  }
  const many = (client) => Promise.all(Array.from({ length: 10 }, () => client.me()));

  test('one login serves all waiting calls, at first and after a 401', async () => {
    const { client, holder, logins } = await watched();
    await many(client);
    expect(logins()).toBe(1);
    await server.call('POST', '/api/logout', { jwt: (await client.login()).jwt });
    expect(await many(client)).toMatchObject(Array(10).fill({ tokenId: holder.tokenId }));
    expect(logins()).toBe(2);
  });

  test('a bare key logs in by its account, and learns its passport', async () => {
    const { signer, tokenId } = await server.enrol();
    expect((await server.client({ signer }).login()).tokenId).toBe(tokenId);
    expect(await server.client({ signer }).signHola()).toContain(tokenId.toUpperCase());
  });

  test('a passport from another registry is told which server does not know it', async () => {
    const { signer } = await server.enrol();
    await expect(server.client({ signer, tokenId: 'cdcqsfbrsncj' }).login()).rejects.toMatchObject({
      code: 'RODIT_NOT_FOUND',
      status: 401,
      message: expect.stringContaining(`The server at ${server.url} refused the login.`),
      details: { failureReason: 'RODIT_NOT_FOUND' },
      requestId: expect.any(String),
    });
  });

  test('useLocalClock asks for no timestamp', async () => {
    const { client, spy } = await watched({ useLocalClock: true });
    await client.login();
    expect(spy).toHaveBeenCalledOnce();
  });

  test('New-Token carries the session past the first JWT, and a login follows its end', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    // A server keeps the clock that it finds at its start.
    const timed = await startNearServer();
    onTestFinished(timed.close);
    const options = { baseUrl: timed.url, credentials: await timed.enrol() };
    const { client, logins } = await watched(options);
    const after = async (seconds) => {
      vi.setSystemTime(Date.now() + seconds * 1000);
      await client.me();
      return [logins(), decodeJwt((await client.login()).jwt).session_status];
    };
    expect(await after(0)).toEqual([1, 'new']);
    expect(await after(3000)).toEqual([1, 'renewed_full_verification']);
    expect(await after(1000)).toEqual([1, 'renewed_full_verification']);
    expect(await after(2000)).toEqual([2, 'new']);
  });

  test('logout ends the session, also one that is only being opened', async () => {
    const { client, spy } = await watched();
    await client.logout();
    expect(spy).not.toHaveBeenCalled();
    const [{ jwt }] = await Promise.all([client.login(), client.logout()]);
    expect((await server.call('GET', ME, { jwt })).code).toBe('INVALIDATED_TOKEN');
  });

  test("refusals are typed, with the server's code", async () => {
    const expired = server.client(await server.enrol({ not_after: '2020-01-01' }));
    await expect(expired.me()).rejects.toMatchObject({
      name: 'IdclawError',
      status: 401,
      code: 'RODIT_NOT_LIVE',
      details: { failureReason: 'RODIT_NOT_LIVE' },
      requestId: expect.any(String),
    });
    const limited = server.client(await server.enrol({ max_requests: '1', maxrq_window: '600' }));
    await expect(limited.metrics()).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
    await limited.me();
    const over = { status: 429, retryAfterSeconds: expect.any(Number) };
    await expect(limited.me()).rejects.toMatchObject(over);
    await expect(server.client().me()).rejects.toThrow('there are no credentials');
  });

  describe('given a registry', () => {
    const notAuthentic = { code: 'SERVER_NOT_AUTHENTIC' };
    const registry = () =>
      createNearRegistry({ rpcUrls: [server.near.url], contractId: server.near.contractId });

    test('the real server passes', async () => {
      const { client, holder } = await watched({ registry: registry() });
      expect((await client.me()).tokenId).toBe(holder.tokenId);
    });

    test('the real server under a name that its passport lacks does not', async () => {
      const viaLoopback = (url, init) => fetch(server.url + url.pathname, init);
      const options = { registry: registry(), baseUrl: 'https://localhost', fetch: viaLoopback };
      await expect((await watched(options)).client.me()).rejects.toThrow('another origin');
    });

    test("a made-up JWT, or another passport's, gets no call", async () => {
      const options = { registry: registry(), credentials: await server.enrol() };
      for (const jwt_token of [jwtFor(1), await server.jwtOf(await server.enrol())]) {
        const routes = { '/api/login': (reply) => json(reply, { jwt_token }) };
        const { client, requestsTo } = await startStandIn(routes, options);
        await expect(client.me()).rejects.toMatchObject(notAuthentic);
        expect(requestsTo(ME)).toEqual([]);
      }
    });
  });
});

describe('with a stand-in', () => {
  test.each([
    [401, 2],
    [403, 1],
    [503, 1],
  ])('a lasting %i is thrown after %i tries', async (status, tries) => {
    const routes = { [ME]: (reply) => refuse(reply, status, 'THEIR_OWN') };
    const { client, logins, requestsTo } = await startStandIn(routes);
    await expect(client.me()).rejects.toMatchObject({ status, code: 'THEIR_OWN', requestId: 'r1' });
    expect([logins(), requestsTo(ME).length]).toEqual([tries, tries]);
  });

  test('a failed login fails all who wait, and is not remembered', async () => {
    const routes = { '/api/login': (reply) => refuse(reply, 503, 'SERVICE_UNAVAILABLE') };
    const { client, logins } = await startStandIn(routes);
    const results = await Promise.allSettled([client.me(), client.me()]);
    expect([logins(), ...results.map(({ reason }) => reason.status)]).toEqual([1, 503, 503]);
    delete routes['/api/login'];
    expect(await client.me()).toEqual({ jwt: jwtFor(2) });
  });

  test('a failed logout can be tried again', async () => {
    const routes = { '/api/logout': (reply) => refuse(reply, 503, 'SERVICE_UNAVAILABLE') };
    const { client, requestsTo } = await startStandIn(routes);
    await client.login();
    await expect(client.logout()).rejects.toMatchObject({ status: 503 });
    routes['/api/logout'] = (reply) => refuse(reply, 401, 'INVALIDATED_TOKEN');
    await client.logout();
    await client.logout();
    expect(requestsTo('/api/logout')).toHaveLength(2);
  });

  test('a New-Token that is no JWT is ignored', async () => {
    const routes = { '/x': (reply) => json(reply, {}, 200, { 'New-Token': 'no jwt' }) };
    const { client } = await startStandIn(routes);
    await client.request('get', '/x');
    expect(await client.me()).toEqual({ jwt: jwtFor(1) });
  });

  test.each([
    ['is tried with the renewed JWT', jwtFor('renewed'), 1],
    ['still gets its login if that fails too', jwtFor(2), 2],
  ])('a call refused after a renewal %s', async (_, accepted, loginCount) => {
    const renewal = gate();
    const { client, logins } = await startStandIn({
      '/renew': (reply) => json(reply, {}, 200, { 'New-Token': jwtFor('renewed') }),
      async [ME](reply, { jwt }) {
        await renewal.passed;
        return jwt === accepted ? json(reply, { jwt }) : refuse(reply, 401, 'INVALID_TOKEN');
      },
    });
    const slow = client.me();
    await client.request('GET', '/renew').then(renewal.open);
    expect([await slow, logins()]).toEqual([{ jwt: accepted }, loginCount]);
  });
});
