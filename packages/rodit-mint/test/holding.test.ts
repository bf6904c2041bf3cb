import { enrol, rotateKey, transferPassport } from '@idclaw/rodit-mint';
import { afterAll, expect, test } from 'vitest';
import { crashAt, newKey, openShop } from './shop.js';

const shop = await openShop();
afterAll(() => shop.close());
const { chain } = shop;

/** A holder whose account does not exist yet, since another paid. */
async function newHolder() {
  const purchase = { ...shop.purchase(), payer: chain.sponsor };
  return { ...purchase.owner, tokenId: (await enrol(purchase)).passport.tokenId };
}

test('a crash at any moment of a rotation leaves a saved key that works, and a rerun ends it', async () => {
  let moment = 1;
  for (let crashed = true; crashed; moment++) {
    const current = await newHolder();
    const saved = [];
    const saveNewKey = async () => saved[saved.push(newKey().signer) - 1];
    const crash = crashAt(moment);
    const first = { chain: crash.chain(chain), current, saveNewKey: crash.fragile(saveNewKey) };
    crashed = await rotateKey(first).then(
      () => false,
      (error) => error.message === 'crash' || Promise.reject(error),
    );
    const [key] = await chain.registry.ownerKeys(current.accountId);
    expect([current.signer, ...saved].map(({ publicKey }) => publicKey)).toContainEqual(key);

    await rotateKey({ chain, current, saved: saved[0], saveNewKey });
    expect(saved).toHaveLength(1);
    expect(await chain.registry.ownerKeys(current.accountId)).toEqual([saved[0].publicKey]);
  }
  expect(moment).toBeGreaterThan(12);
});

test('the old key stays if the new one cannot sign', async () => {
  const current = await newHolder();
  const saveNewKey = async () => ({ ...newKey().signer, sign: newKey().signer.sign });
  await expect(rotateKey({ chain, current, saveNewKey })).rejects.toThrow('signature');
  expect(await chain.registry.ownerKeys(current.accountId)).toContainEqual(
    current.signer.publicKey,
  );
});

test("an issuer's key, a stranger and a key of another registry are not rotated", async () => {
  const saveNewKey = () => expect.unreachable();
  const elsewhere = { ...(await newHolder()), tokenId: 'cdcqsfbrsncj' };
  for (const current of [shop.issuer, newKey(), elsewhere]) {
    await expect(rotateKey({ chain, current, saveNewKey })).rejects.toMatchObject({
      code: 'TRANSACTION_REFUSED',
    });
  }
});

test('a transfer that cannot work takes no funds, and a repeated one sends nothing', async () => {
  const owner = await newHolder();
  const give = (receiverId, changes = {}) =>
    transferPassport({ chain, owner, tokenId: owner.tokenId, receiverId, ...changes });
  const { accountId } = newKey();
  await expect(give('nobody.near')).rejects.toThrow('would be lost');
  await expect(give(owner.accountId)).rejects.toThrow('same account');
  await expect(give(accountId, { owner: newKey() })).rejects.toThrow('another account');
  const unsponsored = { chain: { ...chain, sponsor: undefined } };
  await expect(give(accountId, unsponsored)).rejects.toThrow('has 0 NEAR, and needs 0.01 ');
  expect(await chain.walletOf(owner).balance()).toBeNull();

  expect([await give(accountId), await give(accountId)]).toEqual([
    { isNew: true },
    { isNew: false },
  ]);
});
