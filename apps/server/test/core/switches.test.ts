import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { signHola } from '@idclaw/hola-codec';
import { signLogin } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

async function start(settings) {
  const server = await startNearServer(settings);
  onTestFinished(server.close);
  return {
    ...server,
    holder: await server.enrol(),
    logIn: (body) => server.call('POST', '/api/login', { body }),
    verify: (body, jwt) => server.call('POST', '/api/identity/verify', { body, jwt }),
  };
}

test('verifying needs a bearer by default', async () => {
  const { verify, holder } = await start();
  expectFailure(await verify({ hola: await signHola(holder) }), 401, 'MISSING_TOKEN');
});

test('PUBLIC_VERIFY needs no bearer, but checks one that is sent', async () => {
  const { verify, holder, call } = await start({ PUBLIC_VERIFY: 'true' });
  const body = { hola: await signHola(holder) };
  expectFailure(await verify(body, 'broken'), 401, 'INVALID_TOKEN');
  expect((await verify(body)).json.verified).toBe(true);
  expect((await verify(body)).json.failureReasons).toEqual(['nonce_replay']);
  expectFailure(await call('POST', '/api/testhola', { body }), 401, 'MISSING_TOKEN');
});

test("with PUBLIC_VERIFY, a caller without a bearer cannot burn another's line", async () => {
  const { verify, holder, enrol, jwtOf } = await start({ PUBLIC_VERIFY: 'true' });
  const peer = await enrol();
  const hola = await signHola(holder, { recipient: peer.tokenId });
  expect((await verify({ hola, expectedRecipient: peer.tokenId })).json.verified).toBe(true);
  const { json } = await verify({ hola }, await jwtOf(peer));
  expect(json).toMatchObject({ verified: true, warnings: [] });
});

test('HOLA_MAX_AGE_CEILING lowers the largest maxAgeMs', async () => {
  const { verify, holder } = await start({ PUBLIC_VERIFY: 'true', HOLA_MAX_AGE_CEILING: '600000' });
  const hola = await signHola(holder);
  const within = (maxAgeMs) => verify({ hola, constraints: { maxAgeMs } });
  expectFailure(await within(600_001), 400, 'INVALID_CONSTRAINTS');
  expect((await within(600_000)).json.verified).toBe(true);
});

test('a silent login failure names its reason in the log alone', async () => {
  const { logIn, holder, logs } = await start({ SECURITY_OPTIONS_SILENT_LOGIN_FAILURES: 'true' });
  const reply = await logIn(await signLogin({ ...holder, tokenId: 'cdcqsfbrsncj' }));
  expectFailure(reply, 401, 'INVALID_CREDENTIALS');
  expect(reply.text).not.toContain('RODIT_NOT_FOUND');
  expect(logs.find((line) => line.includes(reply.json.requestId))).toContain('RODIT_NOT_FOUND');
});

test('a server that knows its host names refuses a login made for another', async () => {
  const { logIn, holder } = await start({ PUBLIC_URL: 'https://a.test', LOGIN_HOSTS: 'B.test' });
  const madeFor = async (host) => logIn(await signLogin(holder, { host }));
  expect((await madeFor('a.test')).status).toBe(200);
  expect((await madeFor('b.test')).status).toBe(200);
  expectFailure(await madeFor('c.test'), 401, 'LOGIN_AUDIENCE_MISMATCH');
});

test('the login mode decides which kind of passport is admitted', async () => {
  const { logIn, holder } = await start({ SECURITY_OPTIONS_LOGIN_MODE: 'p2p' });
  const reply = await logIn(await signLogin(holder));
  expectFailure(reply, 401, 'LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P');
});

test('DNS_CHECKS asks DNS_SERVERS whether the contract is trusted', async () => {
  const dns = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void dns.close());
  await once(dns, 'listening');
  dns.on('message', (query, { port, address }) => {
    // The question comes back with the flags of "no such name".
    query.writeUInt16BE(0x8183, 2);
    dns.send(query, port, address);
  });
  const DNS_SERVERS = `127.0.0.1:${dns.address().port}`;
  const { logIn, holder } = await start({ DNS_CHECKS: 'true', DNS_SERVERS });
  expectFailure(await logIn(await signLogin(holder)), 401, 'SMART_CONTRACT_NOT_TRUSTED');
});

test('LOCAL_REGISTRY_EXAMPLES=false makes no example agents', async () => {
  const { credentials, close } = await startTestServer({ LOCAL_REGISTRY_EXAMPLES: 'false' });
  onTestFinished(close);
  await expect(credentials('admin')).resolves.toHaveProperty('tokenId');
  await expect(credentials('scout')).rejects.toMatchObject({ code: 'KEY_INVALID' });
});
