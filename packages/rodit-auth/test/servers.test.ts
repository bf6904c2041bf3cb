import { createAuth } from '@idclaw/rodit-auth';
import { describe, expect, test } from 'vitest';
import { createIssuer } from '../../../test-support/passports.js';
import { codeOf, createService } from './service.js';

describe('after a change of key', () => {
  async function replaced() {
    const service = await createService();
    const { registry, store, clock, enrol, sign, logIn } = service;
    await logIn();
    const next = createAuth({ registry, store, clock, credentials: await enrol() });
    return { ...service, tryAs: async (who) => codeOf(next.login(await sign(who))) };
  }

  test('the former account is refused with any key and passport', async () => {
    const { enrol, own, scout, tryAs } = await replaced();
    expect(await tryAs(await enrol({ owner: own.accountId }))).toBe('INVALID_CREDENTIALS');
    expect(await tryAs(scout)).toBe('ok');
  });

  test('the former key is refused under any account', async () => {
    const { enrol, own, tryAs } = await replaced();
    const moved = await enrol({ owner: 'other.test', seed: own.seed, tokenId: own.tokenId });
    expect(await tryAs(moved)).toBe('INVALID_CREDENTIALS');
  });
});

describe('before the store knows the server', () => {
  test('its account is refused with any key', async () => {
    const { registry, enrol, own, logIn } = await createService();
    const other = await enrol({ owner: own.accountId });
    registry.keys.set(own.accountId, [own.signer.publicKey, other.signer.publicKey]);
    expect(await codeOf(logIn(other))).toBe('INVALID_CREDENTIALS');
  });

  test('its key is refused under any account', async () => {
    const { enrol, own, logIn } = await createService();
    const other = await enrol({ owner: 'other.test', seed: own.seed });
    expect(await codeOf(logIn(other))).toBe('INVALID_CREDENTIALS');
  });
});

test('no JWT is issued until the store knows its signer as a server', async () => {
  const { store, logIn } = await createService();
  store.records.write = async () => 'full';
  expect(await codeOf(logIn())).toBe('SERVICE_UNAVAILABLE');
});

describe('isServerPassport', () => {
  const marked = { userselected_dn: 'NNSWF=Server' };
  const isServerPassport = ({ metadata }) => metadata.userselected_dn === marked.userselected_dn;

  test('refuses the passport, and the account that got it first', async () => {
    const { enrol, logIn } = await createService({ isServerPassport });
    const server = await enrol(marked);
    expect(await codeOf(logIn(server))).toBe('INVALID_CREDENTIALS');
    expect(await codeOf(logIn(await enrol({ seed: server.seed })))).toBe('INVALID_CREDENTIALS');
  });

  test('spares an account that is sent one, or a forgery', async () => {
    const { enrol, logIn, scout } = await createService({ isServerPassport });
    const gift = await enrol({ ...marked, seed: scout.seed });
    expect(await codeOf(logIn(gift))).toBe('INVALID_CREDENTIALS');
    expect(await codeOf(logIn(scout))).toBe('ok');
    const forged = await enrol(marked, createIssuer());
    expect(await codeOf(logIn(await enrol({ seed: forged.seed })))).toBe('ok');
  });

  test('ends a session that is open already', async () => {
    const { registry, store, clock, own, enrol, logIn } = await createService();
    const jwt = await logIn(await enrol(marked));
    const strict = createAuth({ registry, store, clock, credentials: own, isServerPassport });
    const use = strict.authenticate(`Bearer ${jwt}`, { route: '/' });
    expect(await codeOf(use)).toBe('INVALIDATED_TOKEN');
  });
});
