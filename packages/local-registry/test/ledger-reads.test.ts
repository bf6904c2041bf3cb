import { join } from 'node:path';
import { parsePublicKey } from '@idclaw/near-keys';
import { createNearRegistry } from '@idclaw/near-registry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startChangeLog } from '../src/ledger/change-log.js';
import { connect } from '../src/ledger/connection.js';
import { createLedger } from '../src/ledger/ledger.js';
import { NEAR, newKey, sql, startNetwork } from './network.js';

async function start(options) {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const network = await startNetwork(options);
  const { contractId, fetch, reads } = network.registry;
  const overRpc = createNearRegistry({
    contractId,
    fetch,
    rpcUrls: ['http://127.0.0.1'],
    cacheTtlMs: 0,
  });
  return { ...network, reads, overRpc, scout: network.saved('scout') };
}

test('after every kind of change, it answers at once as JSON-RPC does', async () => {
  const { reads, overRpc, scout, accountOf, offer, mint, give, burn, fund, operator } =
    await start();
  const [ada, spare, limited] = [newKey(), newKey(), newKey()];
  const order = await offer(ada.account_id);
  const everything = (registry) =>
    Promise.all([
      ...[order.token_id, scout.token_id, '', 'a\0b', '\ud800'].map((id) => registry.passport(id)),
      ...[ada.account_id, scout.account_id, 'nobody.near', 'NO ID'].flatMap((id) => [
        registry.passportsOf(id),
        registry.ownerKeys(id),
      ]),
    ]);
  const holder = accountOf(ada);
  const changes = [
    () => fund(10n * NEAR, ada),
    () => mint(holder, order),
    () => holder.addFullAccessKey(spare.public_key),
    () =>
      holder.addFunctionCallAccessKey({
        publicKey: limited.public_key,
        contractId: operator.accountId,
        methodNames: [],
      }),
    () => give(holder, order.token_id, scout.account_id),
    () => holder.deleteKey(ada.public_key),
    () => burn(order.token_id),
  ];
  expect(await everything(reads)).toEqual(await everything(overRpc));
  for (const change of changes) {
    await change();
    expect(await everything(reads)).toEqual(await everything(overRpc));
  }
  expect(await reads.ownerKeys(ada.account_id)).toEqual([parsePublicKey(spare.public_key)]);
});

test("neither time nor another's transaction makes it read a passport again", async () => {
  const heard = [];
  const { reads, scout, fund } = await start({ onRead: ({ tokenId }) => heard.push(tokenId) });
  const both = () =>
    Promise.all([reads.passport(scout.token_id), reads.ownerKeys(scout.account_id)]);
  await both();
  vi.advanceTimersByTime(86_400_000);
  await fund();
  await both();
  expect(reads.stats()).toEqual({ requests: 2, cacheHits: 2, cacheEntries: 2 });
  expect(heard).toEqual([scout.token_id]);
});

test('a write by another process is noticed within a second', async () => {
  const { reads, scout, dataDir } = await start();
  await reads.passport(scout.token_id);
  sql(dataDir, `DELETE FROM tokens WHERE token_id = '${scout.token_id}' RETURNING 1`);
  vi.advanceTimersByTime(1000);
  expect(await reads.passport(scout.token_id)).toBeNull();
});

test('unknown ids take no room, and a closed ledger is an outage', async () => {
  const { reads, scout, registry } = await start();
  await reads.passport(scout.token_id);
  for (let n = 0; n < 100; n++)
    await Promise.all([reads.passport(`u${n}`), reads.passportsOf(`u${n}.near`)]);
  expect(reads.stats().cacheEntries).toBe(1);
  registry.close();
  await expect(reads.passport(scout.token_id)).rejects.toMatchObject({
    code: 'SERVICE_UNAVAILABLE',
  });
});

test('a list of changes that is too long to read is never given in part', async () => {
  const database = connect(join((await start()).dataDir, 'registry.sqlite'));
  onTestFinished(() => database.close());
  const { accounts, atomically } = createLedger(database);
  const takeChanges = startChangeLog(database);
  atomically(() => {
    for (let n = 0; n <= 10_000; n++) accounts.open(`a${n}.near`);
  });
  expect([takeChanges(), takeChanges()]).toEqual(['unknown', []]);
});
