import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHola, signHola } from '@idclaw/hola-codec';
import { formatCredentials, formatPublicKey, randomSeed } from '@idclaw/near-keys';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runCli, serveCli } from '../test-support/cli.js';
import { SAVED_FORMS } from '../test-support/saved-forms.js';
import { scratchFolder } from '../test-support/scratch.js';

let server;
let scout;
let saved;

const pathOf = (name) => join(server.dataDir, 'credentials', `${name}.json`);
const port = () => new URL(server.url).port;
const senderOf = ({ stdout }) => parseHola(stdout).tokenId;

function fileWith(content) {
  const path = join(scratchFolder(), 'key.json');
  writeFileSync(path, content);
  return path;
}

beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
  saved = JSON.parse(readFileSync(pathOf('scout'), 'utf8'));
});
afterAll(() => server.stop());

describe('where the key comes from', () => {
  test('--as wins over NEAR_CREDENTIALS_FILE_PATH, and that over the private key', async () => {
    const keyAlone = { IDENTYCLAW_NEAR_PRIVATE_KEY: saved.private_key };
    const both = { ...keyAlone, NEAR_CREDENTIALS_FILE_PATH: pathOf('scribe') };
    const runs = await Promise.all([
      server.run('hola sign', { env: keyAlone }),
      server.run('hola sign', { env: both }),
      server.run('hola sign --as admin', { env: both }),
    ]);
    const holders = await Promise.all(['scout', 'scribe', 'admin'].map(server.credentials));
    expect(runs.map(senderOf)).toEqual(holders.map(({ tokenId }) => tokenId));
  });

  test("a file from NEAR's tools, with no token_id, signs, verifies and is a recipient", async () => {
    const { account_id, public_key, private_key } = saved;
    const file = fileWith(JSON.stringify({ account_id, public_key, private_key }));
    const signed = await server.run(['hola', 'sign', '--as', file, '--to', file]);
    expect(parseHola(signed.stdout).recipient).toBe(scout.tokenId.toUpperCase());
    const { stdout } = await server.run(['hola', 'verify', '--as', file], { input: signed.stdout });
    expect(stdout).toContain(`verified: ${scout.tokenId}`);
  });

  test('the environment wins over a .env file', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, '.env'), `NEAR_CREDENTIALS_FILE_PATH=${pathOf('scribe')}`);
    const env = { NEAR_CREDENTIALS_FILE_PATH: pathOf('scout') };
    expect(senderOf(await runCli('hola sign', { cwd, env }))).toBe(scout.tokenId);
  });
});

test.each(SAVED_FORMS)('a key file, a .env file and a line saved with %s', async (_name, save) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'key.json'), save(JSON.stringify(saved, null, 2)));
  writeFileSync(join(cwd, '.env'), save(`NEAR_CREDENTIALS_FILE_PATH=key.json\nPORT=${port()}`));
  const input = save(await signHola(scout, { recipient: scout.tokenId }));
  const { code, stdout, stderr } = await runCli('hola verify', { cwd, input });
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toContain(`verified: ${scout.tokenId}`);
});

describe('a key that cannot be used is one line that quotes no key', () => {
  const seed = randomSeed();
  const json = formatCredentials({ seed });
  const key = JSON.parse(json).private_key;
  const as = (text) => ({ args: ['hola', 'sign', '--as', text] });

  test.each([
    ['no key', () => ({}), 'Pass --as'],
    ['an unknown name', () => as('scuot'), /no key named "scuot".*scout/],
    ['a missing file', () => as('./gone.json'), 'no such file'],
    ['a cut file', () => as(fileWith(json.slice(0, -10))), 'not valid JSON'],
    ['a stray comma', () => as(fileWith(json.replace('\n}', ',\n}'))), 'Line 5 has a comma'],
    ['a bare key in a file', () => as(fileWith(key)), 'not valid JSON'],
    ['a damaged key', () => as(fileWith(json.replace(key, key.slice(0, -9)))), 'A private key is'],
    ['a key with no passport', () => as(fileWith(json)), 'no "token_id"'],
    ['the key as a name', () => as(key), 'That is a key'],
    ['a seed as a name', () => as(key.slice(8, 52)), 'That is a key'],
    ["the file's text as a name", () => as(json), 'That is a key'],
    ['the key as a path', () => ({ env: { NEAR_CREDENTIALS_FILE_PATH: key } }), 'That is a key'],
    [
      'the key as a file to read',
      () => ({ args: ['seal', '--as', 'scout', key] }),
      'looks like a private key',
    ],
    [
      'a damaged key in the environment',
      () => ({ env: { IDENTYCLAW_NEAR_PRIVATE_KEY: key.slice(0, -9) } }),
      'Cannot use IDENTYCLAW_NEAR_PRIVATE_KEY',
    ],
  ])('%s', async (_name, make, message) => {
    const { args = ['hola', 'sign'], env } = make();
    const { code, stdout, stderr } = await server.run([...args, '--json'], { env });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^error: .+\n$/);
    expect(stderr).toMatch(message);
    expect(Object.keys(JSON.parse(stdout))).toEqual(['error']);
    expect(stdout + stderr).not.toContain(key.slice(8, 18));
  });
});

test.each([
  ['base58', (seed) => formatPublicKey(seed).slice('ed25519:'.length)],
  ['hex', (seed) => Buffer.from(seed).toString('hex')],
])('a bare seed in %s is taken as no name, and never shown', async (_, spell) => {
  const seed = spell(randomSeed());
  const before = readdirSync(server.cwd, { recursive: true });
  const commands = [
    `keygen ${seed}`,
    `keygen ${seed}.json`,
    `enroll --name ${seed}`,
    `enroll --name Ada --as ${seed}`,
    `enroll --name Ada --family-name ${seed}`,
    `enroll --name Ada --creature ${seed}`,
    `enroll --name Ada --address ${seed}`,
    `delegate create ${seed} --as scout`,
    `delegate create worker --as scout --out ${seed}`,
    `delegate revoke ${seed} --as scout`,
    `hola sign --as ${seed}`,
    `backup ${seed}`,
    seed,
  ];
  for (const command of commands) {
    const { code, stdout, stderr } = await server.run(`${command} --json`);
    expect(code, command).toBe(2);
    expect((stdout + stderr).toLowerCase(), command).not.toContain(seed.toLowerCase());
  }
  expect(readdirSync(server.cwd, { recursive: true })).toEqual(before);
});
