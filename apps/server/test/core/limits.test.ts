import { signLogin } from '@idclaw/rodit-auth';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startNearServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();
const TIGHT = { PUBLIC_RATE_PER_MINUTE: '6', PUBLIC_RATE_BURST: '2' };
const PROXIED = { TRUST_PROXY: '127.0.0.1' };
const from = (address) => ({ 'x-forwarded-for': address });

async function start(settings) {
  const server = await startNearServer(settings);
  onTestFinished(server.close);
  async function statuses(times, path, options) {
    const seen = [];
    while (seen.length < times) seen.push((await server.call('GET', path, options)).status);
    return seen;
  }
  return { ...server, statuses };
}

describe('the limit per address', () => {
  const path = '/api/login/timestamp';

  test('is shared by public routes, and lifts when Retry-After says', async () => {
    const server = await start(TIGHT);
    expect(await server.statuses(2, path)).toEqual([200, 200]);
    const refused = await server.call('GET', '/api/agents');
    expectFailure(refused, 429, 'RATE_LIMIT_EXCEEDED');
    expect(refused.headers.get('retry-after')).toBe('10');
    clock.advance(10_000);
    expect(await server.statuses(2, path)).toEqual([200, 429]);
  });

  test('spares /health and callers with a session', async () => {
    const server = await start(TIGHT);
    const jwt = await server.jwtOf(await server.enrol());
    expect(await server.statuses(3, path)).toContain(429);
    expect(await server.statuses(3, '/health')).toEqual([200, 200, 200]);
    expect(await server.statuses(3, '/api/me/identity', { jwt })).toEqual([200, 200, 200]);
  });

  test('covers PUBLIC_VERIFY without a bearer', async () => {
    const server = await start({ ...TIGHT, PUBLIC_VERIFY: 'true' });
    await server.statuses(2, path);
    const reply = await server.call('POST', '/api/identity/verify', { body: {} });
    expectFailure(reply, 429, 'RATE_LIMIT_EXCEEDED');
  });

  test('ignores X-Forwarded-For from a peer that is no trusted proxy', async () => {
    const server = await start({ ...TIGHT, PUBLIC_RATE_EXEMPT: '192.0.2.0/24' });
    expect(await server.statuses(3, path, { headers: from('192.0.2.1') })).toEqual([200, 200, 429]);
  });

  test('counts each address behind a trusted proxy, but for PUBLIC_RATE_EXEMPT', async () => {
    const server = await start({ ...TIGHT, ...PROXIED, PUBLIC_RATE_EXEMPT: '192.0.2.0/28' });
    const thrice = (address) => server.statuses(3, path, { headers: from(address) });
    expect(await thrice('192.0.2.100')).toEqual([200, 200, 429]);
    expect(await thrice('192.0.2.101')).toEqual([200, 200, 429]);
    expect(await thrice('192.0.2.1')).toEqual([200, 200, 200]);
    expect(await thrice('192.0.2.1, 192.0.2.100')).toEqual([429, 429, 429]);
  });
});

describe('what a passport allows', () => {
  const path = '/api/me/identity';

  test('max_requests holds across sessions, but never stops a logout or a revocation', async () => {
    const server = await start();
    const holder = await server.enrol({ max_requests: '3', maxrq_window: '60' });
    const [jwt, second] = [await server.jwtOf(holder), await server.jwtOf(holder)];
    expect(await server.statuses(2, path, { jwt })).toEqual([200, 200]);
    expect(await server.statuses(2, path, { jwt: second })).toEqual([200, 429]);
    const refused = await server.call('GET', '/api/holanonce16ts', { jwt });
    expectFailure(refused, 429, 'RATE_LIMIT_EXCEEDED');
    expect((await server.call('DELETE', '/api/delegations/worker', { jwt })).status).toBe(200);
    expect((await server.call('POST', '/api/logout', { jwt: second })).status).toBe(200);
    clock.advance(1000 * Number(refused.headers.get('retry-after')));
    expect(await server.statuses(1, path, { jwt })).toEqual([200]);
  });

  test("a route's own number holds for its pattern, however the path is spelled", async () => {
    const server = await start();
    const methods = { '/api/identity/token/{tokenId}/full': '-2' };
    const holder = await server.enrol({
      permissioned_routes: JSON.stringify({ entities: { name: 'api', methods } }),
    });
    const jwt = await server.jwtOf(holder);
    const [own, other] = [holder, server.own].map((p) => `/api/identity/token/${p.tokenId}/full`);
    expect(await server.statuses(1, own, { jwt })).toEqual([200]);
    expect(await server.statuses(2, `${other.toUpperCase()}/`, { jwt })).toEqual([200, 429]);
    expect(await server.statuses(1, path, { jwt })).toEqual([200]);
  });

  test('allowed_cidr holds at login and after', async () => {
    const server = await start(PROXIED);
    const body = await signLogin(await server.enrol({ allowed_cidr: '192.0.2.0/28' }));
    const [inside, outside] = [from('192.0.2.1'), from('192.0.2.1, 192.0.2.100')];
    const login = (headers) => server.call('POST', '/api/login', { body, headers });
    expectFailure(await login(outside), 403, 'ADDRESS_NOT_ALLOWED');
    const jwt = (await login(inside)).json.jwt_token;
    expect((await server.call('GET', path, { jwt, headers: inside })).status).toBe(200);
    for (const headers of [outside, {}]) {
      expectFailure(await server.call('GET', path, { jwt, headers }), 403, 'ADDRESS_NOT_ALLOWED');
    }
  });
});
