import { chmodSync, cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLocalRegistry } from '@idclaw/local-registry';
import Libsql from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';
import { sql, startNetwork } from './network.js';

function readerOf(dataDir) {
  const reader = readLocalRegistry(dataDir);
  onTestFinished(reader.close);
  const ask = (method, params) =>
    reader.fetch('http://localhost', { body: JSON.stringify({ id: 1, method, params }) });
  const height = async () =>
    (await (await ask('block', { finality: 'final' })).json()).result.header.height;
  return { ask, height };
}

test("a reader sees a running registry's transactions, and takes none", async () => {
  const { dataDir, fund, operator } = await startNetwork();
  const { ask, height } = readerOf(dataDir);
  await fund();
  expect(await height()).toBe(2);
  const signed = await operator.createSignedTransaction({
    receiverId: operator.accountId,
    actions: [],
  });
  const signed_tx_base64 = Buffer.from(signed.encode()).toString('base64');
  expect((await ask('send_tx', { signed_tx_base64 })).status).toBe(400);
  expect(await height()).toBe(2);
});

test("a reader needs no write lock, and leaves the folder's mode alone", async () => {
  const { dataDir } = await startNetwork();
  chmodSync(dataDir, 0o750);
  const writer = new Libsql(join(dataDir, 'registry.sqlite'));
  onTestFinished(() => void writer.close());
  writer.exec('BEGIN IMMEDIATE');
  expect(await readerOf(dataDir).height()).toBe(1);
  writer.exec('ROLLBACK');
  expect(statSync(dataDir).mode & 0o777).toBe(0o750);
});

test('there is no ledger to read until a first start has finished', async () => {
  const empty = scratchFolder();
  expect(readLocalRegistry(empty)).toBeUndefined();
  expect(readdirSync(empty)).toEqual([]);
  writeFileSync(join(empty, 'registry.sqlite'), '');
  expect(readLocalRegistry(empty)).toBeUndefined();

  const { dataDir } = await startNetwork();
  sql(dataDir, 'DELETE FROM chain RETURNING 1');
  expect(readLocalRegistry(dataDir)).toBeUndefined();
});

test.each(['', 'not a database'])(
  'a ledger of %j beside keys is damaged, not absent',
  async (text) => {
    const { dataDir } = await startNetwork();
    const copy = scratchFolder();
    cpSync(join(dataDir, 'credentials'), join(copy, 'credentials'), { recursive: true });
    writeFileSync(join(copy, 'registry.sqlite'), text);
    expect(() => readLocalRegistry(copy)).toThrow('damaged');
  },
);
