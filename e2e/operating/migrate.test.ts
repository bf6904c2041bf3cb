import { signHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { runCli } from '../../test-support/cli.js';
import { instance, ownRedis, PATIENT, subagentOf } from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';

test.skipIf(!findTool('redis-server'))(
  'the state moves to Redis and back, but not under a server',
  async () => {
    const redis = await ownRedis();
    const env = { ...PATIENT, REDIS_URL: redis.url };
    const first = await instance();
    const migrate = (options) => first.run(`store migrate ${options}`, { env });
    const scout = await first.credentials('scout');
    const jwt = await first.jwtOf(await first.credentials('scribe'));
    const worker = await subagentOf(first.client(scout), 'worker');
    const lines = [await signHola(scout), await signHola(worker)];
    expect(await first.verdict(jwt, lines[0])).toBe('accepted');
    expect((await migrate('--to redis')).stderr).toMatch(/Another process is using/);
    await first.stop();

    const there = await migrate('--to redis --json');
    expect(JSON.parse(there.stdout)).toEqual({
      from: 'sqlite',
      to: 'redis',
      copied: { nonces: 3, sessions: 2, delegations: 1, quotas: 0, signedIds: 0 },
    });
    expect(there.stderr).toMatch(/nothing on disk/);
    expect((await first.run('serve', { env: { PORT: '0' } })).stderr).toMatch(
      /is in Redis.*Set REDIS_URL/,
    );
    const second = await instance(env, first.cwd);
    expect(await second.verdict(jwt, lines[0])).toBe('nonce_replay');
    expect(await second.verdict(jwt, lines[1])).toBe('accepted');
    await second.client(scout).revokeDelegation('worker');
    await second.stop();

    expect((await migrate('--to sqlite')).stderr).toMatch(/nothing was copied.*--replace/);
    expect(await migrate('--to sqlite --replace')).toMatchObject({ code: 0, stderr: '' });
    const misled = await runCli('store migrate --to sqlite', {
      env: { ...env, REDIS_PREFIX: 'typo:' },
    });
    expect(misled.stderr).toMatch(/held nothing.*REDIS_PREFIX/);
    await redis.stop();
    expect((await migrate('--to sqlite --replace')).stderr).toMatch(/store is unavailable/);
    const third = await instance({}, first.cwd);
    expect(await third.verdict(jwt, lines[0])).toBe('nonce_replay');
    expect(await third.verdict(jwt, lines[1])).toMatch(/nonce_replay/);
    expect(await third.verdict(jwt, await signHola(worker))).toMatch(/revoked/);
  },
);

test.each([
  ['store migrate', {}, /--to redis or --to sqlite/],
  ['store migrate --to redis', {}, /Set REDIS_URL/],
  ['store migrate --to redis', { REDIS_URL: 'redis://127.0.0.1:1' }, /There is no .*state.sqlite/],
])('%s says what it lacks', async (command, env, message) => {
  expect(await runCli(command, { env })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
