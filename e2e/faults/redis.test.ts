import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { describe, expect, test } from 'vitest';
import { clockAt } from '../../test-support/clock.js';
import {
  eventually,
  instance,
  ownChain,
  ownRedis,
  pairOn,
  subagentOf,
} from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';

const DEADLINE_MS = 4000;
const UNAVAILABLE = '503 SERVICE_UNAVAILABLE';

describe.skipIf(!findTool('redis-server'))('Redis', () => {
  test.each([
    ['dies', 'stop', 'start'],
    ['hangs', 'pause', 'resume'],
  ])('%s: 503 within the deadline, and recovery with nothing forgotten', async (_, fail, mend) => {
    const redis = await ownRedis('--appendonly', 'yes', '--appendfsync', 'always');
    const { a, b, jwt, sender } = await pairOn(redis, { REDIS_TIMEOUT: `${DEADLINE_MS}` });
    const [used, during] = [await signHola(sender), await signHola(sender)];
    expect(await a.verdict(jwt, used)).toBe('accepted');

    await redis[fail]();
    const body = await signLogin(sender);
    const began = performance.now();
    const answers = await Promise.all([
      a.verdict(jwt, during),
      b.verdict(jwt, used),
      b.call('POST', '/api/login', { body }).then(({ status, code }) => `${status} ${code}`),
    ]);
    expect(performance.now() - began).toBeLessThan(2 * DEADLINE_MS);
    expect(answers).toEqual([UNAVAILABLE, UNAVAILABLE, UNAVAILABLE]);
    // Polls share a probe that passed for half a second.
    await eventually(a.health).toBe('degraded');

    await redis[mend]();
    for (const one of [a, b]) await eventually(() => one.verdict(jwt, used)).toBe('nonce_replay');
    expect(await b.verdict(jwt, during)).toBe('accepted');
    expect(await a.verdict(jwt, during)).toBe('nonce_replay');
  });

  test('comes back empty: nothing old passes, and all goes on 30 s later', async () => {
    const redis = await ownRedis();
    const { a, b, jwt, caller, sender, settings } = await pairOn(redis);
    const used = await signHola(sender, { now: Date.now() + 25_000 });
    expect(await a.verdict(jwt, used)).toBe('accepted');
    const body = await signLogin(sender, { host: '127.0.0.1' });
    expect((await a.call('POST', '/api/login', { body })).status).toBe(200);
    const worker = await subagentOf(a.client(sender), 'worker');

    await redis.stop();
    await redis.start();
    for (const one of [a, b]) {
      await eventually(() => one.sessionStatus(jwt)).toBe(401);
      await eventually(() => one.output.stderr).toMatch(/Redis lost its data/);
      expect((await one.call('POST', '/api/login', { body })).json.error).toMatchObject({
        code: 'LOGIN_NONCE_REPLAY',
        message: expect.stringContaining('lost its memory'),
      });
    }

    // An instance that never saw the loss, and whose clock spares the test the wait.
    const now = Date.now() + 60_000;
    const later = await instance({ ...settings, ...clockAt(now) });
    const newJwt = await later.jwtOf(caller);
    const { json } = await later.post(newJwt, used);
    expect(json.verified).toBe(false);
    expect(JSON.stringify(json.failureDetails)).toMatch(/lost/);
    expect(await later.verdict(newJwt, await signHola(sender, { now }))).toBe('accepted');

    const presented = async () => {
      const line = { hola: await signHola(worker, { now }), delegation: worker.delegation };
      const reply = await later.call('POST', '/api/identity/verify', { jwt: newJwt, body: line });
      return reply.json.verified;
    };
    expect(await presented()).toBe(false);
    const holder = later.client(sender);
    await expect(holder.registerDelegation(worker.delegation)).rejects.toThrow(/new signature/);
    await holder.delegate({ delegateId: 'worker', publicKey: worker.signer.publicKey });
    expect(await presented()).toBe(true);
  });

  test('is down at the start: the server comes up, recovers, and then warns', async () => {
    const redis = await ownRedis('--maxmemory-policy', 'allkeys-lru');
    await redis.stop();
    const { settings, caller, sender } = await ownChain();
    const server = await instance({ ...settings, REDIS_URL: redis.url });
    expect(await server.health()).toBe('degraded');
    await redis.start();
    await eventually(() => server.output.stderr).toMatch(/nothing on disk.*\n.*allkeys-lru/);
    await eventually(server.health).toBe('healthy');
    const jwt = await server.jwtOf(caller);
    expect(await server.verdict(jwt, await signHola(sender))).toBe('accepted');
  });

  test('hangs at the start: the server comes up, and warns later', async () => {
    const redis = await ownRedis();
    redis.pause();
    const server = await instance({ REDIS_URL: redis.url, REDIS_TIMEOUT: '2000' });
    expect(await server.health()).toBe('degraded');
    redis.resume();
    await eventually(() => server.output.stderr).toMatch(/nothing on disk/);
  });
});
