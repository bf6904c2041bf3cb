import { expect, test } from 'vitest';
import { newKey, PUBLIC_URL, sql, startNetwork } from './network.js';

test('the views give tokens, the supply and metadata', async () => {
  const { view, token, saved } = await startNetwork();
  const scout = await token(saved('scout').token_id);
  const token_ids = ['none', scout.token_id];
  expect(await view('rodit_tokens_by_ids', { token_ids })).toEqual([scout]);
  expect(await view('rodit_tokens', { from_index: '3', limit: 1 })).toEqual([scout]);
  expect(await view('rodit_tokens', { from_index: '9'.repeat(30) })).toEqual([]);
  const owned = { account_id: scout.owner_id };
  expect(await view('rodit_tokens_for_owner', owned)).toEqual([scout]);
  expect(await view('rodit_tokens_for_owner', { ...owned, from_index: '1' })).toEqual([]);
  expect(await view('rodit_total_supply')).toBe('5');
  expect(await token(`${scout.token_id}\0`)).toBeNull();

  const metadata = await view('rodit_metadata');
  expect(metadata).toMatchObject({ symbol: 'RODIT', issueruniqueidentifier_url: PUBLIC_URL });
  expect(JSON.parse(await view('rodit_metadata_jsonld'))).toMatchObject(metadata);
  expect(JSON.parse(await view('did_wba_jsonld'))).toHaveProperty('@context');
});

test('a page has 50 tokens by default, and one over 500 is refused, not cut', async () => {
  const { view, dataDir } = await startNetwork();
  sql(
    dataDir,
    `WITH RECURSIVE numbers (n) AS (SELECT 5 UNION SELECT n + 1 FROM numbers WHERE n < 500)
     INSERT INTO tokens (serial, token_id, owner_id, metadata)
     SELECT n, 'id' || n, 'owner', '{}' FROM numbers`,
  );
  expect(await view('rodit_tokens')).toHaveLength(50);
  expect(await view('rodit_tokens', { from_index: '1', limit: 9999 })).toHaveLength(500);
  await expect(view('rodit_tokens', { limit: 501 })).rejects.toThrow(/at most 500/);
});

test('an id that is asked for many times is answered once', async () => {
  const { view, saved } = await startNetwork();
  const [scout, scribe] = [saved('scout').token_id, saved('scribe').token_id];
  const token_ids = [scribe, ...Array(498).fill(scout), scribe];
  const tokens = await view('rodit_tokens_by_ids', { token_ids });
  expect(tokens.map((token) => token.token_id)).toEqual([scribe, scout]);
});

test('every list refuses to return over 1 MiB, and gives a shorter page', async () => {
  const { view, dataDir } = await startNetwork();
  const metadata = JSON.stringify({ permissioned_routes: ' '.repeat(16_000) });
  sql(
    dataDir,
    `WITH RECURSIVE numbers (n) AS (SELECT 5 UNION SELECT n + 1 FROM numbers WHERE n < 104)
     INSERT INTO tokens (serial, token_id, owner_id, metadata)
     SELECT n, 'id' || n, 'owner', '${metadata}' FROM numbers`,
  );
  const ids = (count) => Array.from({ length: count }, (_, index) => `id${index + 5}`);
  const lists = (limit) => [
    () => view('rodit_tokens', { limit }),
    () => view('rodit_tokens_for_owner', { account_id: 'owner', limit }),
    () => view('rodit_tokens_by_ids', { token_ids: ids(limit) }),
  ];
  for (const read of lists(100)) await expect(read()).rejects.toThrow(/GasLimitExceeded/);
  for (const read of lists(50)) expect(await read()).toHaveLength(50);
});

test('near-api-js understands each failed read', async () => {
  const { provider, view, operator } = await startNetwork();
  const classOf = (read) => read.catch((error) => error.constructor.name);
  const { account_id: accountId, public_key } = newKey();
  const noCode = { contractId: operator.accountId, method: 'rodit_token', args: {} };

  expect(await classOf(provider.viewAccount({ accountId }))).toBe('AccountDoesNotExistError');
  expect(await classOf(provider.viewAccessKeyList({ accountId }))).toBe('AccountDoesNotExistError');
  expect(await classOf(operator.getAccessKey(public_key))).toBe('AccessKeyDoesNotExistError');
  expect(await classOf(view('toString'))).toBe('ContractMethodNotFoundError');
  expect(await classOf(provider.callFunction(noCode))).toBe('ContractCodeDoesNotExistError');
  expect(await classOf(provider.viewBlock({ blockId: 99 }))).toBe('UnknownBlockError');
  expect(await classOf(provider.viewValidators())).toBe('RpcMethodNotFoundError');
  await expect(view('rodit_tokens', { from_index: 0 })).rejects.toThrow(/GuestPanic.*from_index/);
  await expect(view('rodit_burn')).rejects.toThrow(/ProhibitedInView/);
});

test('the node names its chain, and makes a block of each transaction', async () => {
  const { provider, fund } = await startNetwork();
  const { header } = await provider.viewBlock({ finality: 'final' });
  await fund();
  const next = await provider.viewBlock({ blockId: header.height + 1 });
  expect(next.header.prev_hash).toBe(header.hash);
  expect(await provider.viewNodeStatus()).toMatchObject({
    chain_id: 'idclaw-local',
    sync_info: { latest_block_hash: next.header.hash },
  });
});

test('fetch gives the same answers in process', async () => {
  const { registry } = await startNetwork();
  const request = { jsonrpc: '2.0', id: 'a', method: 'status' };
  const init = { method: 'POST', body: JSON.stringify(request) };
  const { body } = registry.answer(request);
  expect(body.id).toBe('a');
  expect(await (await registry.fetch('local', init)).json()).toEqual(body);
  expect(await (await registry.fetch(new Request(PUBLIC_URL, init))).json()).toEqual(body);
  expect((await registry.fetch('local', { ...init, body: '{' })).status).toBe(400);
  await expect(registry.fetch('local', { ...init, signal: AbortSignal.abort() })).rejects.toThrow();
});

test('a closed registry answers with an error, never with an absence', async () => {
  const { registry, token, saved } = await startNetwork();
  await token(saved('scout').token_id);
  registry.close();
  await expect(token(saved('scout').token_id)).rejects.toThrow('Internal server error');
});
