import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { signHola } from '@idclaw/hola-codec';
import { createNearAccount } from '@idclaw/near-registry';
import { nearToYocto } from '@idclaw/rodit-passport';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, subagentOf } from '../../../../test-support/fleet.js';
import { scratchFolder } from '../../../../test-support/scratch.js';
import { startTestServer } from '../../../../test-support/server.js';
import { MCP_ACCEPT } from '../conformance/good-requests.js';
import { NOTES, tokensAt } from '../oauth/requests.js';

async function start(settings = {}) {
  const { AUDIT_LOG = join(scratchFolder(), 'audit.jsonl') } = settings;
  const server = await startTestServer({ AUDIT_LOG, ...settings });
  onTestFinished(server.close);
  const [admin, scout, scribe] = await Promise.all(
    ['admin', 'scout', 'scribe'].map(server.credentials),
  );
  const text = () => readFileSync(AUDIT_LOG, 'utf8');
  const entries = () =>
    text()
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  async function expectEntries(...expected) {
    await server.close();
    for (const entry of expected) expect(entries()).toContainEqual(expect.objectContaining(entry));
  }
  const health = async () => (await server.call('GET', '/health')).json;
  return { ...server, admin, scout, scribe, text, entries, expectEntries, health };
}

test('it holds logins, and who verified whom with what result', async () => {
  const server = await start();
  const { scout, scribe } = server;
  const [caller, sender] = [scribe.tokenId, scout.tokenId];
  const client = server.client(scribe);
  const line = await signHola(scout);
  for (const _ of [1, 2]) await client.verifyHola(line);
  await client.verifyHola(await signHola(await subagentOf(server.client(scout), 'worker')));
  await server.client(await subagentOf(client, 'reader')).verifyHola(await signHola(scout));
  const params = { name: 'verify_hola', arguments: { hola: await signHola(scout) } };
  await server.call('POST', '/mcp', {
    jwt: await server.jwtOf(scribe),
    headers: MCP_ACCEPT,
    body: { jsonrpc: '2.0', id: 1, method: 'tools/call', params },
  });
  await server.jwtOf({ ...scribe, tokenId: sender }).catch(() => {});
  await client.logout();

  const verdict = { event: 'verify', caller, sender, address: '127.0.0.1' };
  await server.expectEntries(
    { event: 'login', caller },
    { event: 'login', claimed: sender, error: 'LOGIN_BASE64URL_SIGNATURE_INVALID' },
    { event: 'logout', caller },
    { ...verdict, verified: true, reasons: [] },
    { ...verdict, verified: false, reasons: ['nonce_replay'] },
    { ...verdict, verified: true, subagent: 'WORKER' },
    { ...verdict, verified: true, callerSubagent: 'READER' },
    { ...verdict, verified: true, route: 'POST /mcp' },
  );
});

test('it holds tokens, delegations, and the acts of admins and operators, refused ones too', async () => {
  const server = await start();
  const { admin, scout, scribe } = server;
  const [{ tokenId }, asAdmin, asScout] = [scout, server.client(admin), server.client(scout)];
  const { claims } = await tokensAt(server).ask(scout, { resource: `${NOTES}/?key=secret` });
  await subagentOf(asScout, 'worker');
  await asScout.revokeDelegation('worker');
  await asScout.suspend(scribe.tokenId).catch(() => {});
  await asAdmin.suspend(tokenId);
  await tokensAt(server).ask(scout);
  await asAdmin.resume(tokenId);
  await asAdmin.resetMetrics();
  const operator = await server.credentials('operator');
  const place = { rpcUrls: [`${server.url}/rpc`], contractId: server.contractId };
  await createNearAccount({ ...place, ...operator }).sendNear(scout.accountId, nearToYocto('1'));

  await server.expectEntries(
    { event: 'token', caller: tokenId, resource: `${NOTES}/`, jti: claims.jti },
    { event: 'token', claimed: tokenId, cause: 'RODIT_SUSPENDED' },
    { event: 'delegation', caller: tokenId, delegateId: 'WORKER' },
    { event: 'delegation_revoked', caller: tokenId, delegateId: 'WORKER' },
    { event: 'suspend', caller: tokenId, tokenId: scribe.tokenId, error: 'PERMISSION_DENIED' },
    { event: 'suspend', caller: admin.tokenId, tokenId, changed: true },
    { event: 'resume', caller: admin.tokenId, tokenId, changed: true },
    { event: 'admin', caller: admin.tokenId, route: 'POST /api/metrics/reset' },
    { event: 'registry', act: 'fund', by: operator.accountId, receiverId: scout.accountId },
  );
});

test('a JWT, a line or a key stays out, wherever a caller puts it', async () => {
  const server = await start();
  const jwt = await server.jwtOf(server.admin);
  const file = join(server.dataDir, 'credentials', 'scout.json');
  const key = JSON.parse(readFileSync(file, 'utf8')).private_key;
  const secrets = [jwt, await signHola(server.scout), key];
  const before = server.entries().length;
  for (const secret of secrets) {
    const send = (method, path, body) =>
      server.call(method, path, { jwt, body, headers: { 'x-request-id': secret.slice(-60) } });
    await send('POST', '/api/login', { roditid: secret, accountid: secret });
    await send('POST', '/api/identity/verify', { hola: secret });
    await send('POST', '/api/sessions/revoke', { sessionId: secret, reason: secret });
    await send('PUT', `/api/suspensions/${encodeURIComponent(secret)}`, {});
    await send('PUT', `/api/suspensions/${server.scribe.tokenId}`, { reason: secret.slice(-200) });
    await tokensAt(server).post(secret, { resource: secret });
  }
  await server.close();
  expect(server.entries().length - before).toBeGreaterThanOrEqual(18);
  for (const secret of secrets) expect(server.text()).not.toContain(secret.slice(-40));
});

test.skipIf(!existsSync('/dev/full'))(
  'a full disk shows in /health, and stops nobody',
  async () => {
    const server = await start({ AUDIT_LOG: '/dev/full' });
    await server.jwtOf(server.scout);
    await eventually(server.health).toMatchObject({
      status: 'degraded',
      checks: { audit: { status: 'failing', lostEntries: 1 } },
    });
  },
);

test('the count of lost entries lasts through a restart, and is then written', async () => {
  const folder = scratchFolder();
  const AUDIT_LOG = join(folder, 'audit.jsonl');
  const first = await start({ AUDIT_LOG });
  await first.jwtOf(first.scout);
  await eventually(first.text).toContain('"login"');
  rmSync(folder, { recursive: true });
  for (const _ of [1, 2]) await first.jwtOf(first.scout);
  await first.close();
  mkdirSync(folder);
  const second = await start({ AUDIT_LOG, IDCLAW_DATA_DIR: first.dataDir });
  await eventually(second.health).toMatchObject({
    status: 'healthy',
    checks: { audit: { status: 'ok', lostEntries: 2 } },
  });
  await second.expectEntries({ event: 'entries_lost', count: 2 });
});

test('the privacy pages mention the log only while it is on', async () => {
  const [on, off] = [await start(), await start({ AUDIT_LOG: '' })];
  for (const path of ['/.well-known/privacy-policy', '/.well-known/data-retention']) {
    expect((await on.call('GET', path)).text).toContain('audit log');
    expect((await off.call('GET', path)).text).not.toContain('audit log');
  }
});
