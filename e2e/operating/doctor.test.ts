import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../../test-support/cli.js';
import { clockAt } from '../../test-support/clock.js';
import { instance, ownChain, ownRedis, PATIENT } from '../../test-support/fleet.js';
import { findTool } from '../../test-support/required-tool.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { startStandInNear } from '../../test-support/stand-in-near.js';

/** What the doctor objects to, a line each. Each must come with a mend. */
async function complaintsOf(env, cwd = undefined) {
  const { code, stdout } = await runCli('doctor --json', { cwd, env: { ...PATIENT, ...env } });
  const complaints = JSON.parse(stdout).findings.filter(({ status }) => /warn|fail/.test(status));
  expect(code).toBe(complaints.some(({ status }) => status === 'failed') ? 1 : 0);
  for (const { mend } of complaints) expect(mend).toMatch(/\w/);
  expect(stdout).not.toContain('secret');
  return complaints.map(({ status, check, message }) => `${status} ${check} ${message}`).join('\n');
}

test('before the first start it finds nothing wrong, and makes nothing', async () => {
  const cwd = scratchFolder();
  expect(await complaintsOf({}, cwd)).toBe('');
  expect(readdirSync(cwd)).toEqual([]);
});

test('beside a running server it finds a key that others can read', async () => {
  const server = await instance();
  const jwt = await server.jwtOf(await server.credentials('scribe'));
  expect(await complaintsOf({}, server.cwd)).toBe('');
  const path = join(server.dataDir, 'credentials', 'server.json');
  chmodSync(path, 0o644);
  const { code, stdout } = await server.run('doctor');
  expect(code).toBe(1);
  expect(stdout).toContain(`chmod 600 ${path}`);
  expect(stdout).toMatch(/ok +passport/);
  expect(await server.verdict(jwt, await signHola(await server.credentials('scout')))).toBe(
    'accepted',
  );
});

test('it names a bad setting, an unreadable key and an unwritable folder', async () => {
  expect(await complaintsOf({ PORT: 'eighty' })).toMatch(/^failed settings PORT must be/);
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, 'no key');
  const { settings } = await ownChain();
  const env = { NEAR_CREDENTIALS_JSON_B64: '', NEAR_CREDENTIALS_FILE_PATH: file, HOST: '0.0.0.0' };
  expect(await complaintsOf({ ...settings, ...env, IDCLAW_DATA_DIR: join(file, 'data') })).toMatch(
    /^warning settings .*\nfailed key .*\nfailed store .*cannot be written.*$/,
  );
});

test('on NEAR it checks each URL, the clock and the passport', async () => {
  const { settings, near, own } = await ownChain();
  expect(await complaintsOf(settings)).toBe('');
  const broken = await startStandInNear();
  onTestFinished(broken.close);
  broken.fail('429');
  const NEAR_RPC_URL = `${broken.url}/?key=secret,${near.url}`;
  near.setKeys(own.accountId, [signerFromSeed(randomSeed()).publicKey]);
  expect(
    await complaintsOf({ ...settings, NEAR_RPC_URL, ...clockAt(Date.now() - 120_000) }),
  ).toMatch(
    /^warning registry RPC URL 1.*429.*\nfailed passport .*not a full-access key.*\nfailed clock .*behind.*$/,
  );
  near.removeToken(own.tokenId);
  expect(await complaintsOf(settings)).toMatch(/^failed passport .* does not hold/);
  near.fail('502');
  expect(await complaintsOf(settings)).toMatch(/^failed registry .*502.*$/);
});

test.each([
  [-2, /^failed passport .* has expired/],
  [10, /^warning passport .* within 30 days/],
])("it tells of the server's passport that ends in %i days", async (days, complaint) => {
  const not_after = new Date(Date.now() + days * 86_400_000).toISOString();
  expect(await complaintsOf((await ownChain({ not_after })).settings)).toMatch(complaint);
});

test.skipIf(!findTool('redis-server'))('it checks Redis and how it is set up', async () => {
  const redis = await ownRedis('--requirepass', 'secret');
  const env = { REDIS_URL: redis.url };
  expect(await complaintsOf(env)).toMatch(/^warning store Redis keeps nothing on disk.*$/);
  await redis.stop();
  expect(await complaintsOf(env)).toMatch(/^failed store .*unavailable.*$/);
});
