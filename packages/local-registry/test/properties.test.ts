import fc from 'fast-check';
import { actions, encodeTransaction } from 'near-api-js';
import { expect, test } from 'vitest';
import { NEAR, newKey, startNetwork } from './network.js';

test('the total of balances never changes, and none falls below zero', async () => {
  const { operator, fund, offer, registry, balances, saved, accountOf } = await startNetwork();
  const senders = [operator, await fund(), await fund(), accountOf(saved('scout'))];
  const ids = [...senders.map((sender) => sender.accountId), newKey().account_id, 'nobody.near'];
  const offers = await Promise.all(Array.from({ length: 20 }, (_, n) => offer(ids[n % 4])));
  const amounts = () => balances().map(({ balance }) => BigInt(balance));
  const total = () => amounts().reduce((sum, amount) => sum + amount);
  const atFirst = total();

  const anyAmount = fc.oneof(fc.bigInt(0n, 12n * NEAR), fc.constantFrom(0n, 2n ** 128n - 1n));
  const anyId = fc.constantFrom(...ids);
  const calling = (method, price, argsOf) =>
    fc
      .tuple(fc.constantFrom(...offers), anyId, fc.option(anyAmount, { freq: 2 }))
      .map(([args, id, amount]) =>
        actions.functionCall(method, argsOf(args, id), 1n, amount ?? price),
      );
  const call = fc.oneof(
    calling('rodit_mint', (28n * NEAR) / 100n, (args) => args),
    calling('rodit_transfer', NEAR / 100n, ({ token_id }, id) => ({ token_id, receiver_id: id })),
    calling('rodit_burn', 1n, ({ token_id }) => ({ token_id })),
  );
  const transfer = anyAmount.map((amount) => actions.transfer(amount));
  const some = (action) => fc.array(action, { minLength: 1, maxLength: 2 });
  const request = fc.oneof(
    fc.record({ receiverId: anyId, actions: some(transfer) }),
    fc.record({ receiverId: fc.constant(registry.contractId), actions: some(call) }),
    fc.record({
      receiverId: fc.constant(registry.contractId),
      actions: some(fc.oneof(call, transfer)),
    }),
  );

  const applied = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...senders), request, async (sender, sent) => {
      const before = balances();
      const outcome = await sender.signAndSendTransaction(sent).catch(() => undefined);
      if (!outcome) expect(balances()).toEqual(before);
      for (const action of outcome?.transaction.actions ?? []) {
        applied.add(action.FunctionCall?.method_name ?? 'transfer');
      }
      expect(total()).toBe(atFirst);
      expect(amounts().filter((amount) => amount < 0n)).toEqual([]);
    }),
    { numRuns: 600, endOnFailure: true },
  );
  expect(applied).toEqual(new Set(['transfer', 'rodit_mint', 'rodit_transfer', 'rodit_burn']));
});

test('any JSON gets a JSON-RPC reply that is no internal error', async () => {
  const { registry, operator } = await startNetwork();
  const or = (...usual) => fc.oneof(fc.constantFrom(...usual), fc.jsonValue());
  const args = fc.record(
    {
      token_id: or('a\0', '\ud800'),
      token_ids: or(['a', 'a']),
      account_id: or(operator.accountId),
      from_index: or('0', '9'.repeat(39), '-1'),
      limit: or(0, 1, 2 ** 53 - 1, -1, 0.5),
    },
    { requiredKeys: [] },
  );
  const encoded = fc.oneof(args, fc.jsonValue()).map((value) => {
    return Buffer.from(JSON.stringify(value)).toString('base64');
  });
  const views = ['rodit_token', 'rodit_tokens', 'rodit_tokens_by_ids', 'rodit_tokens_for_owner'];
  const params = fc.record({
    request_type: or('call_function', 'view_account', 'view_access_key', 'view_access_key_list'),
    account_id: or(registry.contractId, operator.accountId),
    public_key: or(newKey().public_key),
    signed_tx_base64: fc.base64String(),
    tx_hash: or('1'.repeat(32)),
    sender_account_id: or(operator.accountId),
  });
  const viewParams = fc.record({
    request_type: fc.constant('call_function'),
    account_id: fc.constant(registry.contractId),
    method_name: fc.constantFrom(...views, '__proto__'),
    args_base64: encoded,
  });
  const method = or('query', 'block', 'status', 'send_tx', 'tx', 'constructor');
  const request = fc.oneof(
    fc.jsonValue(),
    fc.record({ id: or(1), method, params: fc.oneof(params, fc.jsonValue()) }),
    fc.record({ method: fc.constant('query'), params: viewParams }),
  );
  fc.assert(
    fc.property(request, (json) => {
      const { status, body } = registry.answer(json);
      expect([200, 400]).toContain(status);
      const reply = JSON.parse(JSON.stringify(body));
      expect('result' in reply).not.toBe('error' in reply);
    }),
    { numRuns: 3000 },
  );
});

test('a signed transaction is refused with any byte changed, cut or added', async () => {
  const { operator, rpc, balances } = await startNetwork();
  const request = { receiverId: newKey().account_id, actions: [actions.transfer(NEAR)] };
  const bytes = Buffer.from(encodeTransaction(await operator.createSignedTransaction(request)));
  const send = (sent) => rpc('send_tx', { signed_tx_base64: sent.toString('base64') });
  const before = balances();

  const variants = [...bytes.keys()].flatMap((at) => [
    bytes.subarray(0, at),
    Buffer.from(bytes.with(at, bytes[at] ^ 1)),
    Buffer.from(bytes.with(at, bytes[at] ^ 0xff)),
  ]);
  for (const variant of [...variants, Buffer.concat([bytes, Buffer.of(0)])]) {
    expect(['PARSE_ERROR', 'INVALID_TRANSACTION']).toContain(send(variant).error.cause.name);
  }
  expect(balances()).toEqual(before);
  expect(send(bytes).result.status).toEqual({ SuccessValue: '' });
});
