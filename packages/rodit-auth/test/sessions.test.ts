import { IdclawError } from '@idclaw/error-envelope';
import { createSessionAdmin } from '@idclaw/rodit-auth';
import { readPassport } from '@idclaw/rodit-passport';
import { decodeJwt } from 'jose';
import { describe, expect, test, vi } from 'vitest';
import { CONTRACT_RECORD, codeOf, createService, iso, START } from './service.js';

const DUE = START + 2_880_000;
const outage = () => Promise.reject(new IdclawError('SERVICE_UNAVAILABLE', 'Down.'));

async function loggedIn(options?) {
  const service = await createService(options);
  const jwt = await service.logIn();
  const admin = createSessionAdmin(service.store.sessions, service.clock);
  return { ...service, jwt, admin, sessionId: decodeJwt(jwt).session_id };
}

describe('renewal', () => {
  test('comes in the last fifth, leaves the old JWT good, and never moves the end', async () => {
    const { jwt, use, time } = await loggedIn();
    time.now = DUE - 1;
    expect((await use(jwt)).newToken).toBeUndefined();
    time.now = DUE;
    const { newToken } = await use(jwt);
    const { session_id, session_iat, session_exp, jti } = decodeJwt(jwt);
    expect(decodeJwt(newToken)).toMatchObject({
      session_id,
      session_iat,
      session_exp,
      session_status: 'renewed_full_verification',
      iat: DUE / 1000,
      exp: session_exp,
    });
    expect(decodeJwt(newToken).jti).not.toBe(jti);
    expect(await codeOf(use(jwt))).toBe('ok');
    expect((await use(newToken)).newToken).toBeUndefined();
    time.now = session_exp * 1000 - 1;
    const last = (await use(newToken)).newToken;
    time.now += 1;
    expect(await codeOf(use(last))).toBe('INVALID_TOKEN');
  });

  test.each([
    ['RODIT_REVOKED', ({ dns, scout }) => dns.records.add(`${scout.tokenId}.revoked.example.com`)],
    ['SMART_CONTRACT_NOT_TRUSTED', ({ dns }) => dns.records.delete(CONTRACT_RECORD)],
    ['SERVER_CONFIG_INCOMPLETE', ({ registry, own }) => registry.transfer(own)],
    ['RODIT_FAMILY_MISMATCH', ({ registry: r }) => r.passports.delete(r.issuer.root.token_id)],
  ])('ends the session on %s', async (code, spoil) => {
    const service = await loggedIn();
    const { jwt, use, time, admin } = service;
    spoil(service);
    expect(await codeOf(use(jwt))).toBe('ok');
    time.now = DUE;
    await expect(use(jwt)).rejects.toMatchObject({ code: 'INVALIDATED_TOKEN', cause: { code } });
    expect((await admin.list({ limit: 1 })).count).toBe(0);
  });

  test.each([
    ['the registry', ({ registry }) => vi.spyOn(registry, 'passport').mockImplementation(outage)],
    [
      'the list of keys',
      ({ registry }) => vi.spyOn(registry, 'ownerKeys').mockImplementation(outage),
    ],
    ['DNS', ({ dns }) => vi.spyOn(dns, 'has').mockImplementation(outage)],
    [
      'the signer',
      ({ own: { signer } }) => {
        const { sign } = signer;
        return vi.spyOn(signer, 'sign').mockImplementationOnce(sign).mockImplementation(outage);
      },
    ],
  ])('is put off while %s is down', async (_, spoil) => {
    const service = await loggedIn();
    const { jwt, use, time } = service;
    time.now = DUE - 1;
    await use(jwt);
    time.now = DUE;
    const fault = spoil(service);
    expect((await use(jwt)).newToken).toBeUndefined();
    fault.mockRestore();
    expect((await use(jwt)).newToken).toBeDefined();
  });
});

describe('a session', () => {
  test.each([
    ['logout', ({ auth, jwt }) => auth.logout(`Bearer ${jwt}`)],
    ['revocation', ({ admin, sessionId }) => admin.revoke({ sessionId })],
    ['a transfer', ({ registry, scout }) => registry.transfer(scout)],
    ['a burn', ({ registry, scout }) => registry.passports.delete(scout.tokenId)],
    ["its key's removal", ({ registry, scout }) => registry.keys.set(scout.accountId, [])],
  ])('ends for good, on every instance, with %s', async (_, end) => {
    const service = await loggedIn();
    const { jwt, use, scout, enrol, newInstance } = service;
    const other = newInstance();
    const useOther = () => other.authenticate(`Bearer ${jwt}`, { route: '/' });
    await Promise.all([use(jwt), useOther()]);
    await end(service);
    await expect(useOther()).rejects.toMatchObject({ status: 401, code: 'INVALIDATED_TOKEN' });
    await enrol({ tokenId: scout.tokenId, seed: scout.seed });
    expect(await codeOf(use(jwt))).toBe('INVALIDATED_TOKEN');
  });

  test.each([{ not_after: iso(START - 1000) }, { max_requests: '5' }, { maxrq_window: '60' }])(
    'ends when its passport is changed to %j',
    async (change) => {
      const { jwt, use, registry, scout } = await loggedIn();
      const metadata = { ...scout.token.metadata, ...change };
      registry.passports.set(scout.tokenId, readPassport({ ...scout.token, metadata }));
      expect(await codeOf(use(jwt))).toBe('INVALIDATED_TOKEN');
    },
  );

  test('outlives the logout of another, and a new key', async () => {
    const { auth, jwt, use, logIn, registry, scout, own } = await loggedIn();
    const other = `Bearer ${await logIn()}`;
    expect(await auth.logout(other)).toMatchObject({ success: true, sessionClosed: true });
    expect(await codeOf(auth.logout(other))).toBe('INVALIDATED_TOKEN');
    registry.keys.set(scout.accountId, [own.signer.publicKey, scout.signer.publicKey]);
    expect(await codeOf(use(jwt))).toBe('ok');
  });

  test("ends when it is the oldest of its passport's 1,001", async () => {
    const { jwt, use, logIn, time, enrol } = await loggedIn();
    const bystander = await logIn(await enrol());
    const later = [];
    for (time.now++; later.length < 999; time.now++) later.push(await logIn());
    expect(await codeOf(use(jwt))).toBe('ok');
    later.push(await logIn());
    const codes = [jwt, later[0], later.at(-1), bystander].map((each) => codeOf(use(each)));
    expect(await Promise.all(codes)).toEqual(['INVALIDATED_TOKEN', 'ok', 'ok', 'ok']);
  });
});

describe('an outage', () => {
  test('of the registry is bridged for 5 minutes from the last answer, and ends nothing', async () => {
    const { jwt, use, registry, time } = await loggedIn();
    time.now += 100_000;
    await use(jwt);
    registry.down = true;
    time.now += 300_000;
    expect(await codeOf(use(jwt))).toBe('ok');
    time.now += 1;
    expect(await codeOf(use(jwt))).toBe('SERVICE_UNAVAILABLE');
    registry.down = false;
    expect(await codeOf(use(jwt))).toBe('ok');
  });

  test('is not bridged by an instance that knows nothing, which still logs out', async () => {
    const { jwt, registry, newInstance } = await loggedIn();
    registry.down = true;
    const [other, header] = [newInstance(), `Bearer ${jwt}`];
    expect(await codeOf(other.authenticate(header, { route: '/' }))).toBe('SERVICE_UNAVAILABLE');
    expect(await codeOf(other.logout(header))).toBe('ok');
  });

  test.each([
    ['owner', ({ registry, scout }) => registry.transfer(scout)],
    ['key', ({ registry, scout }) => registry.keys.set(scout.accountId, [])],
  ])('does not bring back a former %s', async (_, change) => {
    const service = await loggedIn();
    const { jwt, use, logIn, registry } = service;
    const second = await logIn();
    change(service);
    expect(await codeOf(use(jwt))).toBe('INVALIDATED_TOKEN');
    registry.down = true;
    expect(await codeOf(use(second))).toBe('SERVICE_UNAVAILABLE');
  });

  test('is the only fault of the registry that is bridged', async () => {
    const { jwt, use, registry } = await loggedIn();
    const fault = new TypeError('A bug.');
    registry.passport = () => Promise.reject(fault);
    await expect(use(jwt)).rejects.toBe(fault);
  });

  test('of the store lets nobody in', async () => {
    const { jwt, use, store } = await loggedIn();
    await use(jwt);
    store.sessions.use = outage;
    expect(await codeOf(use(jwt))).toBe('SERVICE_UNAVAILABLE');
  });
});

describe('createSessionAdmin', () => {
  test('lists sessions by the page', async () => {
    const { admin, logIn, scout, sessionId } = await loggedIn();
    await Promise.all([logIn(), logIn()]);
    const first = await admin.list({ limit: 2 });
    const second = await admin.list({ limit: 2, cursor: first.nextCursor });
    expect([first.count, second.count, second.nextCursor]).toEqual([2, 1, null]);
    expect([...first.sessions, ...second.sessions]).toContainEqual({
      id: sessionId,
      roditId: scout.tokenId,
      ownerId: scout.accountId,
      createdAt: iso(START),
      expiresAt: iso(START + 5_200_000),
      lastAccessedAt: iso(START),
      status: 'active',
    });
  });

  test('sweeps only what has expired', async () => {
    const { admin, logIn, time } = await loggedIn();
    time.now += 1000;
    await logIn();
    time.now = START + 5_200_000;
    const stats = { removedCount: 1, activeSessions: 1, totalSessions: 1 };
    expect(await admin.cleanUp()).toMatchObject({ success: true, stats });
  });

  test('revokes once, and refuses bad requests without revoking', async () => {
    const { admin, sessionId } = await loggedIn();
    for (const request of [{}, { sessionId: ' ' }, { sessionId: [sessionId] }]) {
      expect(await codeOf(admin.revoke(request))).toBe('SESSION_ID_REQUIRED');
    }
    expect(await codeOf(admin.revoke({ sessionId, reason: 1 }))).toBe('INVALID_PARAMETER');
    const request = { sessionId, reason: 'Leaked.' };
    expect(await admin.revoke(request)).toMatchObject(request);
    expect(await codeOf(admin.revoke(request))).toBe('SESSION_NOT_FOUND');
  });
});
