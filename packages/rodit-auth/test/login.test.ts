import { createHash } from 'node:crypto';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { signLogin } from '@idclaw/rodit-auth';
import { describe, expect, test, vi } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';
import { codeOf, createService, iso, START, signedByHand } from './service.js';

const { login: vectors, keys } = readVectors('signatures');
const caller = { tokenId: 'cdcqsfbrsncj', seed: Buffer.from(keys.holder.seedHex, 'hex') };
const NOW = START / 1000;

describe('the form', () => {
  test.each(vectors)('vector %# logs in', async (body) => {
    const { auth } = await createService({ caller });
    expect((await auth.login(body)).roditid).toBe(caller.tokenId);
  });

  test('signLogin makes the vectors, and signs no other kind of identifier', async () => {
    const { scout } = await createService({ caller });
    expect(await signLogin(scout, { timestamp: NOW })).toEqual(vectors[0]);
    const byAccount = { ...scout, tokenId: undefined };
    expect(await signLogin(byAccount, { timestamp: NOW })).toEqual(vectors[1]);
    await expect(signLogin({ ...scout, tokenId: 'cdcqsfbrsncj:x:' })).rejects.toThrow(TypeError);
    await expect(signLogin({ ...byAccount, accountId: 'a:b' })).rejects.toThrow(TypeError);
  });

  const signature = vectors[0].base64url_signature;
  test.each([
    { roditid: ' cdcqsfbrsncj\n', accountid: ' ', unknown: 1 },
    { timestamp: String(NOW) },
    { timestamp: undefined, timestamp_iso: iso(START) },
    { base64url_signature: Buffer.from(signature, 'base64url').toString('base64') },
    { base64url_signature: undefined, roditid_base64url_signature: signature },
  ])('%j passes', async (change) => {
    const { auth } = await createService({ caller });
    expect(await codeOf(auth.login({ ...vectors[0], ...change }))).toBe('ok');
  });

  test('a challenge has whole seconds and a new nonce, and can be signed', async () => {
    const { auth, time, scout } = await createService();
    time.now += 999;
    const { timestamp, timestamp_iso, nonce } = auth.challenge();
    expect([timestamp, timestamp_iso]).toEqual([NOW, '2026-01-02T03:04:05.000Z']);
    expect(auth.challenge().nonce).not.toBe(nonce);
    const fields = { roditid: scout.tokenId, timestamp, nonce };
    const body = await signedByHand(scout.signer, fields, scout.tokenId + timestamp_iso + nonce);
    expect(await codeOf(auth.login(body))).toBe('ok');
  });

  test.each([
    [-300, 'ok'],
    [-301, 'LOGIN_CHALLENGE_TIMESTAMP_INVALID'],
    [30, 'ok'],
    [31, 'LOGIN_CHALLENGE_TIMESTAMP_INVALID'],
  ])('a time %i s off is %s', async (offset, code) => {
    const { auth, sign, scout } = await createService();
    expect(await codeOf(auth.login(await sign(scout, { timestamp: NOW + offset })))).toBe(code);
  });
});

describe('replays', () => {
  test('of 20 copies at once one passes, and none later on another instance', async () => {
    const { auth, sign, time, newInstance } = await createService();
    const body = await sign();
    const codes = await Promise.all(Array.from({ length: 20 }, () => codeOf(auth.login(body))));
    expect(codes.sort()).toEqual([...Array(19).fill('LOGIN_NONCE_REPLAY'), 'ok']);
    time.now += 300_000;
    expect(await codeOf(newInstance().login(body))).toBe('LOGIN_NONCE_REPLAY');
  });

  test('a login stays used for an instance whose clock is a minute behind', async () => {
    const { auth, sign, logIn, time } = await createService();
    const body = await sign();
    await auth.login(body);
    // Writes at the later time make the store drop what has expired by then.
    time.now = START + 360_000;
    for (let count = 0; count < 3; count++) await logIn();
    time.now = START + 300_000;
    expect(await codeOf(auth.login(body))).toBe('LOGIN_NONCE_REPLAY');
  });

  test('without a nonce a login works for 5 s from its first use, however it is spelled', async () => {
    const { auth, time } = await createService({ caller });
    time.now += 60_000;
    await auth.login(vectors[0]);
    time.now += 4999;
    expect(await codeOf(auth.login(vectors[0]))).toBe('ok');
    time.now += 2;
    const respelled = {
      roditid: ` ${caller.tokenId}`,
      timestamp_iso: iso(START),
      base64url_signature: `${vectors[0].base64url_signature}==`,
    };
    expect(await codeOf(auth.login(vectors[0]))).toBe('LOGIN_NONCE_REPLAY');
    expect(await codeOf(auth.login(respelled))).toBe('LOGIN_NONCE_REPLAY');
  });

  test('a refused login spends nothing', async () => {
    const { auth, sign } = await createService();
    const body = await sign();
    await expect(auth.login({ ...body, base64url_signature: 'AAAA' })).rejects.toThrow();
    expect(await codeOf(auth.login(body))).toBe('ok');
  });

  test('a login that goes stale during its checks is refused', async () => {
    const { logIn, dns, time } = await createService();
    dns.has = async (name) => {
      time.now += 200_000;
      return dns.records.has(name);
    };
    expect(await codeOf(logIn())).toBe('LOGIN_CHALLENGE_TIMESTAMP_INVALID');
  });
});

describe('the audience', () => {
  test('the nonce opens with the hash of the host', async () => {
    const { sign, scout } = await createService();
    const hash = createHash('sha256').update('api.example.com').digest('hex').slice(0, 16);
    const { nonce } = await sign(scout, { host: 'API.example.com' });
    expect(nonce).toMatch(new RegExp(`^aud1-${hash}-[\\w-]{16,}$`));
  });

  test.each([
    [[], 'any.example', 'ok'],
    [['a.example', 'B.example'], 'b.example', 'ok'],
    [['a.example'], 'www.a.example', 'LOGIN_AUDIENCE_MISMATCH'],
    [['localhost'], '127.0.0.1', 'ok'],
    [['::1'], 'localhost', 'ok'],
    [['127.0.0.2'], '[::1]', 'ok'],
    [['localhost'], '127.0.0.1.example', 'LOGIN_AUDIENCE_MISMATCH'],
    [['2001:db8:0::1'], '[2001:db8::1]', 'ok'],
    [['bücher.example'], 'xn--bcher-kva.example', 'ok'],
  ])('with the hosts %j, a login for %s is %s', async (hosts, host, code) => {
    const { auth, sign, scout } = await createService({ hosts });
    expect(await codeOf(auth.login(await sign(scout, { host })))).toBe(code);
  });

  test('a nonce that names no host passes', async () => {
    const { auth } = await createService({ caller, hosts: ['a.example'] });
    expect(await codeOf(auth.login(vectors[2]))).toBe('ok');
  });
});

describe('accounts', () => {
  async function withPassports(...each) {
    const service = await createService();
    const seed = randomSeed();
    const held = [];
    for (const fields of each) held.push(await service.enrol({ seed, owner: 'a.near', ...fields }));
    const body = await service.sign({ signer: held[0].signer, accountId: 'a.near' });
    return { ...service, held, body };
  }

  test('a named account logs in with its first passport that passes', async () => {
    const { auth, body, held } = await withPassports({ not_after: '2025-01-01' }, {}, {});
    expect((await auth.login(body)).roditid).toBe(held[1].tokenId);
  });

  test("if none passes, the refusal is the first one's", async () => {
    const forged = { serviceprovider_signature: 'AAAA' };
    const { auth, body } = await withPassports({ not_before: '2027-01-01' }, forged);
    expect(await codeOf(auth.login(body))).toBe('RODIT_NOT_LIVE');
  });

  test('text that is no account id never reaches the registry', async () => {
    const { auth, body, registry } = await withPassports({});
    const passportsOf = vi.spyOn(registry, 'passportsOf');
    expect(await codeOf(auth.login({ ...body, accountid: 'a b/c' }))).toBe('RODIT_NOT_FOUND');
    expect(passportsOf).not.toHaveBeenCalled();
  });

  test('any current key logs in, and a removed one does not, though the account id spells it', async () => {
    const { registry, scout, logIn } = await createService();
    const [spare, signer] = [randomSeed(), randomSeed()].map(signerFromSeed);
    registry.keys.set(scout.accountId, [spare.publicKey, signer.publicKey]);
    expect(await codeOf(logIn({ ...scout, signer }))).toBe('ok');
    expect(await codeOf(logIn(scout))).toBe('LOGIN_BASE64URL_SIGNATURE_INVALID');
  });
});
