import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatCredentials, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { nearToYocto } from '@idclaw/rodit-passport';
import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../test-support/cli.js';
import { startNearShop } from '../test-support/near-shop.js';
import { scratchFolder } from '../test-support/scratch.js';

async function openNear(serverFields = {}) {
  const shop = await startNearShop(serverFields);
  onTestFinished(shop.close);
  const { near } = shop;
  const [cwd, home] = [scratchFolder(), scratchFolder()];
  const env = {
    HOME: home,
    IDENTYCLAW_BASE_URL: shop.url,
    NEAR_RPC_URL: near.url,
    NEAR_CONTRACT_ID: near.contractId,
    NEAR_RPC_TIMEOUT: '30000',
  };
  const run = (args) => runCli(args, { cwd, env });
  async function succeed(args) {
    const result = await run(args);
    expect(result.code, result.stderr).toBe(0);
    return result;
  }

  /** A funded account whose key is saved as near-cli-rs saves it. */
  function namedAccount(accountId, fileOf) {
    const seed = randomSeed();
    const { public_key, private_key } = JSON.parse(formatCredentials({ seed }));
    const file = join(home, '.near-credentials', 'testnet', fileOf(public_key.replace(':', '_')));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify({ public_key, private_key }), { mode: 0o600 });
    near.setKeys(accountId, [signerFromSeed(seed).publicKey]);
    near.fund(accountId, nearToYocto('20'));
    return file;
  }
  const keyFiles = () =>
    readdirSync(join(home, '.near-credentials'), { recursive: true }).map((name) => [
      name,
      name.endsWith('.json') && readFileSync(join(home, '.near-credentials', name), 'utf8'),
    ]);
  return { shop, near, cwd, run, succeed, namedAccount, keyFiles };
}

test.each([
  ['<account>.json', () => 'ada.testnet.json'],
  ['<account>/<key>.json', (key) => `ada.testnet/${key}.json`],
])(
  'a named account in %s buys, pays, signs, transfers and rotates, and its files stay the same',
  async (_, fileOf) => {
    const { near, succeed, namedAccount, keyFiles } = await openNear();
    const file = namedAccount('ada.testnet', fileOf);
    const before = keyFiles();
    await succeed(`enroll --name Ada --as ${file} --yes`);
    expect((await succeed(`whoami --as ${file}`)).stdout).toContain('Ada');
    expect((await succeed(`hola sign --as ${file}`)).stdout).toMatch(/^HOLA/);

    const paid = await succeed(`enroll --name Grace --payer ${file} --yes --json`);
    expect(JSON.parse(paid.stdout).loggedIn).toBe(true);
    await succeed(`transfer grace --as ${file} --yes`);
    expect((await succeed(`key rotate --as ${file}`)).stderr).toContain("IdentyClaw's own servers");
    expect(near.transactions).toBe(5);
    expect(keyFiles()).toEqual(before);
  },
  120_000,
);

test('enroll says that an address is public, and refuses a postal one before it makes a key', async () => {
  const { cwd, run } = await openNear();
  const { code, stderr } = await run('enroll --name Ada --tax-code 12 --address Lisbon --yes');
  expect(code).not.toBe(0);
  expect(stderr).toMatch(/--tax-code, --address is public: anyone can read it.*Plus Code/s);
  expect(readdirSync(cwd)).toEqual([]);
});

test('doctor names what would make the contract refuse a mint', async () => {
  const { shop, near } = await openNear({ openapijson_url: 'http://example.com' });
  near.contract.config.status = 'Paused';
  near.contract.signers.pop();
  const env = { ...shop.settings, NEAR_RPC_TIMEOUT: '30000' };
  const { code, stdout } = await runCli('doctor', { env });
  expect(code).toBe(1);
  expect(stdout).toMatch(/is paused.*not an authorised signer.*openapijson_url must/s);
});
