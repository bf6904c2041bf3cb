import { createPublicKey, verify } from 'node:crypto';
import { authenticateServer } from '@idclaw/rodit-auth';
import { createTrust } from '@idclaw/rodit-passport';
import { decodeJwt, jwtVerify, SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { createIssuer, ROOT_TOKEN_ID } from '../../../test-support/passports.js';
import { codeOf, createService, iso, SITE, START } from './service.js';

const NOW = START / 1000;
const ULID = '[0-9A-HJKMNP-TV-Z]{26}';
const base64 = (value) => Buffer.from(value).toString('base64url');
const part = (value) => base64(JSON.stringify(value));

async function signedBy({ signer }, claims) {
  const text = `${part({ alg: 'EdDSA', typ: 'JWT' })}.${part(claims)}`;
  return `${text}.${base64(await signer.sign(Buffer.from(text)))}`;
}

describe('the claims', () => {
  test('are exactly those that existing clients check', async () => {
    const caller = {
      subjectuniqueidentifier_url: 'https://caller.example',
      max_requests: '48',
      maxrq_window: '60',
      webhook_url: 'https://hooks.example/ü',
      webhook_cidr: '192.0.2.0/24',
      jwt_duration: '7',
    };
    const server = { not_before: '2026-01-01', jwt_duration: '600' };
    const { logIn, own, scout } = await createService({ caller, server });
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: base64(own.signer.publicKey) };
    const key = createPublicKey({ key: jwk, format: 'jwk' });
    const verified = await jwtVerify(await logIn(), key, { currentDate: new Date(START) });

    expect(verified.protectedHeader).toEqual({ alg: 'EdDSA', typ: 'JWT' });
    expect(verified.payload).toEqual({
      iss: 'https://caller.example',
      sub: `${ROOT_TOKEN_ID};sub=${scout.tokenId}`,
      aud: own.accountId,
      iat: NOW,
      nbf: Date.parse('2026-01-01') / 1000,
      exp: NOW + 600,
      jti: expect.stringMatching(`^jti${ULID}$`),
      session_id: expect.stringMatching(`^sess_${scout.tokenId}_${ULID}$`),
      session_iat: NOW,
      session_exp: NOW + 5200,
      session_status: 'new',
      rodit_id: own.tokenId,
      rodit_owner: own.accountId,
      rodit_idsignature: expect.stringMatching(/^[\w-]{86}$/),
      rodit_maxrequests: '48',
      rodit_maxrqwindow: '60',
      rodit_permissionedroutes: scout.token.metadata.permissioned_routes,
      rodit_webhookurl: 'https://hooks.example/ü',
      rodit_webhookcidr: '192.0.2.0/24',
      rodit_allowedcidr: '0.0.0.0/0',
      rodit_allowediso3166list: '{"allow":["WLD"]}',
      rodit_subjectuniqueidentifier_url: SITE,
    });
    const signature = Buffer.from(verified.payload.rodit_idsignature, 'base64url');
    expect(verify(null, Buffer.from(own.tokenId + iso(START)), key, signature)).toBe(true);
  });

  const soon = { not_after: iso(START + 100_000) };
  test.each([
    [{ server: { jwt_duration: '0' } }, { exp: NOW + 3600, nbf: 0 }],
    [{ sessionTtlSeconds: 60 }, { exp: NOW + 60, session_exp: NOW + 60 }],
    [{ server: soon }, { exp: NOW + 100, session_exp: NOW + 100 }],
    [{ caller: soon }, { exp: NOW + 100, session_exp: NOW + 100 }],
    [
      { caller: { subjectuniqueidentifier_url: `${SITE}:8443` } },
      { rodit_subjectuniqueidentifier_url: null },
    ],
  ])('with %j hold %j', async (options, claims) => {
    expect(decodeJwt(await (await createService(options)).logIn())).toMatchObject(claims);
  });
});

describe('a bearer', () => {
  test.each([undefined, '', 'Bearer', 'Bearer ', 'Basic abc'])('%j is missing', async (header) => {
    const { auth } = await createService();
    expect(await codeOf(auth.authenticate(header, { route: '/' }))).toBe('MISSING_TOKEN');
    expect(await codeOf(auth.logout(header))).toBe('MISSING_TOKEN');
  });

  test('names its caller, whatever the case of the scheme', async () => {
    const { auth, logIn, scout } = await createService();
    const jwt = await logIn();
    expect(await auth.authenticate(`bearer ${jwt}`, { route: '/' })).toMatchObject({
      tokenId: scout.tokenId,
      sessionId: decodeJwt(jwt).session_id,
      passport: { ownerId: scout.accountId },
      newToken: undefined,
    });
  });

  test('that is forged is invalid, also while the real one is cached', async () => {
    const { auth, logIn, use, own, scout } = await createService();
    const jwt = await logIn();
    await use(jwt);
    const [header, payload, signature] = jwt.split('.');
    const claims = decodeJwt(jwt);
    for (const forged of [
      'junk',
      `${header}.${payload}`,
      `${header}.${part({ ...claims, exp: NOW + 9999 })}.${signature}`,
      `${part({ alg: 'none' })}.${payload}.`,
      `${part({ alg: 'none' })}.${payload}.${signature}`,
      await new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(own.signer.publicKey),
      await signedBy(scout, claims),
      await signedBy(own, { ...claims, aud: scout.accountId }),
      await signedBy(own, { ...claims, exp: undefined }),
      await signedBy(own, { ...claims, session_id: undefined }),
    ]) {
      await expect(use(forged)).rejects.toMatchObject({ status: 401, code: 'INVALID_TOKEN' });
      expect(await codeOf(auth.logout(`Bearer ${forged}`))).toBe('INVALID_TOKEN');
    }
    expect(await codeOf(use(await signedBy(own, claims)))).toBe('ok');
  });

  test('expires at exp, cached or not', async () => {
    const { logIn, use, time } = await createService();
    const [cached, unseen] = [await logIn(), await logIn()];
    time.now += 3_599_999;
    expect(await codeOf(use(cached))).toBe('ok');
    time.now += 1;
    expect(await codeOf(use(cached))).toBe('INVALID_TOKEN');
    expect(await codeOf(use(unseen))).toBe('INVALID_TOKEN');
  });
});

describe('authenticateServer', () => {
  async function setUp() {
    const service = await createService();
    const { registry, scout, dns, time } = service;
    const trust = createTrust({ registry, holder: scout, hasTxtRecord: dns.has });
    const jwt = await service.logIn();
    const check = (token = jwt, url = `${SITE}:8443/base`) =>
      authenticateServer(token, { url, registry, trust, now: time.now });
    return { ...service, check, claims: decodeJwt(jwt) };
  }
  const reissue = ({ enrol, own }, fields, by?) =>
    enrol({ tokenId: own.tokenId, seed: own.seed, ...fields }, by).then(() => {});

  test("gives the server's passport, whatever the port and path", async () => {
    const { check, own } = await setUp();
    expect((await check()).tokenId).toBe(own.tokenId);
  });

  test('takes the JWTs of one second, and of the next', async () => {
    const { check, own, logIn, time } = await setUp();
    for (const stepMs of [0, 1000]) {
      time.now += stepMs;
      expect((await check(await logIn())).tokenId).toBe(own.tokenId);
    }
  });

  test.each([
    ['does not name', () => 'a.b.c'],
    ['does not name', ({ own, claims }) => signedBy(own, { ...claims, iat: 'now' })],
    ['does not name', ({ own, claims }) => signedBy(own, { ...claims, rodit_idsignature: 1 })],
    ['does not exist', ({ registry, own }) => void registry.passports.delete(own.tokenId)],
    ['not signed', ({ registry, own }) => void registry.transfer(own)],
    ['not signed', ({ scout, claims }) => signedBy(scout, claims)],
    ['not signed', ({ own, claims }) => signedBy(own, { ...claims, iat: NOW - 1 })],
    ['expired', ({ time }) => void Object.assign(time, { now: START + 3_631_000 })],
    ['expired, revoked', (service) => reissue(service, { not_after: '2026-01-01' })],
    [
      'expired, revoked',
      ({ dns, own }) => void dns.records.add(`${own.tokenId}.revoked.example.com`),
    ],
    ['another family', (service) => reissue(service, {}, createIssuer())],
  ])('refuses with "%s" (%#)', async (reason, spoil) => {
    const service = await setUp();
    await expect(service.check(await spoil(service))).rejects.toMatchObject({
      code: 'SERVER_NOT_AUTHENTIC',
      message: expect.stringContaining(reason),
    });
  });

  test.each(['https://other.example', 'http://www.example.com'])('refuses at %s', async (url) => {
    await expect((await setUp()).check(undefined, url)).rejects.toThrow('another origin');
  });

  test('an outage is no verdict', async () => {
    const { check, registry } = await setUp();
    registry.down = true;
    expect(await codeOf(check())).toBe('SERVICE_UNAVAILABLE');
  });
});
