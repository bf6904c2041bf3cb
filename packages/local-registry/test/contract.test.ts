import { randomTokenId } from '@idclaw/facial-tokenid';
import { formatDn, formatRoutes, parseDn } from '@idclaw/rodit-passport';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NEAR, newKey, startNetwork } from './network.js';

const FEE = (28n * NEAR) / 100n;

test('an agent is funded, mints, hands the passport on, and the operator burns it', async () => {
  const { fund, offer, mint, token, give, burn, balance, operator, view } = await startNetwork();
  const ada = await fund(NEAR);
  const operatorHad = await balance(operator.accountId);
  const args = await offer(ada.accountId);
  const { token_id, metadata } = args;

  await mint(ada, args);
  expect(await token(token_id)).toEqual({ token_id, owner_id: ada.accountId, metadata });
  expect(await ada.getBalance()).toBe(NEAR - FEE);
  expect(await balance(operator.accountId)).toBe(operatorHad + FEE);

  const heir = newKey().account_id;
  await give(ada, token_id, heir);
  expect(await view('rodit_tokens_for_owner', { account_id: heir })).toMatchObject([{ token_id }]);
  expect(await view('rodit_tokens_for_owner', { account_id: ada.accountId })).toEqual([]);

  await burn(token_id);
  expect(await token(token_id)).toBeNull();
});

test('digits of a fee past the 24th place are dropped, and a fee may be zero', async () => {
  const { fund, offer, mint } = await startNetwork();
  const ada = await fund(1n);
  await mint(ada, await offer(ada.accountId, { fee: `0.${'0'.repeat(23)}19` }), 1n);
  await mint(ada, await offer(ada.accountId, { fee: '0' }));
  expect(await ada.getBalance()).toBe(0n);
});

test('names come back exactly', async () => {
  const { operator, offer, mint, token } = await startNetwork();
  for (const name of ['Doe, Jo', 'a=b=c', 'back\\slash\\2c', 'Zoë Ñandú', '🦊👩‍🔬', ' "x"\0\n']) {
    const userselected_dn = formatDn({ nameNotSharedWithFamily: name });
    const args = await offer(operator.accountId, { userselected_dn });
    await mint(operator, args);
    const { metadata } = await token(args.token_id);
    expect(parseDn(metadata.userselected_dn).nameNotSharedWithFamily).toBe(name);
  }
});

test('the longest metadata fits, and a raw NUL in it is kept', async () => {
  const { operator, offer, mint, token } = await startNetwork();
  const fields = { permissioned_routes: '"'.repeat(16_384), userselected_dn: 'NNSWF=a\0b' };
  const args = await offer(operator.accountId, fields);
  await mint(operator, args);
  expect((await token(args.token_id)).metadata).toEqual(args.metadata);
});

describe('a refused call changes no balance and no token', () => {
  const withMetadata = (args, fields) => ({ ...args, metadata: { ...args.metadata, ...fields } });
  const cheaper = (args) => ({
    ...args,
    mintingfee_value: '0.01',
    fee_data_json: args.fee_data_json.replace('0.28', '0.01'),
  });
  const minting = (change, deposit) => (n) => n.mint(n.ada, change(n.args, n), deposit);
  const offering = (fields) => async (n) =>
    n.mint(n.ada, await n.offer(n.ada.accountId, fields(n)), FEE);
  const same = (args) => args;

  test.each([
    ['a yocto too little', minting(same, FEE - 1n), /exactly/],
    ['a yocto too much', minting(same, FEE + 1n), /exactly/],
    ['another fee than the data', minting((a) => ({ ...a, mintingfee_value: '0.01' })), /differs/],
    [
      'another fee account',
      minting((a, n) => ({ ...a, mintingfee_account: n.ada.accountId })),
      /differs/,
    ],
    ['fee data that is not JSON', minting((a) => ({ ...a, fee_data_json: '{' })), /differs/],
    ['a fee that nobody signed', minting(cheaper), /did not sign this fee/],
    ['a fee that is no amount', offering(() => ({ fee: '-1' })), /not an amount/],
    [
      'unsigned metadata',
      minting((a) => withMetadata(a, { serviceprovider_signature: '' })),
      /did not sign this metadata/,
    ],
    [
      'routes added after signing',
      minting((a) => withMetadata(a, { permissioned_routes: formatRoutes(['/api/metrics']) })),
      /did not sign this metadata/,
    ],
    ['a missing field', minting((a) => withMetadata(a, { not_after: undefined })), /not_after/],
    ['half a character', offering(() => ({ userselected_dn: 'NNSWF=\ud800' })), /half/],
    ['a long name', offering(() => ({ userselected_dn: `NNSWF=${'a'.repeat(51)}` })), /50/],
    ['an http webhook', offering(() => ({ webhook_url: 'http://127.0.0.1' })), /https/],
    ['an invalid id', offering(() => ({ tokenId: 'zzzzzzzzzzzz' })), /facial id/],
    ['a taken id', offering((n) => ({ tokenId: n.saved('scout').token_id })), /taken/],
    ['a burnt id', offering((n) => ({ tokenId: n.saved('admin').token_id })), /burnt/],
    ['an owner nobody holds', minting((a) => ({ ...a, owneraccount_id: 'a.near' })), /Nobody/],
    ["giving another's", (n) => n.give(n.ada, n.saved('scout').token_id, n.ada.accountId), /owner/],
    ['giving to oneself', (n) => n.give(n.ada, n.own, n.ada.accountId), /already/],
    ['giving to a typo', (n) => n.give(n.ada, n.own, newKey().account_id.slice(1)), /Nobody/],
    ['giving unpaid', (n) => n.give(n.ada, n.own, newKey().account_id, 1n), /exactly/],
    [
      'a burn by the owner',
      (n) => n.call(n.ada, 'rodit_burn', { token_id: n.own }, 1n),
      /operator/,
    ],
    ['an unpaid burn', (n) => n.call(n.operator, 'rodit_burn', { token_id: n.own }, 0n), /exactly/],
    ['a burn of nothing', (n) => n.burn(randomTokenId()), /No token/],
    ['an unknown method', (n) => n.call(n.ada, 'constructor', {}, NEAR), /method/i],
    ['a paid view', (n) => n.call(n.ada, 'rodit_total_supply', {}, NEAR), /no deposit/],
  ])('%s', async (_name, attempt, reason) => {
    const network = await startNetwork();
    const { fund, offer, mint, burn, saved, balances, view } = network;
    const ada = await fund();
    const own = await offer(ada.accountId);
    await mint(ada, own);
    await burn(saved('admin').token_id);
    const before = [balances(), await view('rodit_tokens')];

    const args = await offer(ada.accountId);
    await expect(attempt({ ...network, ada, args, own: own.token_id })).rejects.toThrow(reason);
    expect([balances(), await view('rodit_tokens')]).toEqual(before);
  });
});

test('pages and the supply follow any order of mints and burns', async () => {
  const { operator, offer, mint, burn, view } = await startNetwork();
  const ids = (await view('rodit_tokens')).map((token) => token.token_id);
  for (const [isBurn, pick] of fc.sample(fc.tuple(fc.boolean(), fc.nat()), 80)) {
    if (isBurn && ids.length > 1) {
      await burn(ids.splice(1 + (pick % (ids.length - 1)), 1)[0]);
    } else {
      const args = await offer(operator.accountId);
      await mint(operator, args);
      ids.push(args.token_id);
    }
    expect(await view('rodit_total_supply')).toBe(String(ids.length));
    for (const from of [pick % ids.length, ids.length - 1, ids.length]) {
      const page = await view('rodit_tokens', { from_index: String(from), limit: 3 });
      expect(page.map((token) => token.token_id)).toEqual(ids.slice(from, from + 3));
    }
  }
});
