import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeFace, randomTokenId } from '@idclaw/facial-tokenid';
import { signHola } from '@idclaw/hola-codec';
import { afterAll, expect, test, vi } from 'vitest';
import { serveCli } from '../test-support/cli.js';

vi.setConfig({ testTimeout: 180_000 });
const server = await serveCli();
afterAll(() => server.stop());

const folder = join(server.dataDir, 'credentials');
const fileOf = (name) => join(folder, `${name}.json`);
const keyFiles = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
const scribe = server.client(await server.credentials('scribe'));

async function run(args, options) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const result = await server.run([...words, '--json'], options);
  expect(result.stdout + result.stderr).not.toMatch(/ed25519:\w{60,}/);
  return { ...result, json: JSON.parse(result.stdout) };
}
async function ok(args, options) {
  const { code, json, stderr } = await run(args, options);
  expect(code, stderr).toBe(0);
  return json;
}

async function expectAccepted(name, tokenId) {
  const { stdout: input } = await server.run(`hola sign --as ${name}`);
  expect(await ok('hola verify --as scribe', { input })).toMatchObject({ peerTokenId: tokenId });
  const credentials = await server.credentials(name);
  const jwt = await server.jwtOf(credentials);
  expect((await server.call('GET', '/api/me/identity', { jwt })).json.tokenId).toBe(tokenId);
  return { credentials, jwt };
}
async function expectRefused({ credentials, jwt }) {
  expect((await scribe.verifyHola(await signHola(credentials))).verified).toBe(false);
  expect((await server.call('GET', '/api/me/identity', { jwt })).status).toBe(401);
  await expect(server.jwtOf(credentials)).rejects.toMatchObject({ status: 401 });
}

test('enrol, rotate, transfer, revoke: only the right key works after each', async () => {
  const { tokenId, fee } = await ok(['enroll', '--name', 'Ada', '--creature', 'Research agent']);
  expect(fee).toBe('8.064');
  const first = await expectAccepted('ada', tokenId);
  expect(await ok('whoami --as ada')).toMatchObject({
    kind: 'passport',
    tokenId,
    displayName: 'Ada',
    creature: 'Research agent',
    limits: { maxRequests: 48, windowSeconds: 60 },
    ownerAccountId: first.credentials.accountId,
  });

  const { retiredFile } = await ok('key rotate --as ada');
  await expectRefused(first);
  const second = await expectAccepted('ada', tokenId);
  for (const file of [retiredFile, fileOf('ada')]) expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await run(['whoami', '--as', retiredFile])).toMatchObject({ code: 1 });

  await ok('keygen grace');
  await ok('transfer grace --as ada');
  await expectRefused(second);
  const third = await expectAccepted('grace', tokenId);
  expect(third.credentials.tokenId).toBe(tokenId);
  expect(await ok('whoami --as ada')).toMatchObject({ kind: 'key', problem: null });

  expect((await run('revoke grace --as scribe')).code).toBe(1);
  await ok('revoke grace');
  await expectRefused(third);
  expect((await server.credentials('grace')).tokenId).toBeUndefined();
  expect((await run(`revoke ${tokenId}`)).code).toBe(1);
});

test('names come back exactly, from runs that share the operator at once', async () => {
  const names = ['Ada Lovelace', 'Zoë', '🦀', ' a,b=c\\2c\\ ', '../李'];
  const enrolled = await Promise.all(
    names.map((name) => ok(['enroll', '--name', name, '--creature', name])),
  );
  for (const [index, { keyName }] of enrolled.entries()) {
    const { dn } = await server.client(await server.credentials(keyName)).me();
    expect([dn.nameNotSharedWithFamily, dn.creature]).toEqual([names[index], names[index]]);
  }
  const hashed = expect.stringMatching(/^agent-[0-9a-f]{6}$/);
  const keyNames = enrolled.map(({ keyName }) => keyName);
  expect(keyNames).toEqual(['ada-lovelace', 'zoe', hashed, 'a-b-c-2c', hashed]);
});

test('the flags reach the passport', async () => {
  const id = randomTokenId();
  const flags = `--id ${id.toUpperCase()} --tier Collectible --family-name Hopper --contact mailto:example.com:g --tax-residence DE --webhook-url https://example.com/hook`;
  expect(await ok(`enroll --name Flags ${flags}`)).toMatchObject({
    tokenId: id,
    fee: '1000',
    notAfter: null,
    displayName: 'Flags Hopper',
    webhookUrl: 'https://example.com/hook',
    dn: { contactUri: 'mailto:example.com:g', taxResidence: 'DE' },
  });
  const custom = await ok(
    'enroll --name Red --trait hair_color=red-hair --max-requests 7 --expires 2099-01-31',
  );
  expect(custom).toMatchObject({ notAfter: '2099-01-31', limits: { maxRequests: 7 } });
  expect(decodeFace(custom.tokenId).categories.hair_color.value).toBe('red-hair');
  expect((await run(`enroll --name Late --id ${id}`)).stderr).toContain('is taken');
});

test.each([
  [`--name ${'x'.repeat(51)} --as bad`, 'at most 50'],
  ['--as bad', '--name'],
  ['--name Bad --webhook-url http://example.com', 'https'],
  ['--name Bad --tier gold', 'personal, enterprise'],
  ['--name Bad --tier collectible --expires 1y', 'never expires'],
  ['--name Bad --id aaaaaaaaaaaa', 'generation 3'],
  ['--name Bad --trait eyes=many', 'eyes must be one of'],
  ['--name Bad --expires 2020-01-01', '--expires'],
])('enroll %s is refused before a key is made', async (flags, reason) => {
  expect((await run(`enroll ${flags}`)).json.error.message).toContain(reason);
  expect(existsSync(fileOf('bad'))).toBe(false);
});

test('a name that is in use is not paid for again, and no key is touched', async () => {
  const { tokenId } = await ok('enroll --name Once');
  await ok('delegate create worker --as once');
  const [files, agents] = [keyFiles(), (await scribe.agents({ limit: 100 })).agents];
  expect(await ok('enroll --name Once')).toMatchObject({ tokenId, isNew: false, fee: null });
  for (const name of ['Once --creature Other', 'scout', 'Operator', 'issuer', 'worker']) {
    expect((await run(`enroll --name ${name}`)).json.error.code).toBe('KEY_FILE_EXISTS');
  }
  expect((await run('keygen once')).json.error.code).toBe('KEY_FILE_EXISTS');
  expect((await run('revoke worker')).code).toBe(2);
  expect((await run('revoke server')).json.error.details.kind).toBe('Declined');
  expect(keyFiles()).toEqual(files);
  expect((await scribe.agents({ limit: 100 })).agents).toEqual(agents);
  expect(await ok('whoami --as worker')).toMatchObject({
    kind: 'subagent',
    parentTokenId: tokenId,
  });
});

test('scout has no funds, yet rotates and gives its passport to a bare key', async () => {
  const { tokenId } = await server.credentials('scout');
  const path = join(server.cwd, 'bare.json');
  const { stdout } = await server.run(['keygen', path]);
  const { private_key, public_key, account_id } = JSON.parse(readFileSync(path, 'utf8'));
  expect(stdout).toBe(`${public_key}\n`);
  writeFileSync(path, JSON.stringify({ private_key }));

  await ok('key rotate --as scout');
  expect((await run('transfer typo --as scout')).stderr).toContain('no key named');
  await ok(`transfer ${account_id} --as scout`);
  expect(await ok('whoami --as bare.json')).toMatchObject({ tokenId, displayName: 'Scout' });
  const line = (await server.run('hola sign --as bare.json')).stdout.trim();
  expect(await scribe.verifyHola(line)).toMatchObject({ verified: true, peerTokenId: tokenId });
});
