import { IdclawError } from '@idclaw/error-envelope';
import { expect, test } from 'vitest';
import { createService } from './service.js';

/** This registry lists in mint order, so `older` comes first once the account has it. */
async function setUp() {
  const service = await createService();
  const { registry, enrol, sign, newInstance } = service;
  const older = await enrol({ max_requests: '1', maxrq_window: '86400' });
  const ada = await enrol();
  const move = ({ tokenId }, ownerId) =>
    registry.passports.set(tokenId, { ...registry.passports.get(tokenId), ownerId });
  const byAccount = async () =>
    (await newInstance().login(await sign({ ...ada, tokenId: undefined }))).roditid;
  return { ...service, older, ada, move, byAccount };
}

test.each(['account', 'passport'])('a gift displaces nothing after a login by %s', async (by) => {
  const { older, ada, move, byAccount, logIn } = await setUp();
  await (by === 'account' ? byAccount() : logIn(ada));
  move(older, ada.accountId);
  expect(await byAccount()).toBe(ada.tokenId);
  await logIn({ ...ada, tokenId: older.tokenId });
  expect(await byAccount()).toBe(ada.tokenId);
});

test("a login with an account's second passport leaves the first one first", async () => {
  const { ada, enrol, byAccount, logIn } = await setUp();
  await logIn(await enrol({ seed: ada.seed }));
  expect(await byAccount()).toBe(ada.tokenId);
});

test('a passport that left and came back is the newest', async () => {
  const { older, ada, move, byAccount } = await setUp();
  move(older, ada.accountId);
  expect(await byAccount()).toBe(older.tokenId);
  move(older, 'other.test');
  expect(await byAccount()).toBe(ada.tokenId);
  move(older, ada.accountId);
  expect(await byAccount()).toBe(ada.tokenId);
});

test('a passport that fails for a time keeps its place', async () => {
  const { older, ada, move, byAccount, dns } = await setUp();
  await byAccount();
  move(older, ada.accountId);
  const revocation = `${ada.tokenId}.revoked.example.com`;
  dns.records.add(revocation);
  expect(await byAccount()).toBe(older.tokenId);
  dns.records.delete(revocation);
  expect(await byAccount()).toBe(ada.tokenId);
});

test('a passport that cannot be checked is not passed over for a gift', async () => {
  const { older, ada, move, byAccount, dns } = await setUp();
  await byAccount();
  move(older, ada.accountId);
  const { has } = dns;
  const outage = new IdclawError('SERVICE_UNAVAILABLE', 'Down.');
  dns.has = (name) => (name.startsWith(ada.tokenId) ? Promise.reject(outage) : has(name));
  await expect(byAccount()).rejects.toBe(outage);
});
