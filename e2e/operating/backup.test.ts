import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { runCli } from '../../test-support/cli.js';
import { clockAt } from '../../test-support/clock.js';
import { distinct, inParallel, instance, subagentOf } from '../../test-support/fleet.js';
import { scratchFolder } from '../../test-support/scratch.js';

test("a busy server's backup is whole and private", async () => {
  const server = await instance();
  const scout = await server.credentials('scout');
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  const [used, usedDirectly] = [await signHola(scout), await signHola(scout)];
  expect(await server.verdict(jwt, used)).toBe('accepted');
  const verifyDirectly = ['hola', 'verify', '--direct', usedDirectly];
  expect((await server.run(verifyDirectly)).code).toBe(0);

  const folder = join(scratchFolder(), 'backups', 'monday');
  let backup;
  const copying = server.run(['backup', folder]).then((ended) => {
    backup = ended;
  });
  const verdicts = [];
  while (!backup && verdicts.length < 20_000) {
    verdicts.push(
      ...(await inParallel(4, 4, async () => server.verdict(jwt, await signHola(scout)))),
    );
  }
  await copying;
  expect(backup).toMatchObject({ code: 0, stderr: '' });
  expect(distinct(verdicts)).toEqual(['accepted']);

  const parts = ['credentials', 'direct.sqlite', 'registry.sqlite', 'state.sqlite'];
  expect(readdirSync(folder).sort()).toEqual(parts);
  for (const name of ['.', ...readdirSync(folder, { recursive: true })]) {
    expect(statSync(join(folder, name)).mode & 0o077, name).toBe(0);
  }
  const env = { IDCLAW_DATA_DIR: folder };
  const copy = await instance(env);
  expect(await copy.verdict(jwt, used)).toBe('nonce_replay');
  expect(await copy.verdict(jwt, await signHola(scout))).toBe('accepted');
  expect((await runCli(verifyDirectly, { env })).code).toBe(1);
});

test('a restore revives nothing that was used, ended or revoked after the backup', async () => {
  const server = await instance();
  const [scout, scribe] = [await server.credentials('scout'), await server.credentials('scribe')];
  const jwt = await server.jwtOf(scribe);
  const holder = server.client(scout);
  const worker = await subagentOf(holder, 'worker');
  const folder = scratchFolder();
  expect((await server.run(['backup', folder])).code).toBe(0);
  const used = await signHola(scout);
  expect(await server.verdict(jwt, used)).toBe('accepted');
  await holder.revokeDelegation('worker');
  await server.call('POST', '/api/logout', { jwt });

  expect((await server.run(['restore', folder])).stderr).toMatch(/Another process/);
  await server.stop();
  expect((await server.run(['restore', folder])).stderr).toMatch(/is not empty/);
  const env = { IDCLAW_DATA_DIR: join(scratchFolder(), 'restored') };
  expect(await runCli(['restore', folder], { env })).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('Redis'),
  });

  const onRedis = { IDCLAW_DATA_DIR: scratchFolder(), REDIS_URL: 'redis://127.0.0.1:1' };
  const { stdout, stderr } = await runCli(['restore', folder], { env: onRedis });
  expect(stderr).toMatch(/Redis is unchanged/);
  expect(stdout).toMatch(/^[^\n]*Restored[^\n]*\n$/);

  const now = Date.now() + 31_000;
  const restored = await instance({ ...env, ...clockAt(now) });
  expect(await restored.sessionStatus(jwt)).toBe(401);
  const newJwt = await restored.jwtOf(scribe);
  expect(await restored.verdict(newJwt, used)).toBe('nonce_replay');
  expect(await restored.verdict(newJwt, await signHola(worker, { now }))).toMatch(
    /^public_key_unavailable/,
  );
  expect(await restored.verdict(newJwt, await signHola(scout, { now }))).toBe('accepted');
});

test('a backup with nothing to copy, or in the way of other files, is refused', async () => {
  const cwd = scratchFolder();
  expect((await runCli('backup copy', { cwd })).stderr).toMatch(/holds no idclaw data/);
  expect((await runCli('restore copy', { cwd })).stderr).toMatch(/holds no idclaw data/);
  expect(readdirSync(cwd)).toEqual([]);
  const server = await instance({}, cwd);
  expect(await server.run('backup .')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/is not empty/),
  });
  expect((await server.run('backup .idclaw/credentials/copy')).code).toBe(2);
  expect(existsSync(join(server.dataDir, 'credentials', 'copy'))).toBe(false);
});
