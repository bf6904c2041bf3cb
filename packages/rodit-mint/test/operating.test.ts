import { listInvitations } from '@idclaw/local-registry';
import { createNearRegistry } from '@idclaw/near-registry';
import {
  checkOwnTerms,
  enrol,
  renamePassport,
  renewPassport,
  reopenInvitation,
  replaceIssuer,
  rotateKey,
  withdrawInvitation,
} from '@idclaw/rodit-mint';
import { createTrust, parseRoutes, signAsIssuer, termsOf } from '@idclaw/rodit-passport';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ADA, openOffice } from './office.js';
import { crashAt, memoryJournal, newKey } from './shop.js';

afterEach(() => vi.useRealTimers());

const DAY = 86_400_000;

describe("the operator's own terms", () => {
  test('are signed as given', async () => {
    const office = await openOffice();
    const routes = ['/api/metrics=60', '/notes'];
    const { tokenId, metadata } = await office.issue({ routes, allowedCidrs: ['10.0.0.0/8, ::1'] });
    const listed = parseRoutes(metadata.permissioned_routes);
    expect(
      ['/api/metrics', '/notes', '/api/sessions/revoke'].map((path) => listed.get(path)),
    ).toEqual([60, 0, undefined]);
    expect(metadata).toMatchObject({ allowed_cidr: '10.0.0.0/8,::1', max_requests: '48' });
    expect(await office.kinshipOf(tokenId)).toBe('partner');
  });

  test.each([
    { routes: ['metrics'] },
    { routes: ['/a b'] },
    { allowedCidrs: ['10.0.0.0/33'] },
    { allowedCidrs: [''] },
    { allowedCidrs: [] },
    { tier: 'personal', limits: 'none' },
  ])('%j is refused', (terms) => {
    expect(() => checkOwnTerms({ ...ADA, ...terms })).toThrow(TypeError);
  });

  test('a second run mints nothing, and other terms are refused', async () => {
    const office = await openOffice();
    const { tokenId, owner } = await office.issue({ isAdmin: true });
    expect(await office.issue({ isAdmin: true }, { owner })).toMatchObject({ tokenId });
    for (const terms of [{}, { isAdmin: true, expires: 'never' }]) {
      await expect(office.issue(terms, { owner })).rejects.toThrow(/already holds/);
    }
  });
});

describe('renewing and renaming', () => {
  test('an expired passport names its renewal, and keeps its id and owner', async () => {
    const office = await openOffice();
    const { tokenId, owner } = await office.issue({ expires: DAY });
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * DAY });
    const again = () => enrol({ ...office.keys, owner, wish: ADA, journal: memoryJournal() });
    const expired = {
      code: 'PASSPORT_EXPIRED',
      message: expect.stringContaining(`renew ${tokenId}`),
    };
    await expect(again()).rejects.toMatchObject(expired);
    await expect(office.issue({}, { owner })).rejects.toMatchObject(expired);

    const renewed = await renewPassport({ ...office.keys, tokenId });
    expect(Math.round((renewed.notAfter - Date.now()) / DAY)).toBe(365);
    expect(await again()).toMatchObject({ passport: { tokenId, ownerId: owner.accountId } });
    expect(await office.kinshipOf(tokenId)).toBe('partner');
  });

  test('what is not given stays', async () => {
    const office = await openOffice();
    const { tokenId } = await office.issue({ expires: 'never', tier: 'enterprise' });
    const renew = async (change) =>
      (await renewPassport({ ...office.keys, tokenId, ...change })).metadata;
    expect(await renew({})).toMatchObject({ not_after: '1970-01-01', max_requests: '4999' });
    const dated = { not_after: '2999-01-31' };
    expect(await renew({ expires: '2999-01-31' })).toMatchObject({
      ...dated,
      max_requests: '4999',
    });
    expect(await renew({ limits: 'none' })).toMatchObject({ ...dated, max_requests: '0' });
  });

  test('a new name leaves the rest of the DN', async () => {
    const office = await openOffice();
    const { tokenId } = await office.issue({ dn: { ...ADA.dn, creature: 'Owl, grey' } });
    const { dn } = await renamePassport({ ...office.keys, tokenId, name: 'Zoë,Creature=x' });
    expect(dn).toMatchObject({ displayName: 'Zoë,Creature=x', creature: 'Owl, grey' });
    const long = renamePassport({ ...office.keys, tokenId, name: 'x'.repeat(51) });
    await expect(long).rejects.toMatchObject({ code: 'PASSPORT_FIELD_INVALID' });
  });

  test('the root token stays as it is', async () => {
    const office = await openOffice();
    const [{ tokenId }] = await office.registry.passportsFrom(0, 1);
    const args = { token_id: tokenId, userselected_dn: 'NNSWF=Ada' };
    const renaming = office.walletOf(office.keys.operator).callContract('idclaw_rename', args);
    await expect(renaming).rejects.toThrow(/cannot be changed/);
  });

  test("no passport becomes a server's, or stops being one", async () => {
    const office = await openOffice();
    const own = { ...office.keys, tokenId: office.keys.server.tokenId };
    await expect(renamePassport({ ...own, name: 'Ada' })).rejects.toThrow(/cannot be changed/);
    await expect(renewPassport({ ...own, expires: DAY })).rejects.toThrow(/cannot be changed/);
    const dn = { nameNotSharedWithFamily: 'Server', creature: 'idclaw server' };
    await expect(office.invite({ dn, isAdmin: true })).rejects.toThrow(/kept for a server/);
    await expect(office.issue({ dn, isAdmin: true })).rejects.toThrow(/kept for a server/);
    const { tokenId } = await office.issue({ dn: { ...dn, ...ADA.dn }, isAdmin: true });
    await expect(renamePassport({ ...own, tokenId, name: 'Server' })).rejects.toThrow(/kept for/);
  });
});

describe('who may', () => {
  test.each(['scout', 'admin', 'issuer', 'stranger'])('%s is not the operator', async (name) => {
    const office = await openOffice();
    const operator = name === 'stranger' ? newKey() : await office.keyOf(name);
    const { tokenId } = await office.keyOf('scout');
    const invited = { tokenId: (await office.invite()).passport.tokenId };
    const as = { ...office.keys, operator };
    const issuer_id = newKey().accountId;
    const acts = [
      () => office.invite({}, { operator }),
      () => withdrawInvitation({ ...as, ...invited }),
      () => reopenInvitation({ ...as, ...invited }),
      () => renewPassport({ ...as, tokenId }),
      () => renamePassport({ ...as, tokenId, name: 'Eve' }),
      () => replaceIssuer({ ...as, signer: newKey().signer }),
    ];
    for (const act of acts)
      await expect(act()).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
    for (const method of ['idclaw_stage_signatures', 'idclaw_replace_issuer']) {
      const args = { issuer_id, signatures: [], pause_minting: true };
      await expect(office.walletOf(operator).callContract(method, args)).rejects.toThrow(
        /Only the operator|does not exist/,
      );
    }
    expect(office.acts).toHaveLength(1);
  });

  test("the operator's key alone signs no terms", async () => {
    const office = await openOffice();
    const { operator } = office.keys;
    await expect(office.issue({}, { issuer: operator })).rejects.toThrow(/issuer's key/);
    const { tokenId, metadata } = await office.issue();
    const call = (method, args) => office.walletOf(operator).callContract(method, args);
    const renewal = { ...metadata, token_id: tokenId, max_requests: '0' };
    await expect(call('idclaw_renew', renewal)).rejects.toThrow(/issuer did not sign/);
    const invitation = { token_id: 'cdcqsfbrsncj', metadata, hash: '0'.repeat(64), expires_at: 1 };
    await expect(call('idclaw_invite', invitation)).rejects.toThrow(/issuer did not sign/);
  });
});

describe('a new issuer', () => {
  const kinships = async (office) => {
    const all = await office.registry.passportsFrom(0, 500);
    return new Set(await Promise.all(all.map(({ tokenId }) => office.kinshipOf(tokenId))));
  };

  test('signs every passport, lists the admins and ends the invitations', async () => {
    const office = await openOffice();
    const [next, made] = [newKey(), await office.invite()];
    await office.issue({ dn: { nameNotSharedWithFamily: 'Thief' }, routes: ['/API/metrics/'] });
    const { admins, passportCount } = await replaceIssuer({ ...office.keys, ...next });
    expect(admins.map(({ dn }) => dn.displayName)).toEqual(['Server', 'Admin', 'Thief']);
    expect(passportCount).toBe(5);
    expect(await kinships(office)).toEqual(new Set(['partner']));
    await expect(office.accept(made)).rejects.toThrow(/withdrawn/);
    expect(listInvitations(office.dataDir)).toEqual([]);
    expect(await office.kinshipOf((await office.issue({}, { issuer: next })).tokenId)).toBe(
      'partner',
    );
  });

  test("neither of the old key's signatures mints anything", async () => {
    const office = await openOffice();
    const [old, next, token_id] = [office.keys.issuer, newKey(), 'cdcqsfbrsncj'];
    const { metadata } = await office.issue();
    await replaceIssuer({ ...office.keys, ...next });
    async function mint(termsBy, feeBy) {
      const feeData = { token_id, mintingfee: '0', mintingfeeaccount: old.accountId };
      const serviceprovider_signature = await signAsIssuer(
        termsOf(token_id, metadata),
        termsBy.signer,
      );
      const order = {
        ...{ tokenId: token_id, ownerId: old.accountId, feeData },
        metadata: { ...metadata, serviceprovider_signature },
        feeSignature: await signAsIssuer(feeData, feeBy.signer),
      };
      return office.walletOf(old).mint(order);
    }
    await expect(mint(old, next)).rejects.toThrow(/did not sign this metadata/);
    await expect(mint(next, old)).rejects.toThrow(/did not sign this fee/);
    await mint(next, next);
  });

  test.each([1, 2, 3, 4])('a crash at moment %i leaves every passport working', async (moment) => {
    const office = await openOffice();
    const change = { ...office.keys, ...newKey() };
    const chain = crashAt(moment).chain(change.chain);
    await expect(replaceIssuer({ ...change, chain })).rejects.toThrow('crash');
    expect(await kinships(office)).toEqual(new Set(['partner']));
    await replaceIssuer(change);
    expect((await office.registry.passportsFrom(0, 1))[0].ownerId).toBe(change.accountId);
    expect(office.acts.filter(({ kind }) => kind === 'replace-issuer')).toHaveLength(1);
  });

  test('signs more passports than one page or one call holds', { timeout: 300_000 }, async () => {
    const office = await openOffice();
    for (let count = 1; count < 250; count++) await office.issue();
    const last = await office.issue();
    expect(await replaceIssuer({ ...office.keys, ...newKey() })).toMatchObject({
      passportCount: 254,
    });
    expect(await office.kinshipOf(last.tokenId)).toBe('partner');
  });

  test('takes over only with signatures of its own', async () => {
    const office = await openOffice();
    const all = await office.registry.passportsFrom(0, 500);
    const signatures = all.map((one) => [one.tokenId, one.metadata.serviceprovider_signature]);
    const [wallet, issuer_id] = [office.walletOf(office.keys.operator), newKey().accountId];
    await wallet.callContract('idclaw_stage_signatures', { issuer_id, signatures });
    await expect(wallet.callContract('idclaw_replace_issuer', { issuer_id })).rejects.toThrow(
      /not signed every passport/,
    );
  });

  /** Runs `meddle` just before each attempt to hand over. */
  function meddledWith(office, meddle) {
    const walletOf = (key) => ({
      async callContract(method, args) {
        if (method === 'idclaw_replace_issuer') await meddle();
        return office.walletOf(key).callContract(method, args);
      },
    });
    return { ...office.keys, ...newKey(), chain: { ...office.keys.chain, walletOf } };
  }

  test('is not outrun by an old key that goes on minting', async () => {
    const office = await openOffice();
    const change = meddledWith(office, () => office.issue({ isAdmin: true }).catch(() => {}));
    expect((await replaceIssuer(change)).admins).toHaveLength(3);
    expect(await kinships(office)).toEqual(new Set(['partner']));
    await office.issue({}, { issuer: change });
  });

  test('signs a passport again that was renewed meanwhile', async () => {
    const office = await openOffice();
    const { tokenId } = await office.issue();
    await replaceIssuer(
      meddledWith(office, () => renewPassport({ ...office.keys, tokenId, limits: 'none' })),
    );
    expect(await office.kinshipOf(tokenId)).toBe('partner');
  });

  test('gets back a root token that the old key gave away', async () => {
    const office = await openOffice();
    const { issuer, operator } = office.keys;
    const [root] = await office.registry.passportsFrom(0, 1);
    await office.walletOf(operator).sendNear(issuer.accountId, 10n ** 24n);
    await office.walletOf(issuer).transferPassport(root.tokenId, newKey().accountId);
    expect(await kinships(office)).toEqual(new Set(['stranger']));
    await replaceIssuer({ ...office.keys, ...newKey() });
    expect(await kinships(office)).toEqual(new Set(['partner']));
  });

  test('a cache that holds the old root refuses no passport', async () => {
    const office = await openOffice();
    const registry = createNearRegistry({ ...office.node, cacheTtlMs: 600_000 });
    const trust = createTrust({ registry, holder: office.keys.server });
    const read = async (name) => registry.passport((await office.keyOf(name)).tokenId);
    const [scout, admin] = [await read('scout'), await read('admin')];
    await trust.kinship(scout);
    await replaceIssuer({ ...office.keys, ...newKey() });
    expect(await trust.kinship(await read('scribe'))).toBe('partner');
    expect(await trust.kinship(admin)).toBe('partner');
    const raised = { ...scout, metadata: { ...scout.metadata, max_requests: '7' } };
    expect(await trust.kinship(raised)).toBe('stranger');
  });
});

test('a rotation warns of other keys of the account, and can delete them', async () => {
  const office = await openOffice();
  const { operator } = office.keys;
  await office.walletOf(operator).addKey(newKey().signer.publicKey);
  const chain = { ...office.keys.chain, onWarning: vi.fn() };
  const saveNewKey = async () => newKey().signer;
  const signer = await rotateKey({ chain, current: operator, saveNewKey });
  expect(chain.onWarning).toHaveBeenCalledWith(expect.stringContaining('1 other key'));
  const current = { ...operator, signer };
  const last = await rotateKey({ chain, current, saveNewKey, deleteOthers: true });
  expect(await office.registry.ownerKeys(operator.accountId)).toEqual([last.publicKey]);
});
