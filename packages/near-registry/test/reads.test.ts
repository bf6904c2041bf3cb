import { expect, test } from 'vitest';
import { sql, startNetwork } from '../../local-registry/test/network.js';
import { ID, registryAt, startNode, token, UNAVAILABLE } from './setup.js';

test('finds a passport, and finds that another is absent', async () => {
  const node = await startNode();
  node.addToken(token('bc=near.org;sc=passports.test;id=root', 'issuer.near', 'Zoë 🦀'));
  const registry = registryAt([node.url]);
  expect(await registry.passport(ID)).toMatchObject({ tokenId: ID, ownerId: 'ada.near' });
  const root = await registry.passport('bc=near.org;sc=passports.test;id=root');
  expect(root.metadata.userselected_dn).toBe('NNSWF=Zoë 🦀');
  expect(await registry.passport('bbbbbbbbbbbb')).toBeNull();
});

test('pages through lists in mint order', async () => {
  const node = await startNode();
  const ids = Array.from({ length: 230 }, (_, index) => `token-${index}`);
  for (const id of ids) node.addToken(token(id, 'fleet.near'));
  const registry = registryAt([node.url]);
  const idsOf = async (list) => (await list).map(({ tokenId }) => tokenId);
  expect(await idsOf(registry.passportsOf('fleet.near'))).toEqual(ids);
  expect(await idsOf(registry.passportsFrom(11, 150))).toEqual(ids.slice(10, 160));
  expect(await idsOf(registry.passportsFrom(229, 50))).toEqual(ids.slice(228));
  expect(await registry.passportsFrom(500, 50)).toEqual([]);
  expect(await registry.passportsOf('stranger.near')).toEqual([]);
  expect(await registry.totalSupply()).toBe(231);
});

test('reads passports that are too large for one page in smaller ones', async () => {
  const { registry: local, dataDir } = await startNetwork();
  const metadata = JSON.stringify({ permissioned_routes: ' '.repeat(16_000) });
  sql(
    dataDir,
    `WITH RECURSIVE numbers (n) AS (SELECT 5 UNION SELECT n + 1 FROM numbers WHERE n < 104)
     INSERT INTO tokens (serial, token_id, owner_id, metadata)
     SELECT n, 'id' || n, 'owner', '${metadata}' FROM numbers`,
  );
  const { contractId, fetch } = local;
  const registry = registryAt(['http://127.0.0.1/rpc'], { contractId, fetch });
  expect(await registry.passportsOf('owner')).toHaveLength(100);
});

test('parses both JSON-LD documents', async () => {
  const registry = registryAt([(await startNode()).url]);
  expect(await registry.jsonLd('context')).toHaveProperty('@context.id', '@id');
  expect(await registry.jsonLd('contract-metadata')).toHaveProperty('name', 'Stand-in passports');
  await expect(registry.jsonLd('toString')).rejects.toThrow(TypeError);
});

test('makes no request for what cannot exist', async () => {
  const node = await startNode();
  const registry = registryAt([node.url]);
  for (const account of ['', 'a', 'Ada.near', 'a..b', 'x'.repeat(65)]) {
    expect(await registry.ownerKeys(account)).toEqual([]);
    expect(await registry.passportsOf(account)).toEqual([]);
  }
  for (const id of ['', 'x'.repeat(257), '\ud800']) expect(await registry.passport(id)).toBeNull();
  await expect(registry.passportsFrom(-1, 1)).rejects.toThrow(TypeError);
  await expect(registry.passportsFrom(0, 1001)).rejects.toThrow(TypeError);
  expect(node.requests).toBe(0);
});

test('takes a missing contract for an outage, not for a missing passport', async () => {
  const registry = registryAt([(await startNode()).url], { contractId: 'other.test' });
  await expect(registry.passport(ID)).rejects.toMatchObject(UNAVAILABLE);
  await expect(registry.ping()).rejects.toThrow('UNKNOWN_ACCOUNT');
});

test.each([
  { contractId: 'Not An Account' },
  { rpcUrls: [] },
  { rpcUrls: 'http://127.0.0.1' },
  { rpcUrls: ['ftp://127.0.0.1'] },
  { timeoutMs: 0 },
  { timeoutMs: 2 ** 31 },
  { cacheTtlMs: Number.NaN },
  { maxInFlight: 0 },
])('refuses the option %o by name', (option) => {
  expect(() => registryAt(['http://127.0.0.1'], option)).toThrow(Object.keys(option)[0]);
});
