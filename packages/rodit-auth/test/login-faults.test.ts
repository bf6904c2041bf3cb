import { IdclawError } from '@idclaw/error-envelope';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { readPassport } from '@idclaw/rodit-passport';
import { declareLoss } from '@idclaw/state-store';
import fc from 'fast-check';
import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { createIssuer, ROOT_TOKEN_ID } from '../../../test-support/passports.js';
import { CONTRACT_RECORD, codeOf, createService, iso, START } from './service.js';

const NOW = START / 1000;
const PEER = { serviceprovider_id: ROOT_TOKEN_ID.replace('bfbdbdbdbdbf', 'cdbdbdbdbdbf') };
const ID = 'cdcqsfbrsncj';
const outage = async () => {
  throw new IdclawError('SERVICE_UNAVAILABLE', 'Down.');
};

/** The protocol's table, in its order. Each row spoils the plan of a good login in one way. */
const FAULTS = [
  [400, 'LOGIN_PAYLOAD_DEPRECATED', { body: { signature: 'x' } }],
  [400, 'INVALID_LOGIN_NONCE', { body: { nonce: 'short' } }],
  [400, 'LOGIN_IDENTIFIER_AMBIGUOUS', { body: { roditid: ID, accountid: 'a.near' } }],
  [400, 'MISSING_LOGIN_IDENTIFIER', { body: { roditid: ' ' } }],
  [400, 'LOGIN_TIMESTAMP_AMBIGUOUS', { body: { timestamp: NOW, timestamp_iso: iso(START) } }],
  [400, 'INVALID_LOGIN_TIMESTAMP', { body: { timestamp: undefined } }],
  [400, 'MISSING_BASE64URL_SIGNATURE', { body: { base64url_signature: undefined } }],
  [401, 'LOGIN_CHALLENGE_TIMESTAMP_INVALID', { signing: { timestamp: NOW - 301 } }],
  [401, 'LOGIN_AUDIENCE_MISMATCH', { signing: { host: 'other.example.com' } }],
  [401, 'SERVER_CONFIG_INCOMPLETE', { serverIsBurnt: true }],
  [401, 'RODIT_NOT_FOUND', { isBurnt: true }],
  [401, 'RODIT_MISSING_METADATA', { isBare: true }],
  [401, 'LOGIN_BASE64URL_SIGNATURE_INVALID', { signer: signerFromSeed(randomSeed()) }],
  [401, 'INVALID_CREDENTIALS', { isServers: true }],
  [401, 'RODIT_FAMILY_MISMATCH', { issuer: createIssuer() }],
  [401, 'LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER', { fields: PEER }],
  [401, 'RODIT_NOT_LIVE', { fields: { not_after: '2026-01-01' } }],
  [401, 'RODIT_REVOKED', { isRevoked: true }],
  [401, 'SMART_CONTRACT_NOT_TRUSTED', { isUnlisted: true }],
  [401, 'LOGIN_NONCE_REPLAY', { isReplay: true }],
];

async function refusalOf(rows, options = {}) {
  const faults = rows.map((row) => row[2]).reverse();
  const plan = Object.assign({}, ...faults);
  const merged = (part) => Object.assign({}, ...faults.map((fault) => fault[part]));
  const service = await createService({ hosts: ['api.example.com'], ...options });
  const { auth, registry, own, dns, enrol, sign } = service;
  const seed = plan.isServers ? own.seed : randomSeed();

  const good = await enrol({ tokenId: ID });
  const first = await sign(good);
  if (plan.isReplay) await auth.login(first);
  const isResigned = plan.signing || plan.signer || plan.isServers;
  const fields = { tokenId: ID, seed: isResigned ? seed : good.seed, ...merged('fields') };
  const holder = await enrol(fields, plan.issuer);
  const signer = plan.signer ?? holder.signer;
  const body = isResigned ? await sign({ tokenId: ID, signer }, merged('signing')) : first;

  if (plan.isBare) registry.passports.set(ID, readPassport({ ...holder.token, metadata: null }));
  if (plan.isBurnt) registry.passports.delete(ID);
  if (plan.serverIsBurnt) registry.passports.delete(own.tokenId);
  if (plan.isRevoked) dns.records.add(`${ID}.revoked.example.com`);
  if (plan.isUnlisted) dns.records.delete(CONTRACT_RECORD);
  return auth.login({ ...body, ...merged('body') }).catch((error) => error);
}

test('the login that the rows spoil is good', async () => {
  expect(await refusalOf([])).toMatchObject({ roditid: ID });
});

test.each(FAULTS)('%i %s: alone, before all later faults, and silenced', async (...row) => {
  const [status, code] = row;
  const details = status === 401 ? { failureReason: code } : undefined;
  expect(await refusalOf([row])).toMatchObject({ status, code, details });
  const fromHere = FAULTS.slice(FAULTS.findIndex((other) => other[1] === code));
  expect((await refusalOf(fromHere)).code).toBe(code);
  expect(await refusalOf([row], { silentFailures: true })).toMatchObject(
    status === 401
      ? { code: 'INVALID_CREDENTIALS', message: 'The login was refused.', details: undefined }
      : { code },
  );
});

test.each([
  [{ account_id: null }, 'LOGIN_PAYLOAD_DEPRECATED'],
  [{ roditid_base64url_signature: 'x' }, 'LOGIN_PAYLOAD_DEPRECATED'],
  ...['', 'a'.repeat(7), 'a'.repeat(129), 'with:colon', 'abcdefgh\n', 12345678].map((nonce) => [
    { nonce },
    'INVALID_LOGIN_NONCE',
  ]),
  [{ roditid: 7 }, 'MISSING_LOGIN_IDENTIFIER'],
  ...[-1, 1.5, 'soon', [NOW], true, 1e16].map((timestamp) => [
    { timestamp },
    'INVALID_LOGIN_TIMESTAMP',
  ]),
  [{ timestamp: null, timestamp_iso: '2026-01-02T03:04:05' }, 'INVALID_LOGIN_TIMESTAMP'],
  [{ timestamp: START }, 'LOGIN_CHALLENGE_TIMESTAMP_INVALID'],
  [{ roditid: ROOT_TOKEN_ID }, 'RODIT_NOT_FOUND'],
  [{ roditid: '', accountid: 'nobody.near' }, 'RODIT_NOT_FOUND'],
  [{ nonce: undefined }, 'LOGIN_BASE64URL_SIGNATURE_INVALID'],
  [{ base64url_signature: '!' }, 'LOGIN_BASE64URL_SIGNATURE_INVALID'],
  [{ base64url_signature: 'AAAA' }, 'LOGIN_BASE64URL_SIGNATURE_INVALID'],
])('%j is %s', async (change, code) => {
  const { auth, sign } = await createService();
  expect(await codeOf(auth.login({ ...(await sign()), ...change }))).toBe(code);
});

test.each([
  ['partner', 'ok', 'LOGIN_MODE_POLICY_REJECTED_PEER_BY_PARTNER'],
  ['p2p', 'LOGIN_MODE_POLICY_REJECTED_PARTNER_BY_P2P', 'ok'],
  ['promiscuous', 'ok', 'ok'],
])('the mode %s: a partner is %s, a peer %s', async (mode, partner, peer) => {
  const { logIn, enrol } = await createService({ mode });
  expect(await codeOf(logIn())).toBe(partner);
  expect(await codeOf(logIn(await enrol(PEER)))).toBe(peer);
  expect(await codeOf(logIn(await enrol({}, createIssuer())))).toBe('RODIT_FAMILY_MISMATCH');
});

test.each([{ mode: 'Partner' }, { sessionTtlSeconds: NaN }, { sessionTtlSeconds: 0 }])(
  'the option %o is a mistake',
  (options) => expect(createService(options)).rejects.toThrow(TypeError),
);

test('a store that lost its memory takes no login that it may have seen', async () => {
  const { store, time, logIn } = await createService();
  await declareLoss(store, time.now);
  expect(await codeOf(logIn())).toBe('LOGIN_NONCE_REPLAY');
  time.now += 31_000;
  expect(await codeOf(logIn())).toBe('ok');
});

test('a server whose own passport has expired logs nobody in', async () => {
  const { logIn } = await createService({ server: { not_after: '2026-01-01' } });
  expect(await codeOf(logIn())).toBe('SERVER_CONFIG_INCOMPLETE');
});

test("a JWT's rodit_idsignature is no login at the server that made it", async () => {
  const { auth, logIn } = await createService();
  const { rodit_id, iat, rodit_idsignature } = decodeJwt(await logIn());
  const body = { roditid: rodit_id, timestamp: iat, base64url_signature: rodit_idsignature };
  expect(await codeOf(auth.login(body))).toBe('INVALID_CREDENTIALS');
});

test.each([
  ['the registry', ({ registry }) => Object.assign(registry, { down: true })],
  ['the list of keys', ({ registry }) => Object.assign(registry, { ownerKeys: outage })],
  ['DNS', ({ dns }) => Object.assign(dns, { has: outage })],
  ['the nonce store', ({ store }) => Object.assign(store.nonces, { spend: outage })],
  ['the session store', ({ store }) => Object.assign(store.sessions, { open: outage })],
])('an outage of %s is a 503, even with silent failures', async (_, spoil) => {
  const service = await createService({ silentFailures: true });
  spoil(service);
  await expect(service.logIn()).rejects.toMatchObject({ status: 503, code: 'SERVICE_UNAVAILABLE' });
});

test('no body makes login throw anything but a 4xx IdclawError', async () => {
  const { auth, sign } = await createService();
  const good = await sign();
  const names = [...Object.keys(good), 'accountid', 'timestamp_iso', 'roditid_base64url_signature'];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.string({ unit: 'binary' }),
    fc.maxSafeInteger(),
    fc.date({ noInvalidDate: true }).map(iso),
    fc.constantFrom(undefined, 8.64e12, 8.64e12 + 1, 'a'.repeat(100_000), { toString: 1 }),
  );
  const changes = fc.dictionary(fc.constantFrom(...names), value, { maxKeys: 3 });
  const spoiled = changes.map((change) => ({ ...good, ...change }));
  await auth.login(good);
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.jsonValue(), spoiled, spoiled), async (body) => {
      const error = await auth.login(body).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(IdclawError);
      expect([400, 401]).toContain(error.status);
    }),
    { numRuns: 1000 },
  );
});
