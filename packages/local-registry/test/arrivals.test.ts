import { isServerPassport, readLocalRegistry } from '@idclaw/local-registry';
import { createNearRegistry } from '@idclaw/near-registry';
import { readPassport } from '@idclaw/rodit-passport';
import Libsql from 'libsql';
import { expect, test } from 'vitest';
import { startNetwork } from './network.js';

/** Ada has a passport, is given an older one, and then buys a third. */
async function withGift() {
  const network = await startNetwork();
  const [giver, ada] = [await network.fund(), await network.fund()];
  async function buy(account) {
    const offer = await network.offer(account.accountId);
    await network.mint(account, offer);
    return offer.token_id;
  }
  const [gift, own] = [await buy(giver), await buy(ada)];
  await network.give(giver, gift, ada.accountId);
  return { ...network, ada, inOrder: [own, gift, await buy(ada)] };
}

const heldBy = async ({ view }, { accountId }) =>
  (await view('rodit_tokens_for_owner', { account_id: accountId })).map((one) => one.token_id);

test("an account's tokens are listed in the order in which it got them", async () => {
  const network = await withGift();
  expect(await heldBy(network, network.ada)).toEqual(network.inOrder);
});

test('a ledger of format 1 can be read, and learns that order from its transactions', async () => {
  const { registry, dataDir, ada, inOrder } = await withGift();
  registry.close();
  const file = new Libsql(`${dataDir}/registry.sqlite`);
  file.exec(`
    DROP INDEX tokens_by_owner;
    ALTER TABLE tokens DROP COLUMN arrival;
    CREATE INDEX tokens_by_owner ON tokens (owner_id);
    PRAGMA user_version = 1`);
  file.close();

  const ledger = readLocalRegistry(dataDir);
  const reader = createNearRegistry({ ...ledger, rpcUrls: ['http://localhost'] });
  expect(await reader.passportsOf(ada.accountId)).toHaveLength(3);
  ledger.close();
  expect(await heldBy(await startNetwork({ dataDir }), ada)).toEqual(inOrder);
});

test("a server's passport is told from the admin's, and from a customer's with its name", async () => {
  const { token, saved, offer } = await startNetwork();
  const [server, admin] = await Promise.all(
    ['server', 'admin'].map((name) => token(saved(name).token_id)),
  );
  const { userselected_dn } = server.metadata;
  const { metadata } = await offer(admin.owner_id, { userselected_dn });
  const verdicts = [server, admin, { ...admin, metadata }].map(readPassport).map(isServerPassport);
  expect(verdicts).toEqual([true, false, false]);
});
