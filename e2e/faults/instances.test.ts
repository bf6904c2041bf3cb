import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  distinct,
  followerOf,
  inParallel,
  instance,
  linesOf,
  ownRedis,
  pairOn,
  subagentOf,
} from '../../test-support/fleet.js';
import { startRedisCluster } from '../../test-support/redis.js';
import { findTool } from '../../test-support/required-tool.js';

async function expectEachAcceptedOnce(servers, jwt, sender) {
  const lines = await linesOf(sender, 100);
  const outcomes = await inParallel(lines.length, 10, async (index) => {
    const verdicts = await Promise.all(servers.map((one) => one.verdict(jwt, lines[index])));
    return verdicts.sort().join(' ');
  });
  expect(distinct(outcomes)).toEqual(['accepted nonce_replay']);
}

describe.skipIf(!findTool('redis-server'))('two instances on Redis', () => {
  test('exactly one accepts a line, or a login, that is sent to both at once', async () => {
    const { a, b, jwt, sender } = await pairOn(await ownRedis());
    await expectEachAcceptedOnce([a, b], jwt, sender);
    const body = await signLogin(sender, { host: '127.0.0.1' });
    const logins = await Promise.all([a, b].map((one) => one.call('POST', '/api/login', { body })));
    expect(logins.map(({ code }) => code).sort()).toEqual(['LOGIN_NONCE_REPLAY', undefined]);
  });

  test('exactly one accepts a line on a Redis Cluster', async () => {
    const cluster = await startRedisCluster();
    onTestFinished(cluster.close);
    const { a, b, jwt, sender } = await pairOn(cluster, { REDIS_CLUSTER: 'true' });
    await expectEachAcceptedOnce([a, b], jwt, sender);
  });

  test('a logout, a revocation and a used-up quota hold on the other at once', async () => {
    const { a, b, jwt, sender, enrol } = await pairOn(await ownRedis());
    const holder = a.client(sender);
    const worker = await subagentOf(holder, 'worker');
    expect(await b.verdict(jwt, await signHola(worker))).toBe('accepted');
    await holder.revokeDelegation('worker');
    expect(await b.verdict(jwt, await signHola(worker))).toMatch(/revoked/);

    await a.call('POST', '/api/logout', { jwt });
    expect(await b.sessionStatus(jwt)).toBe(401);

    const metered = await a.jwtOf(await enrol({ max_requests: '5', maxrq_window: '3600' }));
    const statuses = await inParallel(20, 20, (index) => [a, b][index % 2].sessionStatus(metered));
    expect(statuses.sort()).toEqual([...Array(5).fill(200), ...Array(15).fill(429)]);
  });

  test('the limit per address is shared', async () => {
    const limit = { PUBLIC_RATE_BURST: '6', PUBLIC_RATE_PER_MINUTE: '1', TRUST_PROXY: '127.0.0.1' };
    const { a, b } = await pairOn(await ownRedis(), limit);
    const headers = { 'x-forwarded-for': '203.0.113.7' };
    const replies = await inParallel(12, 1, (index) =>
      [a, b][index % 2].call('GET', '/api/login/timestamp', { headers }),
    );
    expect(replies.map(({ status }) => status)).toEqual([
      ...Array(6).fill(200),
      ...Array(6).fill(429),
    ]);
  });

  test("one uses the other's local registry, past the limit per address", async () => {
    const shared = { REDIS_URL: (await ownRedis()).url, PUBLIC_URL: 'http://localhost:8080' };
    const first = await instance({
      ...shared,
      PUBLIC_RATE_BURST: '2',
      PUBLIC_RATE_PER_MINUTE: '1',
      PUBLIC_RATE_EXEMPT: '127.0.0.1',
      TRUST_PROXY: '127.0.0.1',
    });
    const second = await instance({ ...shared, ...followerOf(first) });
    expect(second.dataDir).toBeUndefined();
    const jwt = await second.jwtOf(await first.credentials('scribe'));
    await expectEachAcceptedOnce([first, second], jwt, await first.credentials('scout'));

    const body = { jsonrpc: '2.0', id: 1, method: 'status' };
    const headers = { 'x-forwarded-for': '203.0.113.7' };
    const outsiders = await inParallel(3, 1, () => first.call('POST', '/rpc', { body, headers }));
    expect(outsiders.map(({ status }) => status)).toEqual([200, 200, 429]);
  });
});
