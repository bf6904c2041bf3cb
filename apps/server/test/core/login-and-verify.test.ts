import { parseHola, signHola } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createNearAccount } from '@idclaw/near-registry';
import { signLogin } from '@idclaw/rodit-auth';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startNearServer, startTestServer } from '../../../../test-support/server.js';
import { expectFailure } from './expect-failure.js';
import { holdClock } from './held-clock.js';

const clock = holdClock();
const UNKNOWN = 'cdcqsfbrsncj';
const newSigner = () => signerFromSeed(randomSeed());

async function onLocalRegistry() {
  const server = await startTestServer();
  const [scout, scribe, rotor] = await Promise.all(
    ['scout', 'scribe', 'admin'].map(server.credentials),
  );
  async function replaceKey(holder, signer) {
    const chain = { contractId: server.contractId, rpcUrls: [`${server.url}/rpc`] };
    const account = createNearAccount({ ...chain, ...holder });
    await account.addKey(signer.publicKey);
    await createNearAccount({ ...chain, ...holder, signer }).deleteKey(holder.signer.publicKey);
  }
  return { ...server, scout, scribe, rotor, replaceKey, own: await server.credentials('server') };
}

const onNear = (ownerOf) => async () => {
  const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
  const [scout, scribe, rotor] = await Promise.all(
    ['scout', 'scribe', 'rotor'].map((name) => server.enrol({ owner: ownerOf(name) })),
  );
  const replaceKey = (holder, signer) => server.near.setKeys(holder.accountId, [signer.publicKey]);
  return { ...server, scout, scribe, rotor, replaceKey };
};

describe.each([
  ['the local registry', onLocalRegistry],
  ['a NEAR node, with implicit accounts', onNear(() => '')],
  ['a NEAR node, with named accounts', onNear((name) => `${name}.test`)],
])('on %s', (_, start) => {
  let server;
  let scout;
  let jwt;
  beforeAll(async () => {
    server = await start();
    scout = server.scout;
    jwt = await server.jwtOf(server.scribe);
  });
  afterAll(() => server.close());

  const post = (path, body) => server.call('POST', path, { body, jwt });
  const logIn = (body) => server.call('POST', '/api/login', { body });
  const identity = (jwt) => server.call('GET', '/api/me/identity', { jwt });
  const verify = async (hola, rest) => (await post('/api/identity/verify', { hola, ...rest })).json;
  const reasons = async (hola, rest) => (await verify(hola, rest)).failureReasons;

  const spellings = ['roditid', 'accountid'].flatMap((id) =>
    ['timestamp', 'timestamp_iso'].flatMap((time) =>
      ['base64url_signature', 'roditid_base64url_signature'].flatMap((signature) =>
        ['base64url', 'base64'].map((encoding) => [id, time, signature, encoding]),
      ),
    ),
  );
  test.each(spellings)('a login by hand has %s, %s and %s in %s', async (id, time, field, code) => {
    const challenge = (await server.call('GET', '/api/login/timestamp')).json;
    const identifier = id === 'roditid' ? scout.tokenId : scout.accountId;
    const signed = await scout.signer.sign(Buffer.from(identifier + challenge.timestamp_iso));
    const signature = Buffer.from(signed).toString(code);
    const reply = await logIn({ [id]: identifier, [time]: challenge[time], [field]: signature });
    expect(reply.json).toEqual({
      jwt_token: reply.headers.get('new-token'),
      roditid: scout.tokenId,
      requestId: expect.any(String),
    });
    expect((await identity(reply.json.jwt_token)).json.tokenId).toBe(scout.tokenId);
  });

  test('a login works once with a nonce, and for 5 s without one', async () => {
    const [bound, bare] = [await signLogin(scout, { host: 'localhost' }), await signLogin(scout)];
    for (const body of [bound, bare, bare]) expect((await logIn(body)).status).toBe(200);
    expectFailure(await logIn(bound), 401, 'LOGIN_NONCE_REPLAY');
    clock.advance(6000);
    expectFailure(await logIn(bare), 401, 'LOGIN_NONCE_REPLAY');
  });

  test.each([
    ['LOGIN_BASE64URL_SIGNATURE_INVALID', () => signLogin({ ...scout, signer: newSigner() })],
    ['RODIT_NOT_FOUND', () => signLogin({ ...scout, tokenId: UNKNOWN })],
    ['RODIT_NOT_FOUND', () => signLogin({ signer: scout.signer, accountId: 'nobody.test' })],
    ['LOGIN_CHALLENGE_TIMESTAMP_INVALID', () => signLogin(scout, { timestamp: 1 })],
    ['INVALID_CREDENTIALS', () => signLogin(server.own)],
  ])('a login is refused with %s', async (code, sign) => {
    const reply = await logIn(await sign());
    expectFailure(reply, 401, code);
    expect(reply.json.error.details.failureReason).toBe(code);
  });

  test('a missing or altered bearer is a 401', async () => {
    const missing = await identity();
    expectFailure(missing, 401, 'MISSING_TOKEN');
    expect(missing.headers.get('www-authenticate')).toBe('Bearer');
    expectFailure(await identity(jwt.replace('.e', '.f')), 401, 'INVALID_TOKEN');
  });

  test.each(['/api/logout', '/api/sessions/logout'])('%s ends one session', async (path) => {
    const ending = await server.jwtOf(server.scribe);
    const reply = await server.call('POST', path, { jwt: ending });
    expect(reply.json).toMatchObject({ success: true, sessionClosed: true });
    expectFailure(await identity(ending), 401, 'INVALIDATED_TOKEN');
    expect((await identity(jwt)).status).toBe(200);
  });

  test('of 40 copies of a line sent at once, one verifies', async () => {
    const { noncetsHex: nonce } = (await server.call('GET', '/api/holanonce16ts', { jwt })).json;
    const line = await signHola(scout, { nonce });
    const results = await Promise.all(Array.from({ length: 40 }, () => verify(line)));
    expect(results.filter(({ verified }) => verified)).toMatchObject([
      { peerTokenId: scout.tokenId, destinatary: 'MUNDO', warnings: [] },
    ]);
    const refusals = results.flatMap(({ failureReasons }) => failureReasons);
    expect(refusals).toEqual(Array(39).fill('nonce_replay'));
  });

  test('a refused line is a 200 with its reason, and burns nothing', async () => {
    const forged = await signHola({ ...scout, signer: newSigner() });
    expect(await reasons(forged)).toEqual(['signature_invalid']);
    const unknown = await signHola({ ...scout, tokenId: UNKNOWN });
    expect(await reasons(unknown)).toEqual(['token_missing']);
    const old = await signHola(scout, { now: Date.now() - 400_000 });
    expect(await reasons(old)).toEqual(['timestamp_stale_or_future']);
    const longer = { constraints: { maxAgeMs: 500_000 } };
    const forOther = { ...longer, expectedRecipient: UNKNOWN };
    expect(await reasons(old, forOther)).toEqual(['destinatary_mismatch']);
    expect(await reasons(old.toLowerCase(), longer)).toEqual([]);
  });

  test('includeProfile adds the public profile, of a verified peer only', async () => {
    const line = await signHola(scout);
    const shown = await server.call('GET', `/api/identity/token/${scout.tokenId}/public`);
    const { requestId: _, disclaimer: __, state, ...profile } = shown.json;
    // A verdict needs no state: only an active passport verifies.
    expect(state).toBe('active');
    expect((await verify(line, { includeProfile: true })).profile).toEqual(profile);
    expect(await verify(line, { includeProfile: true })).not.toHaveProperty('profile');
    expect(await verify(await signHola(scout))).not.toHaveProperty('profile');
  });

  test('testhola answers the caller with a line that verifies, and spends its own nonce', async () => {
    const hola = await signHola(scout);
    const { json } = await post('/api/testhola', { hola });
    expect(json).toMatchObject({ valid: true, peerVerified: true, peerTokenId: scout.tokenId });
    expect(parseHola(json.hola).recipient).toBe(server.scribe.tokenId.toUpperCase());
    const answer = await verify(json.hola);
    expect(answer).toMatchObject({ verified: true, peerTokenId: server.own.tokenId });
    expectFailure(await post('/api/testhola', { hola }), 400, 'HOLA_VALIDATION_FAILED');
    expect(await reasons(hola)).toEqual([]);
  });

  test('testhola gives its first failure as a 400', async () => {
    const hola = await signHola({ ...scout, signer: newSigner() });
    const reply = await post('/api/testhola', { hola });
    expectFailure(reply, 400, 'HOLA_SIGNATURE_INVALID');
    expect(reply.json.error.details.reasonCode).toBe('signature_mismatch');
  });

  test('a replaced key loses its session, its logins and its lines to the new one', async () => {
    const [former, current] = [server.rotor, { ...server.rotor, signer: newSigner() }];
    const session = await server.jwtOf(former);
    await server.replaceKey(former, current.signer);
    expectFailure(await identity(session), 401, 'INVALIDATED_TOKEN');
    expectFailure(await logIn(await signLogin(former)), 401, 'LOGIN_BASE64URL_SIGNATURE_INVALID');
    expect(await reasons(await signHola(former))).toEqual(['signature_invalid']);
    expect((await identity(await server.jwtOf(current))).status).toBe(200);
    expect(await reasons(await signHola(current))).toEqual([]);
  });

  test('a JWT near its end is renewed in New-Token, and then expires', async () => {
    expect((await identity(jwt)).headers.get('new-token')).toBeNull();
    clock.advance(3_000_000);
    const renewed = (await identity(jwt)).headers.get('new-token');
    clock.advance(700_000);
    expectFailure(await identity(jwt), 401, 'INVALID_TOKEN');
    expect((await identity(renewed)).status).toBe(200);
  });
});
