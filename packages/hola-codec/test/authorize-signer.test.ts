import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';
import { SUBAGENT_LINE } from './lines.js';
import { createWorld, OUTAGE } from './world.js';

const RECORDS = readVectors('signatures').delegation;
const [RECORD] = RECORDS;

test.each(RECORDS)('the vector with the key $publicKey is authorised and kept', async (record) => {
  const { authorize, verify } = await createWorld();
  expect(await authorize(record)).toEqual({
    authorized: true,
    tokenId: 'cdcqsfbrsncj',
    base64HashOrDelegateSignerId: 'did:example:Sub-1',
    checks: { tokenExists: true, tokenActive: true, publicKeyAuthorized: true },
    failureReasons: [],
    delegation: { status: 'valid' },
  });
  expect(await verify(SUBAGENT_LINE)).toMatchObject({
    verified: true,
    isSubagentFormat: true,
    delegateId: 'DID:EXAMPLE:SUB-1',
    issuerTokenId: 'CDCQSFBRSNCJ',
    peerTokenId: 'cdcqsfbrsncj',
  });
});

test.each([
  ['tokenId', 'TOKEN_ID', ['CDCQSFBRSNCJ', 'short', 1]],
  ['base64HashOrDelegateSignerId', 'HASH_OR_DELEGATE_ID', ['w'.repeat(129), 'a\nb', 1]],
  ['unixTimestamp', 'TIMESTAMP', ['1767323045', 1.5, -1]],
  ['publicKey', 'PUBLIC_KEY', ['AAAA', `1:${RECORD.publicKey}`, 1]],
  ['signature', 'SIGNATURE', [1, {}]],
])('a missing or malformed %s is named', async (field, name, malformed) => {
  const { authorize } = await createWorld();
  for (const [values, kind] of [
    [[undefined, null, ''], 'MISSING'],
    [malformed, 'INVALID'],
  ]) {
    for (const value of values) {
      await expect(authorize({ ...RECORD, [field]: value })).rejects.toMatchObject({
        code: `ISAUTHORIZEDSIGNER_${name}_${kind}`,
        status: 400,
      });
    }
  }
});

test('an unknown token is not found, and an outage is not that', async () => {
  const { authorize, registry } = await createWorld();
  await expect(authorize({ ...RECORD, tokenId: 'z'.repeat(12) })).rejects.toMatchObject({
    code: 'TOKEN_NOT_FOUND',
    status: 404,
  });
  registry.down = true;
  await expect(authorize(RECORD)).rejects.toMatchObject(OUTAGE);
});

const FAILED = 'signature_verification_failed';
const after = (change) => async (w) => {
  await change(w);
  return RECORD;
};
const withoutOwner = ({ registry: { passports }, scout: { tokenId } }) =>
  passports.set(tokenId, { ...passports.get(tokenId), ownerId: '' });

test.each([
  [
    'a short signature',
    'signature_missing_or_invalid',
    'invalid',
    () => ({ ...RECORD, signature: 'AAAA' }),
  ],
  [
    'an id in another case',
    FAILED,
    'invalid',
    () => ({ ...RECORD, base64HashOrDelegateSignerId: 'DID:EXAMPLE:SUB-1' }),
  ],
  [
    'a key in another spelling',
    FAILED,
    'invalid',
    () => ({ ...RECORD, publicKey: RECORDS[1].publicKey }),
  ],
  [
    'a date 31 s ahead',
    FAILED,
    'invalid',
    async (w) => (await w.delegate({ now: w.now + 31_000 })).delegation,
  ],
  ['a former owner', FAILED, 'invalid', after((w) => w.registry.transfer(w.scout))],
  ['an inactive passport', FAILED, 'invalid', after((w) => w.revokeInDns(w.scout))],
  ['a revoked id', FAILED, 'revoked', after((w) => w.bookOf().revoke('did:example:sub-1'))],
  [
    'an owner without keys',
    'owner_public_key_unavailable',
    'invalid',
    after((w) => w.registry.keys.clear()),
  ],
  ['no owner', 'token_owner_missing', 'invalid', after(withoutOwner)],
])('%s is %s, and nothing is kept', async (_name, reason, status, recordIn) => {
  const world = await createWorld();
  expect(await world.authorize(await recordIn(world))).toMatchObject({
    authorized: false,
    failureReasons: [reason],
    delegation: { status },
  });
  const { delegations } = await world.bookOf().list({ limit: 5 });
  expect(delegations.flatMap(({ records }) => records)).toEqual([]);
});
