import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import Libsql from 'libsql';
import { expect, test } from 'vitest';
import {
  distinct,
  eventually,
  inParallel,
  instance,
  linesOf,
  ownRedis,
} from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';

const prlimit = process.platform === 'linux' && findTool('prlimit');

async function expectOutageWithoutDamage(server, { fill, makeRoom }) {
  const scout = await server.credentials('scout');
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  const [used, ...lines] = await linesOf(scout, 31);
  const verdicts = async () =>
    distinct(await inParallel(lines.length, 10, (index) => server.verdict(jwt, lines[index])));
  expect(await server.verdict(jwt, used)).toBe('accepted');

  await fill();
  expect(await verdicts()).toEqual(['503 SERVICE_UNAVAILABLE']);
  const body = await signLogin(scout, { host: '127.0.0.1' });
  expect((await server.call('POST', '/api/login', { body })).status).toBe(503);
  expect(await server.health()).toBe('degraded');

  await makeRoom();
  await eventually(server.health).toBe('healthy');
  expect(await server.verdict(jwt, used)).toBe('nonce_replay');
  expect(await verdicts()).toEqual(['accepted']);
  expect(await verdicts()).toEqual(['nonce_replay']);
  return { jwt, used, scout };
}

test.skipIf(!prlimit)(
  'when SQLite cannot write, no line passes and nothing is damaged',
  async () => {
    const server = await instance();
    const limitFiles = (size) =>
      execFileSync(prlimit, ['--pid', `${server.child.pid}`, `--fsize=${size}:`]);
    const { jwt, used, scout } = await expectOutageWithoutDamage(server, {
      fill: () => limitFiles(1),
      makeRoom: () => limitFiles('unlimited'),
    });

    limitFiles(1);
    expect((await server.stop()).code).toBe(0);
    const next = await instance({}, server.cwd);
    expect(await next.verdict(jwt, used)).toBe('nonce_replay');
    expect(await next.verdict(jwt, await signHola(scout))).toBe('accepted');
    await next.stop();
    const file = new Libsql(join(server.dataDir, 'state.sqlite'));
    expect(file.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }]);
    file.close();
  },
);

test.skipIf(!findTool('redis-server'))('and so when Redis is out of memory', async () => {
  const redis = await ownRedis();
  await expectOutageWithoutDamage(await instance({ REDIS_URL: redis.url }), {
    fill: () => redis.command('CONFIG', 'SET', 'maxmemory', 1),
    makeRoom: () => redis.command('CONFIG', 'SET', 'maxmemory', 0),
  });
});
