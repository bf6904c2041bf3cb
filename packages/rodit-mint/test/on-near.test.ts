import { createNearAccount, createNearRegistry } from '@idclaw/near-registry';
import { enrol, rotateKey, transferPassport } from '@idclaw/rodit-mint';
import { formatRoutes, nearToYocto, SESSION_ROUTES } from '@idclaw/rodit-passport';
import { expect, onTestFinished, test } from 'vitest';
import { startNearShop } from '../../../test-support/near-shop.js';
import { memoryJournal, newKey } from './shop.js';

const DAY_MS = 86_400_000;
const CHEAP = { limits: { maxRequests: 1, windowSeconds: 3600 }, expires: 7 * DAY_MS };
const dateIn = (days) => new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10);

async function openNear(serverFields, settings) {
  const shop = await startNearShop(serverFields, settings);
  onTestFinished(shop.close);
  const { near } = shop;
  const node = { contractId: near.contractId, rpcUrls: [near.url] };
  const warnings = [];
  const chain = {
    registry: createNearRegistry({ ...node, cacheTtlMs: 0 }),
    walletOf: (key) => createNearAccount({ ...node, ...key }),
    onWarning: (text) => warnings.push(text),
  };
  const payer = newKey();
  near.fund(payer.accountId, nearToYocto('2000'));
  async function buy({ dn, ...wish } = {}, changes = {}) {
    const purchase = { chain, seller: shop.client(), owner: newKey(), payer, ...changes };
    wish.dn = { nameNotSharedWithFamily: 'Ada', ...dn };
    const { passport } = await enrol({ ...purchase, wish, journal: memoryJournal() });
    return { ...purchase.owner, ...passport };
  }
  const give = (owner, confirm?) =>
    transferPassport({
      chain,
      owner,
      tokenId: owner.tokenId,
      receiverId: payer.accountId,
      confirm,
    });
  const sign = (values, mintingfee) => {
    const tobesignedValues = { permissioned_routes: formatRoutes(SESSION_ROUTES), ...values };
    const body = {
      mintingfee,
      tobesignedValues: { max_requests: 1, maxrq_window: 3600, ...tobesignedValues },
    };
    return shop.call('POST', '/api/signclient', { body });
  };
  const offer = async () => (await shop.client().enrollmentInfo()).minting;
  return { near, contract: near.contract, chain, warnings, shop, buy, give, sign, offer };
}

test('an owner who holds only the gift rotates its key and transfers its passport', async () => {
  const { near, chain, warnings, buy, give } = await openNear();
  const current = await buy();
  expect(current.metadata.not_after).toBe(dateIn(365));
  expect(near.balanceOf(current.accountId)).toBe(nearToYocto('0.05'));
  const signer = await rotateKey({ chain, current, saveNewKey: async () => newKey().signer });
  expect(warnings).toEqual([expect.stringContaining("IdentyClaw's own servers")]);
  expect(await give({ ...current, signer })).toEqual({ isNew: true });
});

test.each([
  { tier: 'collectible' },
  { expires: `${dateIn(9)}T12:30:00Z` },
  { ...CHEAP, expires: '2100-12-31' },
  { dn: { address: '8FVC9G8F+6X', inceptPlace: '9G8F+6X', inceptDateTime: '20260102030405Z' } },
  { dn: { inceptDateTime: '-13000-01-01', creature: 'a, b\\c=d', contactUri: 'x+y:a.org:ada' } },
  { dn: { nameSharedWithFamily: '🦀'.repeat(50) }, webhookUrl: 'https://localhost:8443/in?a=b' },
  { ...CHEAP, dn: { avatarUrl: `https://example.com/${'a'.repeat(980)}` } },
])('the contract mints wish %#', async (wish) => {
  const { buy } = await openNear();
  expect((await buy(wish)).dn).toMatchObject({ nameNotSharedWithFamily: 'Ada', ...wish.dn });
});

test('a tax code is written under the name that the contract knows', async () => {
  const { buy } = await openNear();
  expect((await buy({ dn: { taxPayerCode: 'PT-1 2' } })).dn.raw).toBe('NNSWF=Ada,taxCode=PT-1 2');
});

test('what the contract would refuse is refused unpaid, with what it wants', async () => {
  const { near, buy } = await openNear();
  for (const [wish, wanted] of [
    [{ dn: { address: '1 Main Street, Lisbon' } }, 'Plus Code'],
    [{ dn: { inceptPlace: 'Lisbon' } }, 'Plus Code'],
    [{ dn: { inceptDateTime: '2026-01-02T03:04:05Z' } }, 'YYYYMMDDHHMMSSZ'],
    [{ dn: { inceptDateTime: '20261302030405Z' } }, 'YYYYMMDDHHMMSSZ'],
    [{ dn: { avatarUrl: 'https://pictures/a.png' } }, 'dotted name'],
    [{ dn: { emojiUrl: 'https://a:b@example.com/a.png' } }, 'dotted name'],
    [{ webhookUrl: 'https://192.0.2.1/hook' }, 'IP address'],
    [{ dn: { taxPayerCode: '12/34' } }, 'hyphens'],
    [{ dn: { taxPayerCode: '1'.repeat(31) } }, '30'],
    [{ dn: { contactUri: '1x:a:b' } }, 'starts with a letter'],
    [{ dn: { creature: 'a\tb' } }, 'control character'],
    [{ dn: { nameSharedWithFamily: `${'a'.repeat(49)} ` } }, '50'],
    [{ dn: { nameNotSharedWithFamily: '\u00a0' } }, 'NNSWF'],
    [{ expires: '2101-01-01' }, '2100'],
    [{ expires: `${dateIn(0)}T23:59:59.999Z` }, 'tomorrow'],
  ]) {
    await expect(buy(wish, { seller: {} })).rejects.toThrow(wanted);
  }
  expect(near.transactions).toBe(0);
});

test.each([
  { openapijson_url: 'http://api.example.com' },
  { jwt_duration: '03600' },
  { jwt_duration: String(2n ** 64n) },
  { allowed_cidr: '::/0' },
  { allowed_iso3166list: '[]' },
  { subjectuniqueidentifier_url: 'é'.repeat(51) },
])("a seller's own %o is found before the payment", async (fields) => {
  const { near, buy } = await openNear(fields);
  await expect(buy()).rejects.toThrow(`${Object.keys(fields)[0]} must`);
  expect(near.transactions).toBe(0);
});

test.each([
  ['2026-01-02T03:04:05Z', '2026-01-02'],
  ['2025-06-01', '1970-01-01'],
  ['', '1970-01-01'],
])("a seller's own start of %j is passed on as %s", async (not_before, signed) => {
  const { buy } = await openNear({ not_before });
  expect((await buy()).metadata.not_before).toBe(signed);
});

test("the seller prices a time as asked, and signs that day's date", async () => {
  const { sign } = await openNear();
  const not_after = new Date(Date.now() + 365 * DAY_MS - 60_000).toISOString();
  const { json } = await sign({ not_after, max_requests: 100 }, '0.28');
  expect(json.not_after).toBe(not_after.slice(0, 10));
  for (const end of ['2101-01-01', `${dateIn(0)}T23:59:59.999Z`]) {
    expect((await sign({ not_after: end }, '1')).code).toBe('SIGNCLIENT_FEE_PARAMS_INVALID');
  }
});

test("the lowest fee is published, and follows the contract's figures", async () => {
  const { contract, buy, offer } = await openNear({}, { MINTING_COLLECTIBLE_FEE: '0.01' });
  for (const [gift, most] of [
    ['0.05', 0.11],
    ['0.5', 0.56],
  ]) {
    contract.config.fees.initialize_fee = String(nearToYocto(gift));
    const { minimumFee, tiers } = await offer();
    expect(Number(minimumFee)).toBeLessThan(most);
    expect(tiers.collectible.fee).toBe(minimumFee);
    const confirm = ({ fee }) => expect(fee).toBe(minimumFee);
    await buy(CHEAP, { confirm });
    await buy({ tier: 'collectible' }, { confirm });
  }
});

test('long routes raise the fee by their storage', async () => {
  const { sign, offer } = await openNear();
  const permissioned_routes = formatRoutes(SESSION_ROUTES).padEnd(15_000);
  const { json } = await sign(
    { not_after: dateIn(2), permissioned_routes },
    (await offer()).minimumFee,
  );
  expect(Number(json.error.details.serverFee)).toBeGreaterThan(0.21);
});

test('a deposit under the floor is never sent', async () => {
  const { near, shop, buy, offer } = await openNear();
  const minting = { ...(await offer()), minimumFee: '0.018' };
  const seller = { enrollmentInfo: async () => ({ minting }) };
  await expect(buy(CHEAP, { seller })).rejects.toThrow('takes at least');
  const webhookUrl = `https://example.com/${'a'.repeat(2500)}`;
  await expect(buy({ ...CHEAP, webhookUrl }, { seller: shop.client() })).rejects.toThrow(
    'takes at least',
  );
  expect(near.transactions).toBe(0);
});

test('a contract without the optional views is used with the usual figures', async () => {
  const { contract, buy, give } = await openNear();
  for (const view of ['get_config', 'view_authorized_signers', 'get_remaining_mints']) {
    delete contract.views[view];
  }
  expect(await give(await buy(CHEAP))).toEqual({ isNew: true });
});

test('a view that fails is an outage, not a missing view', async () => {
  const { contract, buy } = await openNear();
  contract.views.view_authorized_signers = () => expect.unreachable();
  await expect(buy()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
});

test('attached gas counts in each check of funds', async () => {
  const { near, chain, shop, buy, give } = await openNear();
  const payer = newKey();
  near.fund(payer.accountId, nearToYocto('8.1'));
  await expect(buy({}, { payer })).rejects.toThrow('needs 8.164');
  const current = await shop.enrol();
  const rotation = { chain, current, saveNewKey: () => expect.unreachable() };
  await expect(rotateKey(rotation)).rejects.toThrow('needs 0.002');
  near.fund(current.accountId, nearToYocto('0.039'));
  await expect(give(current)).rejects.toThrow('needs 0.04');
  expect(near.transactions).toBe(0);
});

test("a transfer pays the contract's own deposit, and says so first", async () => {
  const { contract, buy, give } = await openNear();
  contract.config.transfer_deposit_yocto = String(nearToYocto('0.02'));
  const quotes = [];
  await give(await buy(), (quote) => quotes.push(quote));
  expect(quotes).toEqual([{ fee: '0.02' }]);
});

test.each([
  ['is paused', ({ config }) => Object.assign(config, { status: 'Paused' })],
  ['being upgraded', ({ config }) => Object.assign(config, { status: 'Upgrading' })],
  ['permanently', ({ config }) => Object.assign(config, { minting_permanently_disabled: true })],
  ['not an authorised signer', ({ signers }) => signers.pop()],
  ['two hours', ({ mintCounts }, owner) => mintCounts.set(owner.accountId, 200)],
])('nothing is sent if the answer is "%s"', async (message, change) => {
  const { near, contract, buy } = await openNear();
  const owner = newKey();
  change(contract, owner);
  await expect(buy({}, { owner })).rejects.toThrow(message);
  expect(near.transactions).toBe(0);
});

test('a paused contract is sent no transfer', async () => {
  const { near, contract, buy, give } = await openNear();
  const owner = await buy();
  contract.config.status = 'Paused';
  await expect(give(owner)).rejects.toThrow('is paused');
  expect(near.transactions).toBe(1);
});

test('a mint stands when the payout of its fee fails', async () => {
  const { buy, warnings } = await openNear({}, { MINTING_FEEACCOUNT: 'gone.test' });
  expect((await buy()).dn.displayName).toBe('Ada');
  expect(warnings).toEqual([expect.stringContaining('payment that follows')]);
});
