import {
  formatDn,
  ownIdentity,
  passportHeldBy,
  publicProfile,
  readPassport,
  requirePassport,
} from '@idclaw/rodit-passport';
import { expect, test } from 'vitest';
import { createTestRegistry } from '../../../test-support/passports.js';

const registry = createTestRegistry();
const PRIVATE = {
  taxResidence: 'ZZ',
  taxPayerCode: 'ZZ-1',
  address: 'ZZ Street',
  inceptPlace: 'ZZ+6X',
  inceptDateTime: 'ZZ 1',
};
const dn = `${formatDn({ nameNotSharedWithFamily: 'Scout', creature: 'Crab', ...PRIVATE })},ContactURI=a:b:c,contacturi=d:e:f,other=ZZ`;
const holder = await registry.enrol({
  tokenId: 'cdcqsfbrsncj',
  owner: 'scout.near',
  userselected_dn: dn,
  not_after: '2030-01-01',
});
const passport = readPassport(holder.token);

test('the public profile has these fields, and nothing of tax or address', () => {
  const profile = publicProfile(passport);
  expect(profile).toEqual({
    tokenId: 'cdcqsfbrsncj',
    did: 'did:rodit:cdcqsfbrsncj',
    ownerAccountId: 'scout.near',
    displayName: 'Scout',
    creature: 'Crab',
    contactUris: ['a:b:c', 'd:e:f'],
    avatarUrl: null,
    emojiUrl: null,
    webhookUrl: null,
    face: expect.objectContaining({ checksumValid: true }),
    notAfter: '2030-01-01',
  });
  expect(JSON.stringify(profile)).not.toContain('ZZ');
});

test('the holder sees all of it', () => {
  expect(ownIdentity(passport)).toMatchObject({
    dn: PRIVATE,
    metadata: {
      ...holder.token.metadata,
      userselected_dn_info: { raw: dn, displayName: 'Scout', attributes: { taxRes: 'ZZ' } },
    },
  });
});

test('no DN and no bound are null', async () => {
  const { token } = await registry.issuer.issue({ userselected_dn: '' });
  expect(ownIdentity(readPassport(token))).toMatchObject({
    dn: null,
    notAfter: null,
    metadata: { userselected_dn_info: null },
  });
});

test('a typed id is found, malformed, unknown or out of reach', async () => {
  expect(await requirePassport(registry, 'CDCQSFBRSNCJ')).toEqual(passport);
  await expect(requirePassport(registry, 'scout')).rejects.toMatchObject({
    code: 'INVALID_PARAMETER',
  });
  await expect(requirePassport(registry, 'z'.repeat(12))).rejects.toMatchObject({
    code: 'IDENTITY_NOT_FOUND',
  });
  const down = Object.assign(createTestRegistry(), { down: true });
  await expect(requirePassport(down, 'z'.repeat(12))).rejects.toMatchObject({
    code: 'SERVICE_UNAVAILABLE',
  });
});

test('credentials stand for the passport that they name and own, or else the first', async () => {
  const accountId = registry.issuer.root.owner_id;
  const first = await registry.enrol({ owner: accountId });
  const second = await registry.enrol({ owner: accountId });
  expect((await passportHeldBy(registry, { accountId })).tokenId).toBe(first.tokenId);
  expect((await passportHeldBy(registry, second)).tokenId).toBe(second.tokenId);
  registry.transfer(second);
  expect(await passportHeldBy(registry, second)).toBeNull();
  expect(await passportHeldBy(registry, { accountId: 'nobody.near' })).toBeNull();
});
