import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CLI, runCli, serveCli } from '../test-support/cli.js';
import { connectMcp, MCP_CLIENTS } from '../test-support/mcp.js';

const TASK = { type: 'TASK_REQUEST', payload: { do: 'Count the ```stars```' } };

let server, scout, scribe;
beforeAll(async () => {
  server = await serveCli();
  [scout, scribe] = await Promise.all(['scout', 'scribe'].map(server.credentials));
  await server.run('delegate create worker --as scout');
});
afterAll(() => server.stop());

const keyFile = (name) => join(server.dataDir, 'credentials', `${name}.json`);
function start(options, { kind = MCP_CLIENTS['SDK 2'] as object, at = server } = {}) {
  const transport = new kind.Stdio({
    command: process.execPath,
    args: [CLI, 'mcp', ...options.split(' ')],
    cwd: at.cwd,
    env: { IDENTYCLAW_BASE_URL: at.url },
  });
  return connectMcp(kind, transport);
}
async function sessionsOf({ tokenId }) {
  const { stdout } = await server.run('sessions --as admin --json');
  return JSON.parse(stdout).sessions.filter((session) => JSON.stringify(session).includes(tokenId));
}

test.each(Object.entries(MCP_CLIENTS))('%s can use the six tools', async (_, kind) => {
  const { client, call, errors } = await start('--as scout', { kind });
  const said = [];
  async function use(name, input?) {
    said.push(await call(name, input));
    return said.at(-1).structuredContent;
  }
  expect((await client.listTools()).tools.map(({ name }) => name).join(' ')).toBe(
    'whoami sign_hola verify_hola seal_message open_message resolve_passport',
  );
  expect(await use('whoami')).toMatchObject({ tokenId: scout.tokenId, isSubagent: false });

  const peer = server.client(scribe);
  const { hola } = await use('sign_hola', { recipient: scribe.tokenId });
  expect((await peer.verifyHola(hola)).verified).toBe(true);
  const greeting = `Hi! "${await signHola(scribe, { recipient: scout.tokenId })}".`;
  const verdict = await use('verify_hola', { hola: greeting });
  expect(verdict).toMatchObject({ verified: true, peerTokenId: scribe.tokenId });

  await use('seal_message', { task: TASK, recipient: scribe.tokenId });
  expect((await peer.openMessage(said.at(-1).content[0].text)).task).toEqual(TASK);
  const message = await peer.sealMessage(TASK, { recipient: scout.tokenId });
  expect(await use('open_message', { message })).toMatchObject({
    task: TASK,
    notice: expect.stringContaining("sender's own words"),
  });
  const profile = await use('resolve_passport', { tokenId: scribe.tokenId });
  expect(profile).toEqual(verdict.profile);
  expect(profile.selfDeclared.notice).toContain('self-declared');

  const secret = JSON.parse(readFileSync(keyFile('scout'), 'utf8')).private_key.slice(8);
  expect(JSON.stringify(said)).not.toMatch(new RegExp(`${secret}|eyJ[\\w-]+\\.`));
  expect(errors).toEqual([]);
  await peer.logout();
});

test('a changed, replayed or misaddressed message gives no task', async () => {
  const { call, use } = await start('--as scout');
  const seal = (recipient) => server.client(scribe).sealMessage(TASK, { recipient });
  const [used, changed] = [await seal(scout.tokenId), await seal(scout.tokenId)];
  expect((await use('open_message', { message: used })).verified).toBe(true);
  changed.task = { ...TASK, type: 'OTHER' };
  for (const [message, reason] of [
    [used, 'nonce_replay'],
    [changed, 'seal_mismatch'],
    [await seal('aaaaaaaaaaaa'), 'destinatary_mismatch'],
  ]) {
    const result = JSON.stringify(await call('open_message', { message }));
    expect(result).toContain(reason);
    expect(result).not.toContain('stars');
  }
});

test('no argument names a file, and no free text is signed', async () => {
  const { call } = await start('--as scout');
  const [lineFile, taskFile] = ['line.txt', 'task.json'].map((name) => join(server.cwd, name));
  writeFileSync(lineFile, await signHola(scribe));
  writeFileSync(taskFile, JSON.stringify(await server.client(scribe).sealMessage(TASK)));
  for (const [name, input] of [
    ['sign_hola', { recipient: 'scribe' }],
    ['sign_hola', { recipient: 'I owe you 5 NEAR' }],
    ['sign_hola', { nonce: '0'.repeat(32) }],
    ['seal_message', { task: TASK, recipient: keyFile('scribe') }],
    ['seal_message', { task: taskFile }],
    ['verify_hola', { hola: lineFile }],
    ['open_message', { message: taskFile }],
    ['resolve_passport', { tokenId: keyFile('scribe') }],
  ]) {
    expect([name, (await call(name, input)).isError]).toEqual([name, true]);
  }
});

test('a key that names no passport uses one session, which ends with the process', async () => {
  const { token_id: _, ...bare } = JSON.parse(readFileSync(keyFile('scribe'), 'utf8'));
  writeFileSync(keyFile('bare'), JSON.stringify(bare));
  const before = (await sessionsOf(scribe)).length;
  const { client, use } = await start('--as bare');
  const verify = async () => (await use('verify_hola', { hola: await signHola(scout) })).verified;
  const results = await Promise.all([use('whoami'), verify(), verify()]);
  expect(results).toMatchObject([{ tokenId: scribe.tokenId }, true, true]);
  expect(await sessionsOf(scribe)).toHaveLength(before + 1);
  await client.close();
  expect(await sessionsOf(scribe)).toHaveLength(before);
});

test('it answers what it was sent, prints protocol alone, and exits when its input ends', async () => {
  const clientInfo = { name: 'test', version: '0' };
  const opening = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo };
  const verify = { name: 'verify_hola', arguments: { hola: await signHola(scribe) } };
  const request = (id, method, params) => JSON.stringify({ jsonrpc: '2.0', id, method, params });
  const input = `${request(1, 'initialize', opening)}\n{"no":1}\n${request(2, 'tools/call', verify)}\n`;
  const { code, stdout } = await server.run('mcp --as scout', { input });
  expect(code).toBe(0);
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([{ id: 1 }, { id: 2, result: { structuredContent: { verified: true } } }]);
});

test('with no key it does not start', async () => {
  const stderr = expect.stringContaining('--as');
  expect(await runCli('mcp')).toEqual({ code: 2, stdout: '', stderr });
});

test("a subagent signs, and verifies in its parent's name", async () => {
  const { use } = await start('--as worker');
  expect(await use('whoami')).toMatchObject({ tokenId: scout.tokenId, delegateId: 'worker' });
  const { hola } = await use('sign_hola');
  expect((await server.run(['hola', 'verify', '--as', 'scribe', hola])).code).toBe(0);
  const toParent = await signHola(scribe, { recipient: scout.tokenId });
  expect(await use('verify_hola', { hola: toParent })).toMatchObject({
    verified: true,
    warnings: [],
  });
  const again = await server.run(['hola', 'verify', '--as', 'scout', toParent]);
  expect(again.stdout).toContain('nonce_replay');
});

test("under PUBLIC_VERIFY a subagent accepts its parent's lines, and no other's", async () => {
  const open = await serveCli({ env: { PUBLIC_VERIFY: 'true' } });
  onTestFinished(() => open.stop());
  await open.run('delegate create worker --as scout');
  const [parent, peer] = await Promise.all(['scout', 'scribe'].map(open.credentials));
  const { use } = await start('--as worker', { at: open });
  const passes = async (recipient) =>
    (await use('verify_hola', { hola: await signHola(peer, { recipient }) })).verified;
  expect([await passes(parent.tokenId), await passes(peer.tokenId)]).toEqual([true, false]);
});

test('--direct asks no server, and shares used nonces with the other commands', async () => {
  const { use } = await start('--as worker --direct');
  const hola = await signHola(scribe, { recipient: scout.tokenId });
  expect((await use('verify_hola', { hola })).verified).toBe(true);
  const again = await server.run(['hola', 'verify', '--as', 'scout', '--direct', hola]);
  expect(again.stdout).toContain('nonce_replay');
  // The server still takes the line, so it was not the one that was asked.
  expect((await server.run(['hola', 'verify', '--as', 'scout', hola])).code).toBe(0);
  expect((await use('verify_hola', await use('sign_hola'))).warnings).toMatchObject([
    { code: 'DELEGATION_STATE_UNKNOWN' },
  ]);
  expect((await use('resolve_passport', { tokenId: scribe.tokenId })).tokenId).toBe(scribe.tokenId);
});
