import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { signDelegation, signHola } from '@idclaw/hola-codec';
import { formatPublicKey, randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createCredentialsFile } from '@idclaw/near-keys/files';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveCli } from '../test-support/cli.js';
import { SAVED_FORMS } from '../test-support/saved-forms.js';
import { runInShell } from '../test-support/shell.js';

let server;
let scout;

beforeAll(async () => {
  server = await serveCli();
  scout = await server.credentials('scout');
});
afterAll(() => server.stop());

const pathOf = (name) => join(server.dataDir, 'credentials', `${name}.json`);
const newKey = (name) => createCredentialsFile(pathOf(name), { seed: randomSeed() });
const verify = async (sender, flags = '') =>
  server.run(`hola verify --as scribe ${flags}`.trim(), { input: await signHola(sender) });
const statusOf = async (sender) =>
  JSON.parse((await verify(sender, '--json')).stdout).delegation.status;

async function unregistered(delegateId) {
  const signer = signerFromSeed(randomSeed());
  const delegation = await signDelegation(scout, { delegateId, publicKey: signer.publicKey });
  return { signer, delegation };
}

/** The server takes only an expiry to come, so a slow machine tries again with a longer life. */
async function expired(delegateId, lifeMs = 500) {
  const signer = signerFromSeed(randomSeed());
  const expiresAt = new Date(Date.now() + lifeMs);
  const asked = { delegateId, publicKey: signer.publicKey, expiresAt };
  const delegation = await server
    .client(scout)
    .delegate(asked)
    .catch((error) => {
      if (Date.now() < expiresAt.getTime()) throw error;
    });
  if (!delegation) return expired(delegateId, 2 * lifeMs);
  while (Date.now() <= expiresAt.getTime()) await sleep(50);
  return { signer, delegation };
}

test('a subagent signs for its parent until it is revoked', async () => {
  const greet = 'idclaw hola sign --as worker | idclaw hola verify --as scribe';
  expect((await server.run('delegate create worker --as scout --expires 1h')).code).toBe(0);
  expect(statSync(pathOf('worker')).mode & 0o777).toBe(0o600);
  const verified = await runInShell(server, greet);
  expect(verified.code).toBe(0);
  expect(verified.stdout).toContain(`verified: worker, for ${scout.tokenId}`);
  expect((await server.run('delegate list --as scout')).stdout).toMatch(/^worker +valid +\d{4}-/m);

  const byStranger = await server.run('delegate revoke worker --as scribe');
  expect(byStranger.stderr).toContain(`The key of that name signs for ${scout.tokenId}`);
  expect(await statusOf(await server.credentials('worker'))).toBe('valid');

  expect((await server.run('delegate revoke worker --as scout')).code).toBe(0);
  const refused = await runInShell(server, greet);
  expect([refused.code, refused.stdout]).toEqual([1, expect.stringMatching(/^refused.*revoked/)]);
});

test('--expires reaches the server, which refuses the subagent afterwards', async () => {
  const created = await server.run('delegate create brief --as scout --expires 2999-01-31 --json');
  expect(JSON.parse(created.stdout).expiresAt).toBe('2999-01-31T00:00:00.000Z');
  const { stdout } = await server.run('delegate list --as scout --json');
  expect(JSON.parse(stdout).delegations).toContainEqual(
    expect.objectContaining({ status: 'valid', expiresAt: '2999-01-31T00:00:00.000Z' }),
  );

  expect(await statusOf(await expired('mayfly'))).toBe('expired');
});

test('a subagent brings its own key', async () => {
  const publicKey = formatPublicKey((await newKey('guest')).signer.publicKey);
  const created = await server.run(`delegate create visitor --as scout --public-key ${publicKey}`);
  const input = created.stdout;

  await newKey('other');
  const before = readFileSync(pathOf('other'));
  const [wrongKey, holder, milliseconds] = await Promise.all([
    server.run('delegate accept --as other', { input }),
    server.run('delegate accept --as scribe', { input }),
    server.run('delegate accept --as guest', { input: input.replace(/: \d+/, '$&000') }),
  ]);
  expect([wrongKey.code, wrongKey.stderr]).toEqual([2, expect.stringContaining('another key')]);
  expect([holder.code, holder.stderr]).toEqual([2, expect.stringContaining('holds a passport')]);
  expect([milliseconds.code, milliseconds.stderr]).toEqual([2, expect.stringContaining('seconds')]);
  expect(readFileSync(pathOf('other'))).toEqual(before);

  expect((await server.run('delegate accept --as guest', { input })).code).toBe(0);
  const guest = await server.credentials('guest');
  expect((await verify(guest)).stdout).toContain(`verified: visitor, for ${scout.tokenId}`);
  await server.run('delegate revoke guest --as scout');
  expect(await statusOf(guest)).toBe('revoked');
});

test.each([
  ...SAVED_FORMS.filter(([name]) => name === 'UTF-16 LE'),
  ['a code fence', (text) => `\`\`\`json\n${text}\n\`\`\`\n`],
])('a record is accepted in %s', async (name, save) => {
  const keyName = name.replace(/\W/g, '').toLowerCase();
  const { publicKey } = (await newKey(keyName)).signer;
  const record = await signDelegation(scout, { delegateId: keyName, publicKey });
  await server.run(`delegate accept --as ${keyName}`, {
    input: save(JSON.stringify(record, null, 2)),
  });
  expect((await server.credentials(keyName)).delegation).toEqual(record);
});

test('a record that the server lacks can come with the line', async () => {
  const stray = await unregistered('stray');
  const refused = await verify(stray);
  expect([refused.code, refused.stdout]).toEqual([1, expect.stringContaining('--delegation')]);
  const args = ['hola', 'verify', await signHola(stray), '--as', 'scribe', '--delegation', '-'];
  expect((await server.run(args, { input: JSON.stringify(stray.delegation) })).code).toBe(0);
});

test("a subagent's id cannot pass for a passport's", async () => {
  const { tokenId } = await server.credentials('admin');
  const signer = signerFromSeed(randomSeed());
  const { publicKey } = signer;
  const delegation = await server.client(scout).delegate({ delegateId: tokenId, publicKey });
  const { stdout } = await verify({ signer, delegation });
  expect(stdout).toContain(`verified: subagent "${tokenId}", for ${scout.tokenId}`);
});

test("a key with another key's record cannot verify, but reads what is public", async () => {
  const { delegation } = await unregistered('reader');
  await createCredentialsFile(pathOf('reader'), { seed: randomSeed(), delegation });
  const [verified, resolved] = await Promise.all([
    server.run('hola verify --as reader', { input: await signHola(scout) }),
    server.run('did resolve reader --as reader'),
  ]);
  expect([verified.code, verified.stderr]).toEqual([2, expect.stringContaining('did not sign')]);
  expect(JSON.parse(resolved.stdout).id).toMatch(new RegExp(`^did:web:.*:${scout.tokenId}$`));
});

test("under PUBLIC_VERIFY a subagent accepts its parent's lines, and no other's", async () => {
  const open = await serveCli({ env: { PUBLIC_VERIFY: 'true' } });
  onTestFinished(() => open.stop());
  await open.run('delegate create worker --as scout');
  const [parent, peer] = await Promise.all(['scout', 'scribe'].map(open.credentials));
  const exitOf = async (input) => (await open.run('hola verify --as worker', { input })).code;
  const toParent = await signHola(peer, { recipient: parent.tokenId });
  expect([await exitOf(toParent), await exitOf(toParent)]).toEqual([0, 1]);
  expect(await exitOf(await signHola(peer, { recipient: peer.tokenId }))).toBe(1);
});

test.each([
  ['scribe', 'a key is never overwritten'],
  ['notes.json', 'cannot name a key'],
  ['late --expires 2020-01-01', '--expires takes a future time'],
  ['odd --public-key abc', '--public-key takes'],
])('delegate create %s registers nothing', async (args, message) => {
  const { code, stderr } = await server.run(`delegate create ${args} --as admin`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  const { delegations } = await server.client(await server.credentials('admin')).delegations();
  expect(delegations).toEqual([]);
});

test('a renewed subagent goes on with the file that it has', async () => {
  await server.run('delegate create veteran --as scout --expires 1h');
  const saved = readFileSync(pathOf('veteran'), 'utf8');
  await server.run('delegate revoke veteran --as scout');
  const veteran = await server.credentials('veteran');
  expect(await statusOf(veteran)).toBe('revoked');
  expect((await server.run('delegate renew veteran --as scout')).code).toBe(0);
  expect(await statusOf(veteran)).toBe('valid');
  expect((await server.run('delegate list --as scout')).stdout).toMatch(/^veteran +valid +never/m);
  expect(readFileSync(pathOf('veteran'), 'utf8')).toBe(saved);
});

test('renewing finds a key that has no file here, and never chooses among several', async () => {
  const [one, other] = [await unregistered('remote'), await unregistered('remote')];
  const renew = () => server.run('delegate renew remote --as scout --expires 1h');
  expect((await renew()).stderr).toContain('has no key for remote');
  await server.client(scout).registerDelegation(one.delegation);
  await server.client(scout).revokeDelegation('remote');
  expect((await renew()).code).toBe(0);
  expect(await statusOf(one)).toBe('valid');
  await server.client(scout).delegate({ delegateId: 'remote', publicKey: other.signer.publicKey });
  expect((await renew()).stderr).toContain('has several keys for remote');
});
