import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import {
  normalizeResource,
  privateJwk,
  publicJwk,
  readGrant,
  signClientAssertion,
  signGrant,
} from '@idclaw/rodit-oauth/client';
import { base64url, importJWK, jwtVerify, SignJWT } from 'jose';
import { expect, test } from 'vitest';

const issuer = 'https://id.example';
const seed = randomSeed();
const parent = { tokenId: 'cdcqsfbrsncj', signer: signerFromSeed(seed) };
const worker = signerFromSeed(randomSeed());
const terms = {
  delegateId: 'worker',
  publicKey: worker.publicKey,
  resources: ['https://notes.example'],
  scope: 'notes:read',
  expiresAt: '2099-01-01T00:00:00Z',
};

test('JWKs match the example of RFC 8037', async () => {
  const d = 'nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A';
  expect(await privateJwk(base64url.decode(d))).toEqual({
    kty: 'OKP',
    crv: 'Ed25519',
    x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo',
    kid: 'kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k',
    use: 'sig',
    d,
  });
});

test("jose verifies a holder's assertion, and a subagent's with its grant", async () => {
  const expected = { issuer: parent.tokenId, subject: parent.tokenId, audience: issuer };
  const own = await signClientAssertion(parent, { issuer });
  const verified = await jwtVerify(own, await publicJwk(parent.signer.publicKey), expected);
  expect(verified.payload).not.toHaveProperty('grant');

  const grant = await signGrant(parent, terms);
  const granted = await signClientAssertion({ signer: worker, grant }, { issuer });
  const { payload } = await jwtVerify(granted, await publicJwk(worker.publicKey), expected);
  expect(payload.grant).toBe(grant);
  expect(payload.jti).not.toBe(verified.payload.jti);
});

test('a grant reads back as it was signed', async () => {
  const grant = await signGrant(parent, { ...terms, scope: ['a b', 'a'], now: 1_700_000_000_500 });
  await jwtVerify(grant, await publicJwk(parent.signer.publicKey), { typ: 'idclaw-grant+jwt' });
  expect(readGrant(grant)).toEqual({
    tokenId: parent.tokenId,
    delegateId: 'worker',
    publicKey: worker.publicKey,
    resources: terms.resources,
    scopes: ['a', 'b'],
    issuedAt: 1_700_000_000_000,
    expiresAt: Date.parse(terms.expiresAt),
    grantId: expect.any(String),
  });
});

test.each([
  [{ delegateId: 'a/b' }, /delegate id/],
  [{ publicKey: parent.signer.publicKey }, /key of its own/],
  [{ resources: [] }, /resources/],
  [{ resources: ['notes.example'] }, /resources/],
  [{ scope: 'a"b' }, /scope/],
  [{ expiresAt: undefined }, /expiry/],
  [{ expiresAt: new Date(Number.NaN) }, /expiry/],
  [{ expiresAt: new Date(0) }, /expiry/],
  [{ scope: 'x'.repeat(4000) }, /at most 4096/],
])('unusable terms are refused (%#)', async (change, message) => {
  await expect(signGrant(parent, { ...terms, ...change })).rejects.toThrow(message);
});

test.each(['iss', 'sub', 'cnf', 'aud', 'iat', 'exp', 'jti'])('a grant needs %s', async (name) => {
  const { payload, protectedHeader } = await jwtVerify(
    await signGrant(parent, terms),
    await publicJwk(parent.signer.publicKey),
  );
  const without = await new SignJWT({ ...payload, [name]: undefined })
    .setProtectedHeader(protectedHeader)
    .sign(await importJWK(await privateJwk(seed), 'EdDSA'));
  expect(() => readGrant(without)).toThrow(`'${name}'`);
});

test('resources are compared as parsed URLs', () => {
  expect(normalizeResource('HTTPS://A.example:443')).toBe('https://a.example/');
  const bad = ['/a', 'ftp://a', 'https:a', 'https://a#', 'https://u:p@a', 'https://a/ b', 7];
  expect(bad.filter(normalizeResource)).toEqual([]);
});
