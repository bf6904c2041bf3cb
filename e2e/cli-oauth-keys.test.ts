import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../test-support/cli.js';
import { instance } from '../test-support/fleet.js';
import { scratchFolder } from '../test-support/scratch.js';

const jsonOf = async (running) => JSON.parse((await running).stdout);

test('a running server follows rotate-key, and a backup holds its keys', async () => {
  const server = await instance();
  const published = async () =>
    (await server.call('GET', '/.well-known/jwks.json')).json.keys.map(({ kid }) => kid);
  const [old] = await published();
  const planned = await jsonOf(server.run('oauth rotate-key --after 1h --json'));
  expect(await published()).toEqual([planned.kid, old]);
  expect(Date.parse(planned.signsFrom)).toBeGreaterThan(Date.now() + 3_000_000);

  const { stdout } = await server.run('oauth rotate-key --now');
  const [kid, ...others] = await published();
  expect([stdout.includes(kid), kid === planned.kid, others]).toEqual([true, false, []]);

  await server.run('backup copy');
  const env = { IDCLAW_DATA_DIR: join(server.cwd, 'restored') };
  expect((await server.run('restore copy', { env })).code).toBe(0);
  const restored = join(env.IDCLAW_DATA_DIR, 'oauth-keys.json');
  expect(readFileSync(restored, 'utf8')).toBe(readFileSync(planned.file, 'utf8'));
  expect(statSync(restored).mode & 0o777).toBe(0o600);
});

test('on Redis, rotate-key asks for OAUTH_KEYS_FILE and then makes it', async () => {
  const cwd = scratchFolder();
  const env = { REDIS_URL: 'redis://redis.invalid' };
  expect((await runCli('oauth rotate-key', { cwd, env })).stderr).toContain('OAUTH_KEYS_FILE');
  const given = { cwd, env: { ...env, OAUTH_KEYS_FILE: 'keys.json' } };
  const { kid, oldKeysDroppedAt } = await jsonOf(runCli('oauth rotate-key --json', given));
  expect(oldKeysDroppedAt).toBeNull();
  expect(readFileSync(join(cwd, 'keys.json'), 'utf8')).toContain(kid);
});

test('doctor checks the key file and the scopes file', async () => {
  const place = {
    cwd: scratchFolder(),
    env: { OAUTH_KEYS_FILE: 'keys.json', OAUTH_SCOPES_FILE: 'scopes.json' },
  };
  async function found(scopes) {
    writeFileSync(join(place.cwd, 'scopes.json'), scopes);
    const { findings } = await jsonOf(runCli('doctor --json', place));
    const own = findings.filter(({ check }) => check === 'oauth');
    return own.map(({ status, message }) => `${status}: ${message}`).join('\n');
  }
  await runCli('oauth rotate-key', place);
  expect(await found('{"https://a.example": {}}')).toMatch(/^ok: .*signs.*\nok: .*1 resource/);
  chmodSync(join(place.cwd, 'keys.json'), 0o644);
  expect(await found('{"https://a.example": {},}')).toMatch(
    /^failed: .*open to other users.*\nfailed: .*comma/,
  );
});
