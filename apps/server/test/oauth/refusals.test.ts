import { createGuard } from '@idclaw/guard';
import { publicJwk, signGrant } from '@idclaw/rodit-oauth/client';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createIssuer } from '../../../../test-support/passports.js';
import { startNearServer } from '../../../../test-support/server.js';
import { formOf, NOTES, newSigner, seconds, tokensAt } from './requests.js';

const REFUSED = '401 invalid_client';
const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
afterAll(() => server.close());
const { post, ask, assertion } = tokensAt(server);
const ada = await server.enrol();
const keysOf = ({ tokenId }) => server.call('GET', `/token/${tokenId}/jwks.json`);
const iso = (offsetMs) => new Date(Date.now() + offsetMs).toISOString();

describe('an assertion', () => {
  test.each([
    ['with no typ, kid, iat or client_id', {}, {}],
    ['that says Ed25519', {}, { alg: 'Ed25519', typ: 'JWT', kid: 'any' }],
    ['whose one audience is in a list', { aud: [server.url] }, {}],
  ])('passes %s', async (_, claims, header) => {
    const { outcome, headers, json } = await post(await assertion(ada, claims, header));
    expect([outcome, headers.get('cache-control')]).toEqual(['200', 'no-store']);
    expect(Object.keys(json)).toEqual(['access_token', 'token_type', 'expires_in']);
  });

  test.each([
    ['another sub', () => ({ sub: server.own.tokenId }), /iss and sub/],
    ['an account as iss', () => ({ iss: ada.accountId, sub: ada.accountId }), /iss and sub/],
    ['an unknown passport', () => ({ iss: 'cdcqsfbrsncj', sub: 'cdcqsfbrsncj' }), /no such/],
    ['no aud', () => ({ aud: undefined }), /aud/],
    ['the token endpoint as aud', () => ({ aud: `${server.url}/oauth/token` }), /aud/],
    ['a second aud', () => ({ aud: [server.url, NOTES] }), /aud/],
    ['no exp', () => ({ exp: undefined }), /needs an exp/],
    ['an exp in text', () => ({ exp: `${seconds() + 60}` }), /needs an exp/],
    ['a past exp', () => ({ exp: seconds() - 1 }), /expired/],
    ['a far exp', () => ({ exp: seconds() + 660 }), /600 s/],
    ['a future iat', () => ({ iat: seconds() + 90, exp: seconds() + 300 }), /ahead/],
    ['a future nbf', () => ({ nbf: seconds() + 90, exp: seconds() + 300 }), /ahead/],
    ['no jti', () => ({ jti: undefined }), /jti/],
    ['a grant that is no text', () => ({ grant: null }), /grant/],
    ['too much in it', () => ({ more: 'x'.repeat(9000) }), /must be a JWT/],
  ])('is refused with %s', async (_, claims, why) => {
    const { outcome, json } = await post(await assertion(ada, claims()));
    expect(outcome).toBe(REFUSED);
    expect(json).toEqual({
      error: 'invalid_client',
      error_description: expect.stringMatching(why),
    });
  });

  test.each([
    { alg: 'none' },
    { alg: 'HS256' },
    { crit: ['b64'], b64: false },
    { typ: 'at+jwt' },
    { typ: 'application/AT+JWT' },
    { typ: 'idclaw-grant+jwt' },
    { typ: 7 },
  ])('is refused with the header %j', async (header) => {
    expect((await post(await assertion(ada, {}, header))).outcome).toBe(REFUSED);
  });

  test('is refused under a weak key, for which anyone can sign', async () => {
    const holder = await server.enrol();
    const neutralPoint = Uint8Array.of(1, ...new Uint8Array(31));
    server.near.setKeys(holder.accountId, [neutralPoint]);
    const signer = { sign: async () => Uint8Array.of(1, ...new Uint8Array(63)) };
    expect((await ask({ ...holder, signer })).outcome).toBe(REFUSED);
  });

  test('is not spent by a forgery, a wrong client_id or an outage', async () => {
    const genuine = await assertion(ada, { jti: 'one' });
    const forged = await assertion({ ...ada, signer: newSigner() }, { jti: 'one' });
    expect((await post(forged)).outcome).toBe(REFUSED);
    expect((await post(genuine, { client_id: server.own.tokenId })).outcome).toBe(REFUSED);
    server.near.fail('502');
    const during = [(await post(genuine)).outcome, (await keysOf(ada)).status];
    server.near.fail(undefined);
    expect(during).toEqual(['503 temporarily_unavailable', 503]);
    await expect
      .poll(async () => (await post(genuine, { client_id: ada.tokenId })).outcome, {
        timeout: 30_000,
      })
      .toBe('200');
  });

  test('passes once among 20 copies, and its jti is spent for its passport alone', async () => {
    const copy = await assertion(ada, { jti: 'two' });
    const replies = await Promise.all(Array.from({ length: 20 }, () => post(copy)));
    expect(replies.map(({ outcome }) => outcome).sort()).toEqual([
      '200',
      ...Array(19).fill(REFUSED),
    ]);
    const again = { jti: 'two', exp: seconds() + 500 };
    expect((await post(await assertion(ada, again))).outcome).toBe(REFUSED);
    expect((await post(await assertion(await server.enrol(), again))).outcome).toBe('200');
  });

  test.each([{}, { iat: 0 }])('stays spent to the end of its life (%j)', async (claims) => {
    const longLived = await assertion(ada, { ...claims, exp: seconds() + 600 });
    expect((await post(longLived)).outcome).toBe('200');
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 500_000 });
    onTestFinished(vi.useRealTimers);
    expect((await post(longLived)).json.error_description).toMatch(/used before/);
  });
});

describe('a request', () => {
  test.each([
    [{ grant_type: undefined }, '400 invalid_request'],
    [{ grant_type: 'refresh_token' }, '400 unsupported_grant_type'],
    [{ scope: ['a', 'b'] }, '400 invalid_request'],
    [{ scope: 'a"b' }, '400 invalid_scope'],
    [{ scope: 'notes:read' }, '400 invalid_scope'],
    [{ client_assertion: undefined, client_secret: 'x' }, REFUSED],
    [{ client_assertion_type: 'other' }, REFUSED],
    ...[undefined, '/notes', 'ftp://a.example', `${NOTES}/#a`, [NOTES, `${NOTES}/b`]].map(
      (resource) => [{ resource }, '400 invalid_target'],
    ),
  ])('with %j is %s', async (fields, outcome) => {
    expect((await ask(ada, fields)).outcome).toBe(outcome);
  });

  test('in JSON is told to send a form', async () => {
    const body = Object.fromEntries(formOf(await assertion(ada)));
    const { status, json } = await server.call('POST', '/oauth/token', { body });
    expect([status, json.error]).toEqual([400, 'invalid_request']);
    expect(json.error_description).toMatch(/form/);
  });
});

describe('a passport', () => {
  const stranger = createIssuer('bc=near.org;sc=other.test;id=cfbdbdbdbdbf');
  test.each([
    ['that has expired', () => server.enrol({ not_after: iso(-1000) })],
    ['that has not begun', () => server.enrol({ not_before: iso(3_600_000) })],
    ['of another family', () => server.enrol({}, stranger)],
    ['of the server', () => server.own],
    ["on the server's account", () => server.enrol({ seed: server.own.seed })],
  ])('%s gets no token, and lists no key', async (_, make) => {
    const holder = await make();
    expect((await ask(holder)).outcome).toBe(REFUSED);
    expect((await keysOf(holder)).json).toEqual({ keys: [] });
  });

  test("lists each of its owner's keys, and an unknown one is 404", async () => {
    const [holder, second] = [await server.enrol(), newSigner()];
    const keys = [holder.signer.publicKey, second.publicKey];
    server.near.setKeys(holder.accountId, keys);
    expect((await keysOf(holder)).json).toEqual({ keys: await Promise.all(keys.map(publicJwk)) });
    expect((await ask({ ...holder, signer: second })).outcome).toBe('200');
    server.near.setKeys(holder.accountId, [second.publicKey]);
    expect((await ask(holder)).outcome).toBe(REFUSED);
    for (const tokenId of ['cdcqsfbrsncj', 'x'])
      expect((await keysOf({ tokenId })).status).toBe(404);
  });

  test('gets no token from outside its address range', async () => {
    const holder = await server.enrol({ allowed_cidr: '10.0.0.0/8' });
    expect((await ask(holder)).outcome).toBe(REFUSED);
    expect((await keysOf(holder)).json.keys).toHaveLength(1);
  });

  test('outlives its tokens', async () => {
    const not_after = iso(100_000);
    const { claims, json } = await ask(await server.enrol({ not_after }));
    expect(claims.exp).toBe(Math.floor(Date.parse(not_after) / 1000));
    expect(json.expires_in).toBe(claims.exp - claims.iat);
  });

  test('pays one request of its quota for a token, and none for a replay', async () => {
    const holder = await server.enrol({ max_requests: '2', maxrq_window: '3600' });
    const first = await assertion(holder);
    expect([(await post(first)).outcome, (await post(first)).outcome]).toEqual(['200', REFUSED]);
    const jwt = await server.jwtOf(holder);
    expect((await server.call('GET', '/api/holanonce16ts', { jwt })).status).toBe(200);
    const { outcome, headers } = await ask(holder);
    expect(outcome).toBe('429 too_many_requests');
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(3000);
  });
});

test('a session JWT, an assertion, a grant and an access token never pass as one another', async () => {
  const worker = newSigner();
  const terms = { delegateId: ada.tokenId, publicKey: worker.publicKey, expiresAt: iso(300_000) };
  // The grant comes as near to an assertion as it can: its iss, sub, aud, exp and jti would pass.
  const make = {
    session: () => server.jwtOf(ada),
    assertion: () => assertion(ada),
    grant: () => signGrant(ada, { ...terms, resources: [server.url] }),
    access: async () => (await ask(ada, { resource: server.url })).json.access_token,
  };
  const guard = createGuard({ issuer: server.url, resource: server.url, allow: 'any' });
  const passesAs = {
    async access(jwt) {
      const headers = { authorization: `Bearer ${jwt}` };
      return !((await guard.check(new Request(server.url, { headers }))) instanceof Response);
    },
    session: async (jwt) => (await server.call('GET', '/api/delegations', { jwt })).status === 200,
    assertion: async (jwt) => (await post(jwt)).outcome === '200',
    async grant(grant) {
      const signed = await assertion({ ...ada, signer: worker }, { grant });
      return (await post(signed, { resource: server.url })).outcome === '200';
    },
  };
  for (const [kind, made] of Object.entries(make)) {
    for (const [role, passes] of Object.entries(passesAs)) {
      expect(await passes(await made()), `${kind} as ${role}`).toBe(kind === role);
    }
  }
  expect(server.logs.join('')).not.toContain('eyJ');
});

test('the routes are limited by address, and silent failures give no reason', async () => {
  const strict = await startNearServer({
    PUBLIC_RATE_PER_MINUTE: '1',
    PUBLIC_RATE_BURST: '1',
    SECURITY_OPTIONS_SILENT_LOGIN_FAILURES: 'true',
  });
  onTestFinished(strict.close);
  const ask = () => tokensAt(strict).ask(ada);
  expect((await ask()).json.error_description).toBe('The client was refused.');
  expect((await ask()).outcome).toBe('429 too_many_requests');
  for (const path of [
    '.well-known/jwks.json',
    '.well-known/openid-configuration',
    'token/x/jwks.json',
  ]) {
    expect((await strict.call('GET', `/${path}`)).status).toBe(429);
  }
});
