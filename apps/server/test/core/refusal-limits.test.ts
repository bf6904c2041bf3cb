import { signHola } from '@idclaw/hola-codec';
import { createMemoryStore } from '@idclaw/state-store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startNearServer } from '../../../../test-support/server.js';
import { createHealthCheck } from '../../src/observe/health.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();

async function start() {
  const limits = { PUBLIC_RATE_PER_MINUTE: '6', PUBLIC_RATE_BURST: '2', TRUST_PROXY: '127.0.0.1' };
  const server = await startNearServer(limits);
  onTestFinished(server.close);
  async function statuses(times, method, path, options?) {
    const seen = [];
    while (seen.length < times) seen.push((await server.call(method, path, options)).status);
    return seen;
  }
  return { ...server, statuses };
}

test.each([
  [401, 'GET', '/api/me/identity', { jwt: 'a.b.c' }],
  [401, 'GET', '/api/me/identity', {}],
  [401, 'POST', '/api/logout', { jwt: 'a.b.c' }],
  [404, 'GET', '/nowhere', {}],
  [405, 'DELETE', '/health', {}],
  [415, 'POST', '/api/login', {}],
])('a %i for %s %s is limited, and keeps nobody out', async (status, method, path, options) => {
  const { statuses, jwtOf, enrol } = await start();
  expect(await statuses(3, method, path, options)).toEqual([status, status, 429]);
  const elsewhere = { ...options, headers: { 'x-forwarded-for': '192.0.2.1' } };
  expect(await statuses(1, method, path, elsewhere)).toEqual([status]);

  const jwt = await jwtOf(await enrol());
  expect(await statuses(1, 'GET', '/api/me/identity', { jwt })).toEqual([200]);
  expect(await statuses(1, 'GET', '/api/metrics', { jwt })).toEqual([403]);
  expect(await statuses(1, 'GET', '/api/identity/token/x/full', { jwt })).not.toEqual([429]);
  expect(await statuses(1, 'POST', '/api/logout', { jwt })).toEqual([200]);
  expect(await statuses(1, 'GET', '/health')).toEqual([200]);
});

test('/health is limited, but not at ten polls a second', async () => {
  const { statuses } = await start();
  expect((await statuses(61, 'GET', '/health')).indexOf(429)).toBe(60);
  clock.advance(1000);
  expect(await statuses(10, 'GET', '/health')).toEqual(Array(10).fill(200));
});

test('the polls of a moment share one probe of the store', async () => {
  const store = createMemoryStore();
  const ping = vi.spyOn(store, 'ping');
  const parts = { store, registry: { ping: async () => {} }, settings: { NEAR_RPC_CACHE_TTL: 0 } };
  const check = createHealthCheck(parts, { ownPassport: async () => null });
  await Promise.all([check(), check()]);
  for (let polls = 0; polls < 20; polls++) await check();
  expect(ping).toHaveBeenCalledTimes(1);
});

test('an Accept header that no browser would send is not parsed', async () => {
  const { call } = await start();
  const typeFor = async (accept) =>
    (await call('GET', '/nowhere', { headers: { accept } })).headers.get('content-type');
  expect(await typeFor('text/html')).toContain('html');
  expect(await typeFor('text/html,'.repeat(1000))).toContain('json');
});

const explain = (hola) => ['/explain', { hola }];
const verifyTool = (hola) => [
  '/mcp',
  {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'verify_hola', arguments: { hola } },
  },
];

test.each([
  ['/explain', explain],
  ['verify_hola', verifyTool],
])(
  '%s searches a text for a fifth as many anonymous requests as it reads a bare line',
  async (_, requestFor) => {
    const server = await startNearServer({
      PUBLIC_RATE_PER_MINUTE: '1',
      PUBLIC_RATE_BURST: '10',
      PUBLIC_VERIFY: 'true',
      TRUST_PROXY: '127.0.0.1',
    });
    onTestFinished(server.close);
    async function answeredOf(text, address) {
      const [path, body] = requestFor(text);
      const headers = { accept: 'application/json, text/event-stream', 'x-forwarded-for': address };
      for (let answered = 0; answered < 20; answered++) {
        const reply = await server.call('POST', path, { body, headers });
        if (reply.status === 429 || reply.text.includes('RATE_LIMIT_EXCEEDED')) return answered;
      }
    }
    const line = await signHola(await server.enrol());
    expect(await answeredOf(`Hello! ${line}`, '192.0.2.1')).toBe(2);
    expect(await answeredOf(line, '192.0.2.2')).toBeGreaterThanOrEqual(5);
  },
);
