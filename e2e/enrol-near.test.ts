import { join } from 'node:path';
import { createNearAccount } from '@idclaw/near-registry';
import { nearToYocto } from '@idclaw/rodit-passport';
import { afterAll, expect, test, vi } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startTestServer } from '../test-support/server.js';

vi.setConfig({ testTimeout: 180_000 });

// One server's /rpc stands in for NEAR, and a second sells passports on it.
const chain = await serveCli();
const keyOf = (name) => join(chain.dataDir, 'credentials', `${name}.json`);
const near = { NEAR_RPC_URL: `${chain.url}/rpc`, NEAR_CONTRACT_ID: 'registry.idclaw' };
const shop = await startTestServer({
  ...near,
  NEAR_RPC_CACHE_TTL: '300',
  NEAR_CREDENTIALS_FILE_PATH: keyOf('server'),
  ISSUER_CREDENTIALS_FILE_PATH: keyOf('issuer'),
});
afterAll(() => shop.close().then(() => chain.stop()));

const node = { contractId: near.NEAR_CONTRACT_ID, rpcUrls: [near.NEAR_RPC_URL] };
const { signer } = await chain.credentials('scout');
const balanceOf = (accountId) => createNearAccount({ ...node, accountId, signer }).balance();

function newBuyer(settings = near, cwd = scratchFolder()) {
  return async (args, { env = {}, input = '' } = {}) => {
    const all = { IDENTYCLAW_BASE_URL: shop.url, ...settings, ...env };
    const result = await runCli(`${args} --json`, { cwd, input, env: all });
    return { ...result, json: JSON.parse(result.stdout) };
  };
}

test('a funded account is shown the fee, and pays it only after a yes', async () => {
  const run = newBuyer();
  const { accountId } = (await run('keygen ada')).json;
  const poor = await run('enroll --name Ada --yes');
  expect(poor.code).toBe(1);
  expect(poor.stderr).toContain(`${accountId} has 0 NEAR, and needs 8.064`);
  expect((await chain.run(`fund ${accountId} 10`)).code).toBe(0);

  for (const input of ['', 'n\n']) {
    const declined = await run('enroll --name Ada', { input });
    expect(declined.code).toBe(1);
    expect(declined.stderr).toContain('Pay 8.064 NEAR? [y/N]');
  }
  expect((await run('enroll --name Ada --yes --max-fee 8')).code).toBe(1);
  const env = { NEAR_CONTRACT_ID: 'other.near' };
  expect((await run('enroll --name Ada --yes', { env })).code).toBe(2);
  expect(await balanceOf(accountId)).toBe(nearToYocto('10'));

  const { json } = await run('enroll --name Ada', { input: 'y\r\n' });
  expect(json).toMatchObject({ ownerAccountId: accountId, loggedIn: true });
  expect(await balanceOf(accountId)).toBe(nearToYocto('1.936'));
  const viaServer = await run('whoami --as ada', { env: { NEAR_RPC_URL: '' } });
  expect(viaServer.json.tokenId).toBe(json.tokenId);

  expect((await run('key rotate --as ada')).code).toBe(0);
  await run('keygen heir');
  expect((await run('transfer heir --as ada')).json.error.details.kind).toBe('Declined');
  expect((await run('transfer heir --as ada --yes')).code).toBe(0);
  expect((await run('whoami --as heir')).json.tokenId).toBe(json.tokenId);
});

test("the environment's key pays for a new one, whose sessions end with the cache", async () => {
  await chain.run('fund scribe 9');
  const run = newBuyer({ NEAR_RPC_URL: near.NEAR_RPC_URL });
  const env = { NEAR_CREDENTIALS_FILE_PATH: keyOf('scribe') };
  const { json, stderr } = await run('enroll --name Grace --yes', { env });
  expect(stderr).not.toContain('[y/N]');
  expect(await balanceOf((await chain.credentials('scribe')).accountId)).toBe(nearToYocto('0.936'));

  const { jwt } = (await run('login --as grace')).json;
  const status = async () => (await shop.call('GET', '/api/me/identity', { jwt })).status;
  expect(await status()).toBe(200);
  await chain.run(`revoke ${json.tokenId}`);
  await expect.poll(status, { timeout: 30_000 }).toBe(401);
});

test('a server on NEAR does not choose the RPC URL', async () => {
  expect((await newBuyer({})('enroll --name Ada --yes')).stderr).toContain('Set NEAR_RPC_URL');
});

test("an operator's key is not used on another registry, even if it has funds there", async () => {
  const home = await startTestServer();
  await home.close();
  const { accountId } = await home.credentials('operator');
  await chain.run(`fund ${accountId} 100`);
  const run = newBuyer({ IDCLAW_DATA_DIR: home.dataDir, IDENTYCLAW_BASE_URL: chain.url });
  const kindOf = async (args) => (await run(args)).json.error;
  expect(await kindOf('enroll --name Ada --yes')).toMatchObject({
    details: { kind: 'NotEnoughBalance' },
  });
  for (const args of [
    'enroll --name Ada --payer operator',
    'fund ada 1',
    'fund ada 1 --as operator',
  ]) {
    expect((await kindOf(`${args} --yes`)).code).toBe('KEY_INVALID');
  }
  expect(await balanceOf(accountId)).toBe(nearToYocto('100'));
});
