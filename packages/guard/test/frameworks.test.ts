import { createGuard } from '@idclaw/guard';
import { exportJWK, generateKeyPair, importJWK } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, FIRST, RESOURCE, SECOND, startIssuer } from './issuer.js';
import { SERVICES } from './services.js';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';
const METADATA = `resource_metadata="${RESOURCE}${WELL_KNOWN}"`;
const CALLER = { tokenId: ADA, ownerAccountId: 'ada.test', scopes: [] };
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

const signers = {
  EdDSA: (await generateKeyPair('EdDSA')).privateKey,
  HS256: Buffer.from(JSON.stringify(FIRST.jwk)),
  RS512: await importJWK(await exportJWK(FIRST.privateKey), 'RS512'),
};
const signedWith =
  (alg, header = {}) =>
  (sign) =>
    sign({}, { alg, ...header }, { ...FIRST, privateKey: signers[alg] });
const withPart = (token, index, part) => token.split('.').with(index, part).join('.');

const INVALID = {
  'no JWT': () => 'letmein',
  'parts that are no JSON': () => 'a.b.c',
  'over 8 kB': (sign) => sign({ padding: 'x'.repeat(6500) }),
  expired: (sign) => sign({ exp: inSeconds(-1) }),
  'long expired': (sign) => sign({ exp: inSeconds(-999) }),
  'no end': (sign) => sign({ exp: undefined }),
  'no time of issue': (sign) => sign({ iat: undefined }),
  'issued in the future': (sign) => sign({ iat: inSeconds(120) }),
  'not valid yet': (sign) => sign({ nbf: inSeconds(120) }),
  'another issuer': (sign) => sign({ iss: 'https://other.example' }),
  'another resource': (sign) => sign({ aud: 'https://notes.example.evil.test' }),
  'a path under the resource': (sign) => sign({ aud: `${RESOURCE}/other` }),
  'another scheme': (sign) => sign({ aud: 'http://notes.example' }),
  'no resource': (sign) => sign({ aud: undefined }),
  'bound to a key': (sign) => sign({ cnf: { jkt: 'x' } }),
  'no passport': (sign) => sign({ sub: undefined }),
  'no owner': (sign) => sign({ owner: undefined }),
  'scopes in a list': (sign) => sign({ scope: ['notes:read'] }),
  'a nameless subagent': (sign) => sign({ act: {} }),
  'no type': (sign) => sign({}, { typ: undefined }),
  'the type of a plain JWT': (sign) => sign({}, { typ: 'JWT' }),
  'a session JWT or an assertion': signedWith('EdDSA', { typ: 'JWT' }),
  'a grant': signedWith('EdDSA', { typ: 'idclaw-grant+jwt' }),
  'the public key as a secret': signedWith('HS256'),
  'another algorithm with the right key': signedWith('RS512'),
  'no algorithm': async (sign) =>
    withPart(await sign(), 0, encoded({ alg: 'none', typ: 'at+jwt' })),
  'an unknown key': (sign) => sign({}, {}, SECOND),
  "another key under the issuer's key id": (sign) =>
    sign({}, { kid: FIRST.kid, jwk: SECOND.jwk }, SECOND),
};

describe.each(Object.keys(SERVICES))('in %s', (name) => {
  async function setUp(options = {}) {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const issuer = await startIssuer();
    const faults = [];
    const onFault = (error) => faults.push(error);
    const guard = createGuard({
      issuer: issuer.url,
      resource: RESOURCE,
      allow: [ADA],
      onFault,
      ...options,
    });
    const handle = vi.fn((caller, auth) => ({ caller, auth }));
    const send = await SERVICES[name](guard, handle);
    async function ask(authorization, path = '/notes', method = 'GET') {
      handle.mockClear();
      const response = await send(path, { method, headers: authorization && { authorization } });
      const { status, headers } = response;
      // No refusal may let the handler run behind it.
      if (status !== 200) expect(handle).not.toHaveBeenCalled();
      return {
        status,
        headers,
        challenge: headers.get('www-authenticate'),
        body: await response.json(),
      };
    }
    const call = async (token) => ask(`Bearer ${await token}`);
    const statusOf = async (token) => (await call(token)).status;
    const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
    return { issuer, sign: issuer.sign, faults, ask, call, statusOf, pass };
  }

  test('a handler gets the caller and the authInfo, at first and from memory', async () => {
    const { sign, call, issuer } = await setUp({ scope: 'a' });
    const token = await sign({ scope: 'a b', act: { sub: 'worker' } });
    const caller = { ...CALLER, scopes: ['a', 'b'], delegateId: 'worker' };
    const auth = {
      token,
      clientId: ADA,
      scopes: ['a', 'b'],
      expiresAt: inSeconds(300),
      resource: `${RESOURCE}/`,
      extra: { caller },
    };
    expect((await call(token)).body).toEqual({ caller, auth });
    expect((await call(token)).body).toEqual({ caller, auth });
    expect(issuer.requests).toBe(1);
  });

  test('the resource and the scheme may be spelt another way, and clocks may differ a little', async () => {
    const { sign, ask } = await setUp();
    const token = await sign({ aud: 'HTTPS://Notes.example:443/', iat: inSeconds(20) });
    expect((await ask(`bearer  ${token}`)).body.caller).toEqual(CALLER);
  });

  test('no token is a 401 that says where to start', async () => {
    const { ask, sign, issuer } = await setUp({ scope: ['a', 'b'] });
    const expected = { status: 401, challenge: `Bearer ${METADATA}, scope="a b"` };
    expect(await ask()).toMatchObject(expected);
    expect(await ask('Basic YTpi')).toMatchObject(expected);
    expect(await ask(undefined, `/notes?access_token=${await sign()}`)).toMatchObject(expected);
    expect(await ask(undefined, '/notes', 'OPTIONS')).toMatchObject(expected);
    expect(issuer.requests).toBe(0);
  });

  test('each invalid token is a 401 invalid_token', async () => {
    const { sign, call } = await setUp();
    for (const [fault, make] of Object.entries(INVALID)) {
      const { status, challenge, body } = await call(make(sign));
      expect([status, body.error], fault).toEqual([401, 'invalid_token']);
      expect(challenge).toBe(
        `Bearer error="invalid_token", error_description="${body.error_description}", ${METADATA}`,
      );
    }
  });

  test("a remembered token's signature vouches for no other claims, and ends on time", async () => {
    const { sign, statusOf, pass } = await setUp();
    const [token, other] = [await sign({ exp: inSeconds(10) }), await sign({ scope: 'all' })];
    expect(await statusOf(token)).toBe(200);
    expect(await statusOf(withPart(token, 1, other.split('.')[1]))).toBe(401);
    pass(10);
    expect(await statusOf(token)).toBe(401);
  });

  test('a passport that is not allowed is a 403, each time', async () => {
    const { sign, call } = await setUp();
    const token = await sign({ sub: 'bbbbbbbbbbbb' });
    const expected = { status: 403, challenge: null, body: { error: 'access_denied' } };
    expect([await call(token), await call(token)]).toMatchObject([expected, expected]);
  });

  test('a missing scope is a 403 insufficient_scope', async () => {
    const { sign, call, statusOf } = await setUp({ allow: undefined, scope: 'read write' });
    for (const scope of [undefined, 'read', 'read writer', 'read,write']) {
      const { status, challenge } = await call(sign({ scope }));
      expect(status).toBe(403);
      expect(challenge).toMatch(/^Bearer error="insufficient_scope", .*, scope="read write"$/);
    }
    expect(await statusOf(sign({ sub: 'bbbbbbbbbbbb', scope: 'write more read' }))).toBe(200);
  });

  test('an allow function is asked each time, and only true admits', async () => {
    const allow = vi.fn();
    const { sign, statusOf, faults } = await setUp({ allow });
    const token = await sign();
    const broken = new Error('The database is down.');
    for (const [answer, status] of [
      [() => true, 200],
      [() => false, 403],
      [async () => true, 200],
      [async () => false, 403],
      [() => 'no', 403],
      [() => Promise.reject(broken), 503],
      [
        () => {
          throw broken;
        },
        503,
      ],
    ]) {
      allow.mockImplementation(answer);
      expect(await statusOf(token)).toBe(status);
    }
    expect(allow).toHaveBeenLastCalledWith(CALLER);
    expect(faults.map(({ cause }) => cause)).toEqual([broken, broken]);
  });

  test('the metadata needs no token, and opens no other path', async () => {
    const resource = `${RESOURCE}/mcp`;
    const { ask, issuer } = await setUp({ resource, scope: 'a' });
    const { body, headers } = await ask(undefined, `${WELL_KNOWN}/mcp?x`);
    expect(body).toEqual({
      resource,
      authorization_servers: [issuer.url],
      scopes_supported: ['a'],
    });
    expect(headers.get('content-type')).toMatch(/^application\/json/);
    for (const path of [WELL_KNOWN, `${WELL_KNOWN}/mcp/x`, `/notes?${WELL_KNOWN}/mcp`]) {
      expect((await ask(undefined, path)).challenge).toContain(`${RESOURCE}${WELL_KNOWN}/mcp"`);
    }
    expect((await ask(undefined, `${WELL_KNOWN}/mcp`, 'POST')).status).toBe(401);
  });

  test('a flood of unknown key ids costs the issuer one request, up or down', async () => {
    const { sign, statusOf, issuer, pass } = await setUp();
    const token = await sign();
    const forged = (kid) => withPart(token, 0, encoded({ alg: 'RS256', typ: 'at+jwt', kid }));
    async function flood() {
      const seen = [];
      for (let round = 0; round < 4; round++) {
        seen.push(
          ...(await Promise.all([...'abcdefgh'].map((kid) => statusOf(forged(kid + round))))),
        );
      }
      return [...new Set(seen)];
    }
    await statusOf(token);
    expect([await flood(), issuer.requests]).toEqual([[401], 2]);
    pass(5);
    issuer.fault = (response) => response.writeHead(503).end();
    expect([await flood(), issuer.requests]).toEqual([[503], 3]);
    expect(await statusOf(token)).toBe(200);
  });

  test('a new key is found at once, and a withdrawn one ends its remembered tokens', async () => {
    const { sign, statusOf, issuer, pass } = await setUp();
    const [old, fresh] = [await sign(), await sign({}, {}, SECOND)];
    await statusOf(old);
    issuer.keys = [SECOND, FIRST];
    expect([await statusOf(fresh), await statusOf(old)]).toEqual([200, 200]);
    issuer.keys = [SECOND];
    pass(60);
    expect([await statusOf(old), await statusOf(fresh)]).toEqual([401, 200]);
  });

  test('a short outage stops nothing, a long one is a 503, and both end by themselves', async () => {
    const { sign, call, statusOf, issuer, pass, faults } = await setUp();
    const lasting = await sign({ exp: inSeconds(7200) });
    await statusOf(lasting);
    issuer.fault = (response) => response.destroy();
    pass(600);
    expect([await statusOf(lasting), await statusOf(sign())]).toEqual([200, 200]);
    expect(faults[0].message).toContain('/.well-known/jwks.json');
    pass(3000);
    const { status, challenge, headers } = await call(lasting);
    expect([status, challenge, headers.get('retry-after')]).toEqual([503, null, '1']);
    issuer.fault = undefined;
    pass(1);
    expect(await statusOf(lasting)).toBe(200);
  });

  test('an issuer that was never reached is a 503', async () => {
    const { sign, statusOf, issuer } = await setUp();
    await issuer.close();
    expect(await statusOf(sign())).toBe(503);
  });
});
