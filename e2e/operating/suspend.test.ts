import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runCli } from '../../test-support/cli.js';
import { clockAt } from '../../test-support/clock.js';
import { instance } from '../../test-support/fleet.js';
import { scratchFolder } from '../../test-support/scratch.js';

const FIXTURE = fileURLToPath(new URL('../fixtures/format-1', import.meta.url));

test('a folder of format 1 suspends with its own admin key, and a restore keeps that', async () => {
  const cwd = scratchFolder();
  cpSync(join(FIXTURE, 'data'), join(cwd, '.idclaw'), { recursive: true });
  const { madeAt } = JSON.parse(readFileSync(join(FIXTURE, 'facts.json'), 'utf8'));
  const env = { AUDIT_LOG: join(cwd, 'audit.jsonl'), ...clockAt(madeAt) };
  const server = await instance(env, cwd);
  const { tokenId } = await server.credentials('ada');
  const run = (args) => server.run(args, { env });
  const json = async (args) => JSON.parse((await run(`${args} --json`)).stdout);

  for (const as of ['scout', 'worker']) {
    expect(await json(`suspend ada --as ${as}`)).toMatchObject({
      error: { code: 'PERMISSION_DENIED' },
    });
  }
  expect(await json('suspend ada --reason leaked')).toMatchObject({ tokenId, changed: true });
  expect((await run('agents')).stdout).toMatch(new RegExp(`${tokenId} +suspended +\\d{4}-\\d\\d`));
  expect(await run('whoami --as ada')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('suspended'),
  });

  const [backup, restored] = [join(cwd, 'backup'), join(cwd, 'restored')];
  expect((await run(['backup', backup])).code).toBe(0);
  expect((await run('suspensions')).stdout).toMatch(new RegExp(`${tokenId} .* leaked`));
  expect(await json('resume ada')).toMatchObject({ tokenId, suspended: false, changed: true });
  expect((await run('whoami --as ada')).code).toBe(0);
  await server.stop();

  const inRestored = { ...env, IDCLAW_DATA_DIR: restored };
  expect(await runCli(['restore', backup], { env: inRestored })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('suspended after this backup'),
  });
  // In JSON too, and on Redis, which may have been lost along with the folder.
  for (const store of [{}, { REDIS_URL: 'redis://127.0.0.1:1' }]) {
    const env = { ...store, IDCLAW_DATA_DIR: scratchFolder() };
    const { stdout, stderr } = await runCli(['restore', backup, '--json'], { env });
    expect(stderr).toContain('suspended after this backup');
    expect(JSON.parse(stdout).warnings.join()).toMatch(/revoked.*suspended after this backup/);
  }
  const copy = await instance(inRestored);
  expect((await copy.client().publicProfile(tokenId)).state).toBe('suspended');

  await runCli('oauth rotate-key', { env: inRestored });
  const acts = readFileSync(env.AUDIT_LOG, 'utf8').match(/(?<="operator","act":")[^"]+/g);
  expect(acts).toEqual(['backup', 'restore', 'oauth-rotate-key']);
});
