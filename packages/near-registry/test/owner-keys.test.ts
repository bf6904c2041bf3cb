import { formatPublicKey, implicitAccountId } from '@idclaw/near-keys';
import { expect, test } from 'vitest';
import { errorReply, registryAnswering, registryAt, startNode, UNAVAILABLE } from './setup.js';

const key = (n) =>
  new Uint8Array(32)
    .fill(7)
    .with(0, n >> 8)
    .with(1, n & 255);
const keys = (count) => Array.from({ length: count }, (_, n) => key(n));
const OWN = key(9999);
const IMPLICIT = implicitAccountId(OWN);
const limited = (bytes) => ({
  publicKey: formatPublicKey(bytes),
  permission: { FunctionCall: {} },
});

async function read(accountId, listed) {
  const node = await startNode();
  node.setKeys(accountId, listed);
  return { found: await registryAt([node.url]).ownerKeys(accountId), requests: node.requests };
}

test('keeps only Ed25519 keys with full access', async () => {
  const gasKey = { publicKey: formatPublicKey(key(2)), permission: { GasKeyFullAccess: {} } };
  const { found } = await read('ada.near', [limited(key(0)), 'secp256k1:abc', key(1), gasKey]);
  expect(found).toEqual([key(1), key(2)]);
});

test('pages past keys of other kinds', async () => {
  const listed = [...keys(250).map(limited), OWN];
  expect(await read('ada.near', listed)).toEqual({ found: [OWN], requests: 3 });
});

test('stops at 16 keys', async () => {
  expect(await read('ada.near', keys(250))).toEqual({ found: keys(16), requests: 1 });
});

test('puts the id’s own key first, wherever it is listed', async () => {
  expect((await read(IMPLICIT, [...keys(150), OWN])).found).toEqual([OWN, ...keys(15)]);
});

test('does not bring back an own key that was deleted or limited', async () => {
  expect((await read(IMPLICIT, [key(1)])).found).toEqual([key(1)]);
  expect((await read(IMPLICIT, [limited(OWN)])).found).toEqual([]);
  expect((await read(IMPLICIT, [])).found).toEqual([]);
});

test('of accounts that do not exist, only an implicit one has a key', async () => {
  expect((await read(IMPLICIT, null)).found).toEqual([OWN]);
  expect((await read('ada.near', null)).found).toEqual([]);
});

test('on an older node view_account settles an empty list, and its failure settles nothing', async () => {
  const olderNode = (cause) =>
    registryAnswering(({ request_type }) =>
      request_type === 'view_account' ? errorReply(cause) : { result: { keys: [] } },
    );
  expect(await olderNode('UNKNOWN_ACCOUNT').ownerKeys(IMPLICIT)).toEqual([OWN]);
  await expect(olderNode('TIMEOUT_ERROR').ownerKeys(IMPLICIT)).rejects.toMatchObject(UNAVAILABLE);
});

test('a list that never ends is an outage', async () => {
  const entry = { public_key: 'secp256k1:abc', access_key: { permission: 'FullAccess' } };
  const registry = registryAnswering(({ after_key = '' }) => ({
    result: { keys: [entry], last_key: `${after_key}x` },
  }));
  await expect(registry.ownerKeys('ada.near')).rejects.toMatchObject(UNAVAILABLE);
  expect(registry.stats().requests).toBe(50);
});
