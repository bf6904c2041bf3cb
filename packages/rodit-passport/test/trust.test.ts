import { createTrust, readPassport } from '@idclaw/rodit-passport';
import { expect, test, vi } from 'vitest';
import {
  CONTRACT_ID,
  createIssuer,
  createTestRegistry,
  ROOT_TOKEN_ID,
} from '../../../test-support/passports.js';

const SECOND_ROOT = `bc=near.org;sc=${CONTRACT_ID};id=second`;
const OUTAGE = { code: 'SERVICE_UNAVAILABLE' };

async function setUp(ownFields = {}, hasTxtRecord = undefined) {
  const registry = createTestRegistry();
  const second = createIssuer(SECOND_ROOT);
  registry.passports.set(SECOND_ROOT, readPassport(second.root));
  const holder = await registry.enrol(ownFields);
  const trust = createTrust({ registry, holder, hasTxtRecord });
  const kinshipOf = async (issuer, fields) =>
    trust.kinship(readPassport((await issuer.issue(fields)).token));
  return { registry, second, holder, trust, kinshipOf };
}

test("partners, peers and strangers go by the verifier's own roots", async () => {
  const { registry, second, kinshipOf } = await setUp();
  expect(await kinshipOf(registry.issuer)).toBe('partner');
  expect(await kinshipOf(registry.issuer, { serviceprovider_id: SECOND_ROOT })).toBe('peer');
  expect(await kinshipOf(second)).toBe('stranger');
  expect(await kinshipOf(createIssuer(ROOT_TOKEN_ID))).toBe('stranger');
  expect(await kinshipOf(registry.issuer, { serviceprovider_signature: '' })).toBe('stranger');
});

test('each own id counts, past one that has no root token', async () => {
  const { second, kinshipOf } = await setUp({
    serviceprovider_id: `${ROOT_TOKEN_ID};id=gone;id=second`,
  });
  expect(await kinshipOf(second)).toBe('partner');
});

test('only the fields that the holder chooses may change', async () => {
  const {
    trust,
    holder: { token },
  } = await setUp();
  const withField = (field) =>
    trust.kinship(readPassport({ ...token, metadata: { ...token.metadata, ...field } }));
  expect(
    await withField({ userselected_dn: 'NNSWF=New', webhook_url: 'https://example.com' }),
  ).toBe('partner');
  expect(await withField({ max_requests: '9' })).toBe('stranger');
  expect(await trust.kinship(readPassport({ ...token, token_id: 'z'.repeat(12) }))).toBe(
    'stranger',
  );
});

test.each([
  [
    'the root token changes hands',
    ({ registry }) => registry.transfer({ tokenId: ROOT_TOKEN_ID, token: registry.issuer.root }),
  ],
  ['the verifier loses its passport', ({ registry, holder }) => registry.transfer(holder)],
])('a verdict ends when %s', async (_name, change) => {
  const world = await setUp();
  const peer = readPassport((await world.registry.enrol()).token);
  expect(await world.trust.kinship(peer)).toBe('partner');
  change(world);
  expect(await world.trust.kinship(peer)).toBe('stranger');
});

test('an outage is no verdict', async () => {
  const { registry, kinshipOf } = await setUp();
  registry.down = true;
  await expect(kinshipOf(registry.issuer)).rejects.toMatchObject(OUTAGE);
});

test('without DNS nothing is revoked and the contract is trusted', async () => {
  const { trust, holder } = await setUp();
  expect(await trust.isRevoked(holder.tokenId)).toBe(false);
  expect(await trust.isContractTrusted()).toBe(true);
});

test.each([true, false])('DNS is asked under the own domain, and answers %j', async (answer) => {
  const hasTxtRecord = vi.fn(async () => answer);
  const { registry, trust } = await setUp(
    { subjectuniqueidentifier_url: 'https://www.example.test:8443/a' },
    hasTxtRecord,
  );
  registry.contractId = 'passports.near';
  expect(await trust.isRevoked('cdcqsfbrsncj')).toBe(answer);
  expect(await trust.isContractTrusted()).toBe(answer);
  expect(hasTxtRecord.mock.calls.flat()).toEqual([
    'cdcqsfbrsncj.revoked.example.test',
    'passports.smartcontract.example.test',
  ]);
});

test('DNS checks without an own domain fail closed', async () => {
  const { trust } = await setUp({ subjectuniqueidentifier_url: '' }, async () => false);
  await expect(trust.isRevoked('cdcqsfbrsncj')).rejects.toMatchObject(OUTAGE);
});
