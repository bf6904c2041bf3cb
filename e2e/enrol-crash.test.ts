import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createNearAccount, createNearRegistry } from '@idclaw/near-registry';
import { nearToYocto } from '@idclaw/rodit-passport';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { serveCli, spawnCli } from '../test-support/cli.js';

vi.setConfig({ testTimeout: 180_000 });
const MINTING_FEEACCOUNT = 'fe'.repeat(32);
const server = await serveCli({ env: { MINTING_FEEACCOUNT } });
afterAll(() => server.stop());

const node = { contractId: 'registry.idclaw', rpcUrls: [`${server.url}/rpc`] };
const registry = createNearRegistry({ ...node, cacheTtlMs: 0 });
const { signer } = await server.credentials('scout');
const till = createNearAccount({ ...node, accountId: MINTING_FEEACCOUNT, signer });
const takings = async () => (await till.balance()) ?? 0n;
const filesOf = (name) =>
  readdirSync(join(server.dataDir, 'credentials')).filter((file) => file.startsWith(`${name}.`));

/** Runs a command through a proxy that holds it at its nth write, before or after that arrives. */
async function heldAt(args, nth, when) {
  let writes = 0;
  const proxy = createServer(async (request, response) => {
    const body = (await text(request)) || undefined;
    const isWrite = request.url === '/api/signclient' || body?.includes('"send_tx"');
    const isHeld = isWrite && ++writes === nth;
    if (isHeld && when === 'before') return proxy.emit('held');
    const reply = await server.call(request.method, request.url, { body });
    if (isHeld) proxy.emit('held');
    else response.writeHead(reply.status).end(reply.text);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const env = { IDENTYCLAW_BASE_URL: `http://127.0.0.1:${proxy.address().port}` };
  const { child, ended } = spawnCli(args.split(' '), { cwd: server.cwd, env });
  const kill = () => {
    child.kill('SIGKILL');
    return ended;
  };
  onTestFinished(() => kill().then(() => void proxy.close()));
  const first = await Promise.race([once(proxy, 'held'), ended]);
  expect(first).toEqual([]);
  return { kill };
}

const around = (...steps) =>
  steps.flatMap((step, index) => ['before', 'after'].map((when) => [when, step, index + 1]));

test.each(around('signing', 'funding', 'minting'))(
  'enroll, killed %s %s, is finished by a second run for one fee',
  async (when, step, nth) => {
    const name = `${when}-${step}`;
    const before = await takings();
    await (await heldAt(`enroll --name ${name}`, nth, when)).kill();
    const saved = await server.credentials(name);

    const { code, stderr } = await server.run(`enroll --name ${name}`);
    expect(code, stderr).toBe(0);
    const { tokenId } = await server.credentials(name);
    expect(await registry.passportsOf(saved.accountId)).toMatchObject([{ tokenId }]);
    expect((await takings()) - before).toBe(nearToYocto('8.064'));
    expect(filesOf(name)).toEqual([`${name}.json`]);
  },
);

test.each(around('adding', 'deleting'))(
  'key rotate, killed %s %s, is finished by a second run',
  async (when, _, nth) => {
    const old = await server.credentials('scout');
    await (await heldAt('key rotate --as scout', nth, when)).kill();
    expect(filesOf('scout')).toContain('scout.json.next');

    const { code, stderr } = await server.run('key rotate --as scout');
    expect(code, stderr).toBe(0);
    const fresh = await server.credentials('scout');
    expect(fresh.signer.publicKey).not.toEqual(old.signer.publicKey);
    expect(await registry.ownerKeys(old.accountId)).toEqual([fresh.signer.publicKey]);
    expect((await server.client(fresh).me()).tokenId).toBe(old.tokenId);
  },
);

test('transfer, killed once it has arrived, mends both files on a second run', async () => {
  const { tokenId } = await server.credentials('scribe');
  await server.run('keygen heir');
  await (await heldAt('transfer heir --as scribe', 2, 'after')).kill();
  expect((await server.run('transfer heir --as scribe')).stdout).toContain('already belongs');
  expect((await server.credentials('heir')).tokenId).toBe(tokenId);
  expect((await server.credentials('scribe')).tokenId).toBeUndefined();
});

test('a second run is turned away while the first is alive', async () => {
  await heldAt('enroll --name twin', 1, 'before');
  expect((await server.run('enroll --name twin')).stderr).toContain('Another command');
});

test("a key's lock goes by whether its holder lives, not by a process id in a file", async () => {
  await server.run('keygen reborn');
  // After a crash, the id of the lock's holder may be given to any other process.
  writeFileSync(join(server.dataDir, 'credentials', 'reborn.json.lock'), `${process.pid}\n`);
  const first = await heldAt('enroll --name reborn', 1, 'before');
  await first.kill();
  await heldAt('enroll --name reborn', 1, 'before');
  const others = await Promise.all([1, 2, 3].map(() => server.run('enroll --name reborn')));
  for (const { stderr } of others) expect(stderr).toContain('Another command');
});

test('a key file that is being rotated is not written by a revocation, or through a link', async () => {
  await server.run('enroll --name busy');
  const file = join(server.dataDir, 'credentials', 'busy.json');
  const before = readFileSync(file, 'utf8');
  symlinkSync(file, join(server.cwd, 'link.json'));
  await heldAt('key rotate --as busy', 1, 'before');
  expect((await server.run('enroll --name busy --as link.json')).stderr).toContain(
    'Another command',
  );
  expect(await server.run('revoke busy')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Remove its token_id'),
  });
  expect(readFileSync(file, 'utf8')).toBe(before);
});
