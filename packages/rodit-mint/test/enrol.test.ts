import { IdclawError } from '@idclaw/error-envelope';
import { decodeFace, randomTokenId } from '@idclaw/facial-tokenid';
import { enrol, issuerSigner } from '@idclaw/rodit-mint';
import { nearToYocto, termsOf } from '@idclaw/rodit-passport';
import { afterAll, expect, test } from 'vitest';
import { crashAt, newKey, openShop } from './shop.js';

const shop = await openShop();
afterAll(() => shop.close());
const FEE = nearToYocto('8.064');

const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

test('a crash at any moment, then a second run, gives one passport for one fee', async () => {
  let moment = 1;
  for (let crashed = true; crashed; moment++) {
    const purchase = shop.purchase();
    const before = await shop.takings();
    const crash = crashAt(moment);
    const [seller, journal] = [purchase.seller, purchase.journal].map(crash.wrap);
    const chain = crash.chain(shop.chain);
    const failure = await failureOf(enrol({ ...purchase, chain, seller, journal }));
    crashed = failure !== undefined;
    if (crashed) expect(failure.message).toBe('crash');

    const { passport } = await enrol(purchase);
    expect(await shop.chain.registry.passportsOf(purchase.owner.accountId)).toEqual([passport]);
    expect((await shop.takings()) - before).toBe(FEE);
    expect(await shop.chain.walletOf(purchase.owner).balance()).toBe(0n);
    expect(purchase.journal.text).toBeUndefined();
  }
  expect(moment).toBeGreaterThan(18);
});

test('a payment whose fate stays unknown holds the order to its id', async () => {
  const purchase = shop.purchase();
  const unknown = () => Promise.reject(new IdclawError('TRANSACTION_OUTCOME_UNKNOWN', 'Unknown.'));
  const walletWith = (methods) => ({
    ...shop.chain,
    walletOf: (key) => ({ ...shop.chain.walletOf(key), ...methods }),
  });
  const mint = (_, { onSigned }) => onSigned({ lost: true }).then(unknown);
  await expect(enrol({ ...purchase, chain: walletWith({ mint }) })).rejects.toThrow('Unknown.');
  const { tokenId } = JSON.parse(purchase.journal.text);

  const again = { ...purchase, chain: walletWith({ resume: unknown }) };
  const wish = { ...purchase.wish, tier: 'collectible' };
  await expect(enrol({ ...again, wish })).rejects.toThrow(`may yet pay for ${tokenId}`);
  expect((await enrol(again)).passport.tokenId).toBe(tokenId);
});

/** A seller that changes what it was asked, and has the result signed properly. */
const resigned =
  ({ terms = {}, fee = {}, signer = shop.issuer.signer }) =>
  async (reply) => {
    const changed = { ...termsOf(reply.token_id, reply), ...terms };
    const fee_data = { ...reply.fee_data, ...fee };
    return { ...changed, ...(await issuerSigner(signer)(changed, fee_data)), fee_data };
  };

test.each([
  ['a higher fee', resigned({ fee: { mintingfee: '8.0640001' } })],
  ['another fee account', resigned({ fee: { mintingfeeaccount: newKey().accountId } })],
  ['another id', resigned({ terms: { token_id: randomTokenId() } })],
  ['lower limits', resigned({ terms: { max_requests: '1' } })],
  ['another end', resigned({ terms: { not_after: '2099-01-01' } })],
  ['other routes', resigned({ terms: { permissioned_routes: '{}' } })],
  ['a start far ahead', resigned({ terms: { not_before: '2099-01-01' } })],
  ['a key that is no issuer', resigned({ signer: newKey().signer })],
  ['no signature', (reply) => ({ ...reply, serviceprovider_signature: 5 })],
  ['nothing', () => ({})],
])('nothing moves for a reply with %s', async (_, change) => {
  const purchase = shop.purchase();
  const signClient = (body) => purchase.seller.signClient(body).then(change);
  const failure = await failureOf(
    enrol({ ...purchase, seller: { ...purchase.seller, signClient } }),
  );
  expect(failure.code).toBe('SERVER_REPLY_INVALID');
  expect(await shop.chain.walletOf(purchase.owner).balance()).toBeNull();
});

test.each([{ contractId: 'other.near' }, { baseFee: '-1' }, { feeAccount: 'No account' }])(
  'an offer with %o is refused',
  async (change) => {
    const purchase = shop.purchase();
    const { minting } = await purchase.seller.enrollmentInfo();
    const seller = { enrollmentInfo: async () => ({ minting: { ...minting, ...change } }) };
    expect((await failureOf(enrol({ ...purchase, seller }))).code).toBe('SERVER_REPLY_INVALID');
  },
);

test('a declined quote ties no id, and an agreed one is what is paid', async () => {
  const tokenId = randomTokenId();
  const confirm = () => Promise.reject(new Error('no'));
  await expect(enrol({ ...shop.purchase({ tokenId }), confirm })).rejects.toThrow('no');

  const quotes = [];
  const limits = { maxRequests: 100, windowSeconds: 3600 };
  const before = await shop.takings();
  await enrol({ ...shop.purchase({ tokenId, limits }), confirm: (quote) => quotes.push(quote) });
  expect(quotes).toMatchObject([{ fee: '0.28', tokenId, ...limits }]);
  expect((await shop.takings()) - before).toBe(nearToYocto('0.28'));
});

test("a seller's clock may be a minute behind", async () => {
  const seller = shop.sellerWith({ clock: () => Date.now() - 60_000 });
  expect((await enrol({ ...shop.purchase(), seller })).isNew).toBe(true);
});

test('a drawn id that was signed for another is drawn again, with its traits', async () => {
  const purchase = shop.purchase({ traits: { hair_color: 'red-hair' } });
  const ids = [];
  async function signClient(body) {
    const rival = { ...body, tier: 'collectible', mintingfee: '1000' };
    if (ids.push(body.token_id) === 1) await purchase.seller.signClient(rival);
    return purchase.seller.signClient(body);
  }
  const { passport } = await enrol({ ...purchase, seller: { ...purchase.seller, signClient } });
  expect(passport.tokenId).toBe(ids[1]);
  expect(decodeFace(passport.tokenId).categories.hair_color.value).toBe('red-hair');
});

test.each([
  ['{"version":2}', 'newer format'],
  ['{"version":1', 'damaged'],
])('the journal %s is refused untouched', async (text, reason) => {
  const purchase = shop.purchase();
  purchase.journal.text = text;
  await expect(enrol(purchase)).rejects.toThrow(reason);
  expect(purchase.journal.text).toBe(text);
});
