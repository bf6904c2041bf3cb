import { ADMIN_ROUTES, formatRoutes } from '@idclaw/rodit-passport';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { callRaw } from '../../../../test-support/raw-http.js';
import { startNearServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();
let server;
let admin;
let agent;

async function loggedIn(routes) {
  const holder = await server.enrol({ permissioned_routes: formatRoutes(routes) });
  return { ...holder, jwt: await server.jwtOf(holder) };
}
beforeEach(async () => {
  server = await startNearServer();
  [admin, agent] = [await loggedIn(ADMIN_ROUTES), await loggedIn([])];
});
afterEach(() => server.close());

const get = (path, { jwt } = admin) => server.call('GET', path, { jwt });
const post = (path, body) => server.call('POST', path, { jwt: admin.jwt, body });

test('an admin route is refused however its path is spelled', async () => {
  const headers = { authorization: `Bearer ${agent.jwt}`, 'content-type': 'application/json' };
  for (const path of ADMIN_ROUTES) {
    const method = /reset|cleanup|revoke/.test(path) ? 'POST' : 'GET';
    const send = (target, as = headers) => callRaw(server, method, target, as);
    expectFailure(await send(path, { ...headers, authorization: '' }), 401, 'MISSING_TOKEN');
    for (const target of [path, path.toUpperCase(), `${path}/`, `${path}?a`, server.url + path]) {
      expectFailure(await send(target), 403, 'PERMISSION_DENIED');
    }
    for (const target of [
      `/${path}`,
      `/.${path}`,
      `/api/sessions/logout/../../..${path}`,
      path.replace('/api/', '/api//'),
      path.replace('/api/', '/api%2F'),
      path.replace('api', '%61pi'),
      `${path.replace('/api/', '/api\\')}#`,
      ...['//', ';a', '%00', '%20', '.json', '#a'].map((end) => path + end),
    ]) {
      expect([400, 403, 404], target).toContain((await send(target)).status);
    }
  }
});

test('a passport opens the admin routes that it lists exactly, and no others', async () => {
  const reader = await loggedIn(['/api/metrics', '/API/METRICS/DEBUG', '/api/sessions/*']);
  expect((await get('/api/metrics', reader)).status).toBe(200);
  for (const path of ['/api/metrics/system', '/api/metrics/debug', '/api/sessions/list_all']) {
    expectFailure(await get(path, reader), 403, 'PERMISSION_DENIED');
  }
});

test('metrics count real requests by pattern, until they are reset', async () => {
  await post('/api/metrics/reset');
  for (const id of [admin.tokenId, agent.tokenId, 'bad'])
    await get(`/api/identity/token/${id}/full`);
  for (const path of ['/no/one', '/no/two']) await get(path);
  const { json } = await get('/api/metrics');
  expect(json).toMatchObject({
    requestCount: 6,
    errorCount: 3,
    requests: { total: 6, errors: 3, perMinute: 6 },
    sessions: { active: 2 },
  });
  const counts = Object.entries(json.endpointMetrics).map(([name, m]) => [name, m.count, m.errors]);
  expect(counts).toEqual([
    ['POST /api/metrics/reset', 1, 0],
    ['GET /api/identity/token/{tokenId}/full', 3, 1],
    ['unmatched', 2, 2],
  ]);

  const inAMinute = performance.now() + 61_000;
  const later = vi.spyOn(performance, 'now').mockReturnValue(inAMinute);
  onTestFinished(() => later.mockRestore());
  expect((await get('/api/metrics/debug')).json.debug).toMatchObject({
    clientType: 'near-registry',
    metricsSnapshot: { total: 7, perMinute: 0, registry: { requests: server.near.requests } },
  });
});

test('system metrics describe this process', async () => {
  const { metrics } = (await get('/api/metrics/system')).json;
  expect(metrics.nodeVersion).toBe(process.version);
  expect(metrics.memory.rss).toBeGreaterThan(0);
});

test('sessions are listed a page at a time, and a revoked one ends at once', async () => {
  const first = (await get('/api/sessions/list_all?limit=1')).json;
  const second = (await get(`/api/sessions/list_all?limit=1&cursor=${first.nextCursor}`)).json;
  const sessions = [...first.sessions, ...second.sessions];
  const ids = sessions.map(({ roditId }) => roditId);
  expect(ids.sort()).toEqual([admin.tokenId, agent.tokenId].sort());

  const sessionId = sessions.find(({ roditId }) => roditId === agent.tokenId).id;
  const revoked = await post('/api/sessions/revoke', { sessionId, reason: 'lost' });
  expect(revoked.json).toMatchObject({ sessionId, reason: 'lost' });
  expectFailure(await get('/api/me/identity', agent), 401, 'INVALIDATED_TOKEN');
  expectFailure(await post('/api/sessions/revoke', { sessionId }), 404, 'SESSION_NOT_FOUND');
  expectFailure(await post('/api/sessions/revoke', {}), 400, 'SESSION_ID_REQUIRED');
  expect((await get('/api/sessions/list_all')).json.count).toBe(1);
});

test('a clean-up leaves the live sessions alone', async () => {
  clock.advance(5_201_000);
  admin.jwt = await server.jwtOf(admin);
  const { stats } = (await post('/api/sessions/cleanup')).json;
  expect(stats).toMatchObject({ activeSessions: 1, totalSessions: 1 });
  expect((await get('/api/sessions/list_all')).json.count).toBe(1);
});
