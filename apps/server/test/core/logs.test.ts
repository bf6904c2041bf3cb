import { signHola } from '@idclaw/hola-codec';
import { formatCredentials } from '@idclaw/near-keys';
import { signLogin } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startTestChain, startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';

async function start() {
  const chain = await startTestChain();
  const server = await startTestServer({
    ...chain.settings,
    NEAR_RPC_URL: `${chain.near.url}/path-secret?apiKey=query-secret`,
    NEAR_RPC_CACHE_TTL: '0',
    LOG_LEVEL: 'debug',
  });
  onTestFinished(() => server.close().then(chain.close));
  const holder = await chain.enrol();
  const logOf = ({ json }) => server.logs.filter((line) => line.includes(json.requestId));
  return { ...chain, ...server, holder, jwt: await server.jwtOf(holder), logOf };
}

test('a request is one line, with its route, status and caller', async () => {
  const { call, jwt, holder, logOf } = await start();
  const { tokenId } = holder;
  const reply = await call('GET', `/api/identity/token/${tokenId}/full`, { jwt });
  expect(logOf(reply).map((line) => JSON.parse(line))).toMatchObject([
    { route: 'GET /api/identity/token/{tokenId}/full', status: 200, address: '127.0.0.1', tokenId },
  ]);
});

test('no key, JWT, signature, line or RPC secret is logged, wherever it is sent', async () => {
  const { call, jwt, holder, own, near, logs, settings } = await start();
  const [hola, login] = [await signHola(holder), await signLogin(holder)];
  const [key, ownKey] = [holder, own].map((who) => JSON.parse(formatCredentials(who)).private_key);
  const replies = [];
  for (const fault of [null, '502', 'reset']) {
    near.fail(fault);
    replies.push(await call('POST', '/api/login', { body: login }), await call('GET', '/health'));
    for (const secret of [hola, jwt, key]) {
      const escaped = encodeURIComponent(secret);
      for (const path of ['/api/identity/verify', '/api/testhola', '/api/login']) {
        const body = { ...login, roditid: secret, hola: secret };
        replies.push(await call('POST', path, { jwt, body }));
        await call('POST', path, { jwt, body: `{"hola": ${secret}` });
      }
      await call('GET', `/${escaped}?token=${escaped}`);
      await call('GET', `/api/identity/token/${escaped}/full`, { jwt });
      await call('GET', '/api/me/identity', { jwt: `${secret}x` });
    }
  }
  const log = logs.join('');
  expect(log).toContain('registry fault');
  const signatures = [hola.split('/').at(-2), jwt.split('.')[2], login.base64url_signature];
  for (const secret of [...signatures, key, ownKey, settings.NEAR_CREDENTIALS_JSON_B64]) {
    expect(log).not.toContain(secret.slice(10, 40));
  }
  expect(log + replies.map(({ text }) => text).join('')).not.toMatch(/(path|query)-secret/);
});

test("a fault of the server's own is a bare 500, with its cause under the request id", async () => {
  const { call, jwt, logOf } = await start();
  const random = vi.spyOn(crypto, 'getRandomValues').mockImplementation(() => {
    throw new Error('no entropy');
  });
  const options = { jwt, headers: { 'x-request-id': 'find-me' } };
  const reply = await call('GET', '/api/holanonce16ts', options).finally(() =>
    random.mockRestore(),
  );
  expectFailure(reply, 500, 'INTERNAL_ERROR');
  expect(reply.text).not.toContain('entropy');
  expect(logOf(reply).map((line) => JSON.parse(line))).toMatchObject([
    {
      level: 'error',
      causes: ['Error: no entropy'],
      stack: expect.stringContaining('randomNonce'),
    },
  ]);
});
