import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { signHola } from '@idclaw/hola-codec';
import { formatCredentials, randomSeed } from '@idclaw/near-keys';
import { expect, onTestFinished, test } from 'vitest';
import { runCli } from '../test-support/cli.js';
import { clockAt } from '../test-support/clock.js';
import { instance } from '../test-support/fleet.js';
import { machine, operatorOf } from '../test-support/machine.js';
import { findTool } from '../test-support/required-tool.js';
import { scratchFolder } from '../test-support/scratch.js';
import { startNearServer, startTestServer } from '../test-support/server.js';
import { runOnTerminal } from '../test-support/shell.js';

const FORMAT_1 = fileURLToPath(new URL('fixtures/format-1', import.meta.url));
const DAY = 86_400_000;

async function ownServer(settings = {}) {
  const server = await startTestServer(settings);
  onTestFinished(server.close);
  return server;
}

const refusal = (code, exitCode = 1) => ({ code: exitCode, json: { error: { code } } });

async function isAccepted(server, credentials) {
  const scribe = server.client(await server.credentials('scribe'));
  return (await scribe.verifyHola(await signHola(credentials))).verified;
}

test('an invitation enrols one bare machine, which then finds its server and can buy nothing', async () => {
  const server = await ownServer();
  const env = { IDENTYCLAW_BASE_URL: server.url, IDCLAW_DATA_DIR: server.dataDir };
  const { stdout: word } = await runCli('invite --name Remote', { env });
  expect(word).toMatch(/^idclaw_invite_[\w-]+\n$/);

  const rivals = [machine(), machine()];
  const results = await Promise.all([
    rivals[0].run('enroll --invite', { input: `\uFEFF"${word.trim()}"\r\n` }),
    rivals[1].run('enroll --invite', { env: { IDCLAW_INVITE: word } }),
  ]);
  const winner = results.findIndex(({ code }) => code === 0);
  expect(results[winner]?.json).toMatchObject({ keyName: 'remote', isNew: true, loggedIn: true });
  expect(results[1 - winner]).toMatchObject(refusal('INVITATION_INVALID'));

  // As a crash would leave it: the invitation is spent, and the key file does not say so yet.
  const remote = rivals[winner];
  const { token_id, idclaw_server_url, ...bare } = JSON.parse(
    readFileSync(remote.fileOf('remote')),
  );
  writeFileSync(remote.fileOf('remote'), JSON.stringify(bare));
  const again = await remote.ok(`enroll --invite ${word.trim()}`);
  expect(again).toMatchObject({ tokenId: token_id, isNew: false });

  await remote.ok('key rotate --as remote');
  expect(await remote.key('remote')).toMatchObject({ baseUrl: idclaw_server_url });
  const { hola } = await remote.ok('hola sign --as remote');
  expect(await operatorOf(server).ok('hola verify --as scribe', { input: hola })).toMatchObject({
    peerTokenId: token_id,
  });
  const second = await remote.run('enroll --name Second --payer remote --yes');
  expect(second).toMatchObject(refusal('TRANSACTION_REFUSED'));
  expect(server.logs.join()).not.toContain(word.trim().slice(-40));
});

test('a customer, a subagent and a stranger are refused each act', async () => {
  const server = await ownServer();
  const operator = operatorOf(server);
  const { tokenId } = await server.credentials('scout');
  const invited = await operator.ok('invite --name Remote');
  await operator.ok('delegate create worker --as scribe');
  writeFileSync(operator.fileOf('stranger'), formatCredentials({ seed: randomSeed() }));
  const outsider = machine({ IDENTYCLAW_BASE_URL: server.url });
  const asIssuer = (name) => ({ env: { ISSUER_CREDENTIALS_FILE_PATH: operator.fileOf(name) } });
  const state = async () => [
    (await operator.ok('agents')).agents,
    await operator.ok('invite list'),
  ];
  const before = await state();
  for (const name of ['scribe', 'worker', 'stranger']) {
    const results = await Promise.all([
      operator.run(`invite --name Eve --as ${name}`),
      operator.run(`invite withdraw ${invited.tokenId} --as ${name}`),
      operator.run(`renew ${tokenId} --expires 1d --as ${name}`),
      operator.run(`rename ${tokenId} --name Eve --as ${name}`),
      operator.run('enroll --name Eve --admin', asIssuer(name)),
    ]);
    expect(results).toMatchObject(Array(5).fill(refusal('PERMISSION_DENIED')));
    expect(await operator.run(`revoke ${tokenId} --as ${name}`)).toMatchObject(
      refusal('TRANSACTION_REFUSED'),
    );
    const { json } = await outsider.run('key rotate --as issuer', asIssuer(name));
    expect(json.error.message).toMatch(/needs the operator's key/);
  }
  expect(await outsider.run('invite list')).toMatchObject(refusal('PERMISSION_DENIED'));
  expect(await state()).toEqual(before);
});

test("the operator's, the admin's and the server's keys can be replaced", async () => {
  const first = await startTestServer();
  const operator = operatorOf(first);
  const oldAdmin = await first.credentials('admin');
  const { retiredFile } = await operator.ok('key rotate --as operator --delete-others');
  expect((await operator.run(`rename scout --name Eve --as ${retiredFile}`)).code).toBe(1);
  await operator.ok('rename scout --name Pathfinder');
  await operator.ok('key rotate --as admin');
  await expect(first.jwtOf(oldAdmin)).rejects.toMatchObject({ status: 401 });
  const jwt = await first.jwtOf(await first.credentials('admin'));
  await operator.ok('key rotate --as server');
  await first.close();

  const server = await ownServer({ IDCLAW_DATA_DIR: first.dataDir });
  expect((await server.call('GET', '/api/metrics', { jwt })).status).toBe(401);
  const fresh = await server.jwtOf(await server.credentials('admin'));
  expect((await server.call('GET', '/api/metrics', { jwt: fresh })).status).toBe(200);
});

test("the issuer's key is replaced while the server sells, even if the command is cut short", async () => {
  const server = await ownServer();
  const operator = operatorOf(server);
  const deputy = await operator.ok('enroll --name Deputy --admin --expires never --no-quota');
  expect(deputy).toMatchObject({ notAfter: null, limits: { maxRequests: 0 }, loggedIn: true });
  const invited = await operator.ok('invite --name Remote');
  const rotated = await operator.ok('key rotate --as issuer');
  expect(rotated.admins.map(({ displayName }) => displayName)).toEqual([
    'Server',
    'Admin',
    'Deputy',
  ]);
  expect(rotated.withdrawnInvitations).toEqual([invited.tokenId]);
  const leaked = { env: { ISSUER_CREDENTIALS_FILE_PATH: rotated.retiredFile } };
  expect(await operator.run('enroll --name Eve --admin', leaked)).toMatchObject(
    refusal('PERMISSION_DENIED'),
  );

  // As a crash would leave it: the ledger has the new key, and its file is not yet in place.
  const file = operator.fileOf('issuer');
  renameSync(file, `${file}.next`);
  renameSync(rotated.retiredFile, file);
  await operator.ok('enroll --name Ada');
  expect(await operator.ok('key rotate --as issuer')).toMatchObject({
    publicKey: rotated.publicKey,
  });
  expect(existsSync(`${file}.next`)).toBe(false);
  for (const name of ['ada', 'deputy', 'scout']) {
    expect(await isAccepted(server, await server.credentials(name))).toBe(true);
  }
});

test('a folder of format 1 does it all, and a restore keeps the result', async () => {
  const dataDir = scratchFolder();
  cpSync(join(FORMAT_1, 'data'), dataDir, { recursive: true });
  const { madeAt } = JSON.parse(readFileSync(join(FORMAT_1, 'facts.json')));
  const clock = clockAt(madeAt);
  const auditLog = join(scratchFolder(), 'audit.log');
  const first = await instance({ IDCLAW_DATA_DIR: dataDir, AUDIT_LOG: auditLog, ...clock });
  const operator = operatorOf(first, clock);
  const { tokenId } = await first.credentials('ada');

  await operator.ok('renew ada --expires 2999-01-31 --max-requests 600');
  await operator.ok('rename ada --name Augusta');
  await operator.ok('key rotate --as issuer');
  const [used, unused] = [
    await operator.ok('invite --name Used'),
    await operator.ok('invite --name Unused'),
  ];
  await operator.ok('invite --name Withdrawn');
  await operator.ok('invite withdraw Withdrawn');
  await machine(clock).ok(`enroll --invite ${used.invitation}`);
  await operator.ok('revoke scout');
  const backup = join(scratchFolder(), 'backup');
  await operator.ok(`backup ${backup}`);
  await first.stop();

  const audited = readFileSync(auditLog, 'utf8');
  const acts = audited
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).act ?? []);
  expect(acts.join()).toBe('renew,rename,replace-issuer,invite,invite,invite,withdraw,redeem,burn');
  expect(audited).not.toContain('idclaw_invite_');

  const restored = { IDCLAW_DATA_DIR: join(scratchFolder(), 'data'), ...clock };
  expect(await machine(restored).ok(`restore ${backup}`)).toMatchObject({
    heldInvitations: [unused.tokenId],
  });
  const second = await instance({ ...restored, PORT: new URL(first.url).port });
  const later = operatorOf(second, clock);
  expect(await later.ok('whoami --as ada')).toMatchObject({
    ...{ tokenId, displayName: 'Augusta', notAfter: '2999-01-31' },
    limits: { maxRequests: 600 },
  });
  for (const [{ invitation }, reason] of [
    [used, 'used'],
    [unused, 'held'],
  ]) {
    const { json } = await machine(clock).run(`enroll --invite ${invitation}`);
    expect(json.error.details).toEqual({ reason });
  }
  await later.ok('invite reopen Unused');
  await machine(clock).ok(`enroll --invite ${unused.invitation}`);
});

test('an end that is near is announced, and one that has passed names "renew"', async () => {
  const server = await ownServer();
  const { tokenId } = await operatorOf(server).ok('enroll --name Ada --expires 10d');
  const fix = `idclaw renew ${tokenId}`;
  expect((await operatorOf(server).run('whoami --as ada')).stderr).toContain(fix);
  expect((await operatorOf(server).run('doctor')).stdout).toContain(fix);

  const later = operatorOf(server, clockAt(Date.now() + 11 * DAY));
  const expired = await later.run('enroll --name Ada');
  expect(expired).toMatchObject({
    ...refusal('PASSPORT_EXPIRED'),
    stderr: expect.stringContaining(fix),
  });
  await later.ok('renew ada --expires 1y');
  expect(await later.run('whoami --as ada')).toMatchObject({ code: 0, stderr: '' });
});

test('on NEAR each act says that only the local registry can do it', async () => {
  const server = await startNearServer();
  onTestFinished(server.close);
  const { tokenId } = await server.enrol();
  const { run } = machine({ IDENTYCLAW_BASE_URL: server.url });
  const lines = [
    'invite --name Ada',
    'invite list',
    'enroll --name Ada --admin',
    `renew ${tokenId}`,
    `rename ${tokenId} --name Ada`,
    'key rotate --as issuer',
  ];
  for (const line of lines)
    expect(await run(line), line).toMatchObject(refusal('LOCAL_REGISTRY_ONLY', 2));
  const asked = server.client().inspectInvitation({ invitationKey: 'A'.repeat(43) });
  await expect(asked).rejects.toMatchObject({ code: 'LOCAL_REGISTRY_ONLY' });
});

test.skipIf(process.platform !== 'linux' || !findTool('script'))(
  'on a terminal "revoke" shows the name and asks',
  async () => {
    const server = await ownServer();
    const scout = await server.credentials('scout');
    const place = { url: server.url, cwd: scratchFolder() };
    const answer = (input) =>
      runOnTerminal({ ...place, input }, 'idclaw revoke scout', {
        IDCLAW_DATA_DIR: server.dataDir,
      });
    expect(await answer('n\n')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${scout.tokenId} ("Scout")`),
    });
    expect(await isAccepted(server, scout)).toBe(true);
    expect((await answer('y\n')).code).toBe(0);
    expect(await isAccepted(server, scout)).toBe(false);
  },
);
