import { expect, test } from 'vitest';
import { distantRegistry, idsUpTo } from './distant-node.js';
import { errorReply, registryAt, startNode, token, UNAVAILABLE, viewReply } from './setup.js';

const BY_IDS = 'rodit_tokens_by_ids';
const passportsOf = (ids) => ids.map((tokenId) => ({ tokenId }));

function start(answerBatch = (_ids) => undefined) {
  const faults = [];
  const { registry, node, finish } = distantRegistry({ onFault: (fault) => faults.push(fault) });
  node.meddle = ({ name, args }) => (name === BY_IDS ? answerBatch(args.token_ids) : undefined);
  return { node, faults, read: (ids) => finish(ids.map(registry.passport)) };
}

test('passports that are wanted at once share requests', async () => {
  const node = await startNode();
  const ids = idsUpTo(30);
  for (const id of ids) node.addToken(token(id));
  expect(await Promise.all(ids.map(registryAt([node.url]).passport))).toMatchObject(
    passportsOf(ids),
  );
  expect(node.requests).toBe(5);
});

test.each([
  ['lacks the view', { result: { error: 'MethodResolveError(MethodNotFound)' } }],
  [
    'lacks it, on a newer node',
    { error: { cause: { name: 'CONTRACT_EXECUTION_ERROR', info: { error: 'MethodNotFound' } } } },
  ],
  ['answers in another shape', viewReply({ tokens: [] })],
])('a contract that %s is read token by token, and is asked once', async (_, reply) => {
  const { node, faults, read } = start(() => reply);
  for (const ids of [idsUpTo(30, 'a'), idsUpTo(30, 'b')]) {
    expect(await read(ids)).toMatchObject(passportsOf(ids));
  }
  expect([node.count(BY_IDS), node.count('rodit_token'), faults]).toEqual([1, 60, []]);
});

test('batches shrink to what a view may cost', async () => {
  const outOfGas = { result: { error: 'HostError(GasLimitExceeded)' } };
  const { node, read } = start((ids) => (ids.length > 15 ? outOfGas : undefined));
  expect(await read(idsUpTo(30, 'a'))).toMatchObject(passportsOf(idsUpTo(30, 'a')));
  node.asked.length = 0;
  expect(await read(idsUpTo(30, 'b'))).toMatchObject(passportsOf(idsUpTo(30, 'b')));
  expect(node.asked).toHaveLength(6);
});

test('a token that a batch leaves out is absent only if the contract says so', async () => {
  const { node, read } = start((ids) => viewReply(ids.slice(0, 3).map((id) => token(id))));
  node.find = (id) => (id === 't9' ? null : token(id));
  expect(await read(idsUpTo(10))).toMatchObject([...passportsOf(idsUpTo(9)), null]);
});

test.each([
  ['a token that was not asked for', () => viewReply([token('other')])],
  ['one token twice', ([id]) => viewReply([token(id), token(id, 'bob.near')])],
  ["the node's own failure", () => errorReply('UNKNOWN_BLOCK')],
])('a batch with %s is an outage', async (_, answer) => {
  const outcomes = await start(answer).read(idsUpTo(7));
  expect(outcomes.slice(4)).toMatchObject([UNAVAILABLE, UNAVAILABLE, UNAVAILABLE]);
});

test('requests that hang hold up no later read', async () => {
  const { registry, node, pass } = distantRegistry();
  node.tripMs = () => (node.asked.length <= 4 ? 60_000 : 100);
  for (const id of idsUpTo(4)) registry.passport(id).catch(() => {});
  const later = registry.passport('later');
  await pass(200);
  expect(await later).toMatchObject({ tokenId: 'later' });
});
