import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { holdInvitations, listInvitations } from '@idclaw/local-registry';
import { encodeBase64Url, formatPublicKey } from '@idclaw/near-keys';
import { parseInvitation, reopenInvitation, withdrawInvitation } from '@idclaw/rodit-mint';
import { invitationHash, redemptionText } from '@idclaw/rodit-passport';
import { afterEach, expect, test, vi } from 'vitest';
import { openOffice } from './office.js';
import { crashAt, newKey } from './shop.js';

afterEach(() => vi.useRealTimers());

const refusedAs = (reason) => ({ code: 'INVITATION_INVALID', details: { reason } });
const later = (ms) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });

test("gives the operator's passport to the newcomer's key, and no funds", async () => {
  const office = await openOffice();
  const made = await office.invite({ expires: 'never', limits: 'none' });
  const owner = newKey();
  const { passport, isNew } = await office.accept(made, owner);
  const { tokenId } = made.passport;
  expect(isNew).toBe(true);
  expect(passport).toEqual(await office.registry.passport(tokenId));
  expect(passport).toMatchObject({ ownerId: owner.accountId, notAfter: null });
  expect(await office.kinshipOf(tokenId)).toBe('partner');
  expect(await office.walletOf(owner).balance()).toBe(0n);
  expect(office.acts).toEqual([
    { kind: 'invite', by: office.keys.operator.accountId, tokenId, isAdmin: false },
    { kind: 'redeem', by: owner.accountId, tokenId, isAdmin: false },
  ]);
});

test('of several newcomers that race, one wins', async () => {
  const office = await openOffice();
  const made = await office.invite();
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => office.accept(made)));
  const refusals = results.flatMap(({ reason }) => reason ?? []);
  expect(refusals).toMatchObject(Array(7).fill(refusedAs('used')));
});

test.each([1, 2, 3, 4])('after a crash at moment %i the same owner finishes', async (moment) => {
  const office = await openOffice();
  const [made, owner] = [await office.invite(), newKey()];
  const fragile = crashAt(moment).wrap(office.client);
  await expect(office.accept(made, owner, fragile)).rejects.toThrow('crash');
  await office.accept(made, owner);
  expect(await office.registry.passportsOf(owner.accountId)).toHaveLength(1);
});

test('lasts a day, though the one who used it can still finish', async () => {
  const office = await openOffice();
  const [used, unused, owner] = [await office.invite(), await office.invite(), newKey()];
  later(86_300_000);
  await office.accept(used, owner);
  later(200_000);
  await expect(office.accept(unused)).rejects.toMatchObject(refusedAs('expired'));
  expect(await office.accept(used, owner)).toMatchObject({ isNew: false });
  expect(listInvitations(office.dataDir)).toEqual([]);
});

/** Goes straight to the second request, as the CLI would not. */
async function redeemAtOnce(office, { invitation }, { signed = newKey(), sent = signed } = {}) {
  const { signer } = parseInvitation(invitation);
  return office.desk.redeem({
    invitationKey: encodeBase64Url(signer.publicKey),
    ownerAccountId: sent.accountId,
    signature: encodeBase64Url(await signer.sign(redemptionText(signed.accountId))),
  });
}

test('the ledger itself refuses what has expired, was withdrawn or names another owner', async () => {
  const office = await openOffice();
  const [brief, withdrawn] = [await office.invite({ expires: 60_000 }), await office.invite()];
  await expect(redeemAtOnce(office, brief, { sent: newKey() })).rejects.toMatchObject(
    refusedAs('unknown'),
  );
  await withdrawInvitation({ ...office.keys, tokenId: withdrawn.passport.tokenId });
  await expect(redeemAtOnce(office, withdrawn)).rejects.toMatchObject(refusedAs('withdrawn'));
  later(61_000);
  await expect(redeemAtOnce(office, brief)).rejects.toMatchObject(refusedAs('expired'));
  expect(office.acts.filter(({ kind }) => kind === 'redeem')).toEqual([]);
});

test('does not bring back a revoked passport', async () => {
  const office = await openOffice();
  const [made, owner] = [await office.invite(), newKey()];
  await office.accept(made, owner);
  await office.walletOf(office.keys.operator).burnPassport(made.passport.tokenId);
  await expect(office.accept(made, owner)).rejects.toMatchObject(refusedAs('used'));
});

test('its id is never minted another way, so its terms cannot be bought', async () => {
  const office = await openOffice();
  const { tokenId } = (await office.invite({ isAdmin: true })).passport;
  await withdrawInvitation({ ...office.keys, tokenId });
  await expect(office.issue({ tokenId })).rejects.toThrow(/given to an invitation/);
  await expect(reopenInvitation({ ...office.keys, tokenId })).rejects.toThrow(/withdrawn/);
});

test('takes neither the id of a passport nor the secret of another invitation', async () => {
  const office = await openOffice();
  const [held, burnt] = [await office.issue(), await office.issue()];
  const operator = office.walletOf(office.keys.operator);
  await operator.burnPassport(burnt.tokenId);
  await expect(office.invite({ tokenId: held.tokenId })).rejects.toThrow(/is taken/);
  await expect(office.invite({ tokenId: burnt.tokenId })).rejects.toThrow(/was burnt/);

  const first = parseInvitation((await office.invite()).invitation);
  const hash = invitationHash(first.signer.publicKey);
  const walletOf = () => ({
    callContract: (method, args) => operator.callContract(method, { ...args, hash }),
  });
  const chain = { ...office.keys.chain, walletOf };
  await expect(office.invite({}, { chain })).rejects.toThrow(/has this secret/);
});

test('a used one can be neither reopened nor withdrawn', async () => {
  const office = await openOffice();
  const made = await office.invite();
  await office.accept(made);
  for (const act of [reopenInvitation, withdrawInvitation]) {
    await expect(act({ ...office.keys, tokenId: made.passport.tokenId })).rejects.toThrow(/used/);
  }
  await expect(office.accept(made)).rejects.toMatchObject(refusedAs('used'));
});

test('the data folder holds neither its secret nor its public key', async () => {
  const office = await openOffice();
  const made = await office.invite();
  await office.accept(made);
  const { publicKey } = parseInvitation(made.invitation).signer;
  const seed = Buffer.from(made.invitation.slice(14), 'base64url').subarray(-36, -4);
  const files = readdirSync(office.dataDir).filter((name) => name.startsWith('registry'));
  const stored = Buffer.concat(files.map((name) => readFileSync(join(office.dataDir, name))));
  const forms = [seed, Buffer.from(publicKey)].flatMap((bytes) => [
    bytes,
    ...['hex', 'base64url'].map((encoding) => bytes.toString(encoding)),
  ]);
  expect([...forms, formatPublicKey(publicKey)].filter((form) => stored.includes(form))).toEqual(
    [],
  );
  expect(stored.includes(made.passport.tokenId)).toBe(true);
});

test('one on hold is listed, and works once it is reopened', async () => {
  const office = await openOffice();
  const made = await office.invite({ isAdmin: true });
  const { tokenId } = made.passport;
  expect(holdInvitations(office.dataDir)).toEqual([tokenId]);
  expect(listInvitations(office.dataDir)).toMatchObject([{ state: 'held', isAdmin: true }]);
  await expect(redeemAtOnce(office, made)).rejects.toMatchObject(refusedAs('held'));
  await reopenInvitation({ ...office.keys, tokenId });
  expect(await office.accept(made)).toMatchObject({ isNew: true });
});

test('is found in any surroundings, and every slip in it is noticed', async () => {
  const { invitation } = await (await openOffice()).invite();
  expect(invitation).toMatch(/^[\w-]+$/);
  for (const text of [`\uFEFF${invitation}\r\n`, `{"invitation":"${invitation}"}`]) {
    expect(parseInvitation(text).url).toBe('http://localhost:3000');
  }
  for (let index = 14; index < invitation.length - 1; index++) {
    const [start, other] = [invitation.slice(0, index), invitation[index] === 'A' ? 'B' : 'A'];
    for (const slip of [start, start + other + invitation.slice(index + 1)]) {
      expect(() => parseInvitation(slip)).toThrow(/not an invitation|cut short/);
    }
  }
});
