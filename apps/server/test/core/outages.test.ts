import { signDelegation, signHola } from '@idclaw/hola-codec';
import { ed25519 } from '@idclaw/near-keys';
import { signLogin } from '@idclaw/rodit-auth';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../../test-support/redis.js';
import { findTool } from '../../../../test-support/required-tool.js';
import {
  startNearServer,
  startTestChain,
  startTestServer,
} from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();
const PATIENT = { timeout: 30_000 };
const health = async (server) => (await server.call('GET', '/health')).json;
function statusLater(server) {
  clock.advance(1001);
  return health(server).then(({ status }) => status);
}

describe('while the NEAR node fails', () => {
  let server;
  let holder;
  let jwt;
  beforeAll(async () => {
    server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
    holder = await server.enrol();
    jwt = await server.jwtOf(holder);
  });
  afterAll(() => server.close());

  test.each(['429', '502', 'junk', 'panic', 'reset'])(
    'with %s, nothing is "not found"',
    async (fault) => {
      const { tokenId: id, signer } = holder;
      const hola = await signHola(holder);
      const record = await signDelegation(holder, { delegateId: 'w', publicKey: signer.publicKey });
      const unavailable = [503, 'SERVICE_UNAVAILABLE'];
      const unresolved = [500, 'DID_RESOLUTION_FAILED'];
      const cases = [
        ['/api/login', unavailable, await signLogin(holder)],
        ['/api/identity/verify', unavailable, { hola }],
        ['/api/testhola', unavailable, { hola }],
        ['/api/isauthorizedsigner', unavailable, record],
        ['/api/delegations', unavailable, record],
        ['/api/me/identity', unavailable],
        ...['full', 'public', 'face.svg'].map((end) => [
          `/api/identity/token/${id}/${end}`,
          unavailable,
        ]),
        ['/api/agents', [500, 'AGENT_DISCOVERY_FAILED']],
        [`/.well-known/did/rodit/${id}`, unresolved],
        [`/.well-known/did/resolve?did=did:rodit:${id}`, unresolved],
        [`/.well-known/did/web/token/${id}`, unresolved],
        [`/.well-known/did/web/token/${id}/did.json`, unresolved],
        [`/token/${id}/did.json`, unresolved],
      ];
      server.near.fail(fault);
      onTestFinished(() => server.near.fail(null));
      for (const [path, [status, code], body] of cases) {
        const reply = await server.call(body ? 'POST' : 'GET', path, { body, jwt });
        expectFailure(reply, status, code);
        expect(reply.json.error).not.toHaveProperty('details');
        const logged = JSON.parse(server.logs.find((line) => line.includes(reply.json.requestId)));
        expect(logged).toMatchObject({ level: 'error', status, code });
        expect(logged.causes.at(-1)).toMatch(/The registry is unavailable: \w/);
      }
      expect((await server.call('DELETE', '/api/delegations/w', { jwt })).status).toBe(200);

      server.near.fail(null);
      const later = await server.call('POST', '/api/identity/verify', { body: { hola }, jwt });
      expect(later.json.verified).toBe(true);
    },
  );
});

describe('/health', () => {
  test('names the parts, and polling it costs no reads', async () => {
    const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '600000' });
    onTestFinished(server.close);
    await expect.poll(() => statusLater(server), PATIENT).toBe('healthy');
    const before = server.near.requests;
    const polls = await Promise.all(Array.from({ length: 50 }, () => health(server)));
    expect(server.near.requests).toBe(before);
    expect(polls[49].checks).toEqual({
      registry: { status: 'ok', kind: 'near', contractId: server.contractId },
      store: { status: 'ok', kind: 'sqlite' },
      passport: { status: 'ok' },
      ed25519: { status: 'ok', backend: ed25519.name },
    });
  });

  test.each(['502', 'hang'])('is degraded at a start with %s, and recovers', async (fault) => {
    const chain = await startTestChain();
    chain.near.fail(fault);
    const timing = { NEAR_RPC_TIMEOUT: '2000', NEAR_RPC_CACHE_TTL: '1000' };
    const server = await startTestServer({ ...chain.settings, ...timing });
    onTestFinished(() => server.close().then(chain.close));
    const polls = await Promise.all(
      Array.from({ length: 50 }, () => server.call('GET', '/health')),
    );
    for (const { status, json } of polls) {
      expect([status, json.status, json.degraded]).toEqual([200, 'degraded', true]);
      expect(json.checks.registry.status).toBe('failing');
    }
    expect(chain.near.requests).toBeLessThan(10);

    chain.near.fail(null);
    await expect.poll(() => statusLater(server), PATIENT).toBe('healthy');
    expect(await server.jwtOf(await chain.enrol())).toMatch(/^eyJ/);
  });

  test('is degraded while the server has no passport, and logins say so', async () => {
    const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
    onTestFinished(server.close);
    server.near.removeToken(server.own.tokenId);
    const { status, checks } = await health(server);
    expect([status, checks.passport.status]).toEqual(['degraded', 'failing']);
    const body = await signLogin(await server.enrol());
    expectFailure(
      await server.call('POST', '/api/login', { body }),
      401,
      'SERVER_CONFIG_INCOMPLETE',
    );
  });
});

test.skipIf(!findTool('redis-server'))('a store that is down gives 503s, for a time', async () => {
  const redis = await startRedis();
  const server = await startNearServer({ REDIS_URL: redis.url });
  onTestFinished(() => server.close().then(redis.close));
  const jwt = await server.jwtOf(await server.enrol());
  await redis.stop();
  for (const path of ['/api/me/identity', '/api/login/timestamp']) {
    expectFailure(await server.call('GET', path, { jwt }), 503, 'SERVICE_UNAVAILABLE');
  }
  expectFailure(await server.call('POST', '/api/logout', { jwt }), 503, 'SERVICE_UNAVAILABLE');
  expect((await health(server)).checks.store).toEqual({ status: 'failing', kind: 'redis' });
  await redis.start();
  await expect.poll(() => statusLater(server), PATIENT).toBe('healthy');
});
