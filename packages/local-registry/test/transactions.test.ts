import { actions, baseDecode, encodeTransaction, KeyPair, PublicKey } from 'near-api-js';
import { describe, expect, test, vi } from 'vitest';
import { NEAR, newKey, sql, startNetwork } from './network.js';

const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const paying = (receiverId, ...amounts) => ({
  receiverId,
  actions: amounts.map((amount) => actions.transfer(amount)),
});

/** Signs a transaction of which some fields were set by hand. */
async function signWith(account, request, fields) {
  const signer = account.getSigner();
  const publicKey = await signer.getPublicKey();
  const transaction = await account.createTransaction({ ...request, publicKey });
  return (await signer.signTransaction(Object.assign(transaction, fields))).signedTransaction;
}

test('a transfer opens an implicit account, whose key then spends', async () => {
  const { fund, balance } = await startNetwork();
  const ada = await fund(NEAR);
  const receiverId = newKey().account_id;
  await ada.transfer({ receiverId, amount: NEAR - 1n });
  await ada.transfer({ receiverId: ada.accountId, amount: 1n });
  expect([await balance(ada.accountId), await balance(receiverId)]).toEqual([1n, NEAR - 1n]);
});

test('the same bytes get the same answer and apply once, also after a restart', async () => {
  const onChange = vi.fn();
  const { operator, provider, registry, dataDir } = await startNetwork({ onChange });
  const receiverId = newKey().account_id;
  const signed = await operator.createSignedTransaction(paying(receiverId, 5n));
  const copies = Array.from({ length: 10 }, () => provider.sendTransaction(signed));
  const [first, ...others] = await Promise.all(copies);
  expect(others).toEqual(Array(9).fill(first));
  expect(onChange).toHaveBeenCalledTimes(1);
  registry.close();

  const again = await startNetwork({ dataDir });
  const { hash } = first.transaction;
  const query = { txHash: hash, accountId: operator.accountId };
  const params = [base64(encodeTransaction(signed))];
  expect(await again.provider.viewTransactionStatus(query)).toEqual(first);
  expect(await again.provider.viewTransactionStatusWithReceipts(query)).toMatchObject(first);
  expect(again.rpc('tx', [hash, operator.accountId]).result).toEqual(first);
  expect(again.rpc('broadcast_tx_commit', params).result).toEqual(first);
  expect(again.rpc('broadcast_tx_async', params).result).toBe(hash);
  expect(await again.balance(receiverId)).toBe(5n);
  const unknown = again.rpc('tx', ['1'.repeat(32), operator.accountId]);
  expect(unknown.error.cause.name).toBe('UNKNOWN_TRANSACTION');
});

test('a transaction that fails half-way leaves nothing, and cannot be tried again', async () => {
  const onChange = vi.fn();
  const { operator, provider, balances } = await startNetwork({ onChange });
  const before = balances();
  const request = paying(newKey().account_id, NEAR);
  request.actions.push(actions.addFullAccessKey(PublicKey.from(newKey().public_key)));
  const signed = await operator.createSignedTransaction(request);

  const { status } = await provider.sendTransaction(signed);
  expect(status.Failure.ActionError).toMatchObject({ index: 1, kind: { ActorNoPermission: {} } });
  expect(balances()).toEqual(before);
  expect(onChange).not.toHaveBeenCalled();
  const key = await operator.getAccessKey(signed.transaction.publicKey);
  expect(key.nonce).toBe(signed.transaction.nonce);
});

test("another transaction cannot take a key's latest nonce", async () => {
  const { operator, provider } = await startNetwork();
  const receiverId = newKey().account_id;
  const first = await operator.createSignedTransaction(paying(receiverId, 1n));
  await provider.sendTransaction(first);
  const { nonce } = first.transaction;
  const second = await signWith(operator, paying(receiverId, 2n), { nonce });
  await expect(provider.sendTransaction(second)).rejects.toThrow(/nonce/i);
});

test('a listener that throws does not turn a success into an error', async () => {
  const { fund } = await startNetwork({ onChange: () => expect.unreachable() });
  expect(await (await fund(7n)).getBalance()).toBe(7n);
});

describe("a refused transaction gets NEAR's error and changes no balance", () => {
  const altered = (fields) => async (n) =>
    n.provider.sendTransaction(await signWith(n.ada, paying(n.to, 1n), await fields(n)));
  const sending = (request) => (n) => n.ada.signAndSendTransaction(request(n));
  const own = (action) => sending((n) => ({ receiverId: n.ada.accountId, actions: [action] }));
  const secpKey = KeyPair.fromRandom('secp256k1').getPublicKey();

  async function tampered({ ada, to, provider }) {
    const signed = await ada.createSignedTransaction(paying(to, 1n));
    signed.transaction.actions = [actions.transfer(NEAR)];
    return provider.sendTransaction(signed);
  }
  async function elsewhere() {
    const { rpc } = await startNetwork();
    return { blockHash: baseDecode(rpc('block').result.header.hash) };
  }

  test.each([
    ['changed after signing', tampered, 'InvalidSignatureError'],
    [
      "in another's name",
      altered((n) => ({ signerId: n.operator.accountId })),
      'AccessKeyNotFoundActionError',
    ],
    ['from no account', altered((n) => ({ signerId: n.to })), 'SignerDoesNotExistError'],
    ['with a used nonce', altered(() => ({ nonce: 1n })), 'InvalidNonceError'],
    ['with a huge nonce', altered(() => ({ nonce: 2n ** 64n - 1n })), 'NonceTooLargeError'],
    ['for another ledger', altered(elsewhere), 'TransactionExpiredError'],
    ['to a malformed id', altered(() => ({ receiverId: 'A\0' })), 'RpcRequestParseError'],
    ['underfunded', sending((n) => paying(n.to, NEAR + 1n)), 'NotEnoughBalanceError'],
    ['underfunded in sum', sending((n) => paying(n.to, NEAR, 1n)), 'NotEnoughBalanceError'],
    [
      'an underfunded mint',
      async (n) => n.mint(n.ada, await n.offer(n.to, { fee: '2' })),
      'NotEnoughBalanceError',
    ],
    ['to an unknown name', sending(() => paying('a.near', 1n)), 'AccountDoesNotExistActionError'],
    ['of nothing to nobody', sending((n) => paying(n.to, 0n)), 'LackBalanceForStateActionError'],
    [
      'with 101 actions',
      sending((n) => paying(n.to, ...Array(101).fill(1n))),
      'TotalNumberOfActionsExceededActionError',
    ],
    ['a call of no contract', own(actions.functionCall('f', {})), 'ContractCodeDoesNotExistError'],
    ['a deletion', own(actions.deleteAccount('a.near')), 'UnsupportedProtocolFeatureActionError'],
    ['a secp key', own(actions.addFullAccessKey(secpKey)), 'UnsupportedProtocolFeatureActionError'],
    [
      'deleting no key',
      (n) => n.ada.deleteKey(newKey().public_key),
      'DeleteKeyDoesNotExistActionError',
    ],
    [
      'adding a key twice',
      async (n) => n.ada.addFullAccessKey(await n.ada.getSigner().getPublicKey()),
      'AddKeyAlreadyExistsActionError',
    ],
  ])('%s', async (_name, attempt, errorClass) => {
    const network = await startNetwork();
    const ada = await network.fund(NEAR);
    const before = network.balances();
    const error = await attempt({ ...network, ada, to: newKey().account_id }).catch((e) => e);
    expect(error.constructor.name).toBe(errorClass);
    expect(network.balances()).toEqual(before);
  });
});

describe('keys', () => {
  test('an account without funds rotates its key, and the old one stops working', async () => {
    const { saved, accountOf } = await startNetwork();
    const [old, next] = [saved('scout'), newKey()];
    await accountOf(old).addFullAccessKey(next.public_key);
    const rotated = accountOf({ ...next, account_id: old.account_id });
    await rotated.deleteKey(old.public_key);

    expect((await rotated.getAccessKeyList()).keys).toMatchObject([
      { public_key: next.public_key },
    ]);
    await expect(accountOf(old).deleteKey(next.public_key)).rejects.toThrow(/exist/);
  });

  test('a key that is added again starts above every nonce it could have used', async () => {
    const { fund, provider, operator } = await startNetwork();
    const ada = await fund();
    const key = await ada.getSigner().getPublicKey();
    const nonce = BigInt((await provider.viewBlock({})).header.height + 1) * 1_000_000n - 1n;
    const old = await signWith(ada, paying(operator.accountId, 1n), { nonce });
    const swap = [actions.deleteKey(key), actions.addFullAccessKey(key)];
    await ada.signAndSendTransaction({ receiverId: ada.accountId, actions: swap });
    await expect(provider.sendTransaction(old)).rejects.toThrow(/nonce/i);
  });

  test('a function-call key is listed, and cannot sign', async () => {
    const { operator, accountOf, registry } = await startNetwork();
    const key = newKey();
    const { contractId } = registry;
    await operator.addFunctionCallAccessKey({ publicKey: key.public_key, contractId });
    const { permission } = await operator.getAccessKey(key.public_key);
    expect(permission.FunctionCall.receiver_id).toBe(contractId);
    const limited = accountOf({ ...key, account_id: operator.accountId });
    const sent = limited.transfer({ receiverId: key.account_id, amount: 1n });
    await expect(sent).rejects.toThrow(/full.?access/i);
  });

  test('an account has at most 16, which can be read in pages', async () => {
    const { operator, rpc } = await startNetwork();
    for (let count = 1; count < 16; count++) await operator.addFullAccessKey(newKey().public_key);
    await expect(operator.addFullAccessKey(newKey().public_key)).rejects.toThrow(/at most 16/);

    const list = { request_type: 'view_access_key_list', account_id: operator.accountId };
    const first = rpc('query', { ...list, limit: 10 }).result;
    const second = rpc('query', { ...list, limit: 10, after_key: first.last_key }).result;
    expect(new Set([...first.keys, ...second.keys].map((key) => key.public_key)).size).toBe(16);
    expect(second.last_key).toBeUndefined();
  });
});

describe('bounds', () => {
  test("free transactions push out only their sender's outcomes, which stay spent", async () => {
    const { saved, accountOf, provider, operator, registry, dataDir } = await startNetwork();
    const scout = accountOf(saved('scout'));
    const others = await operator.transfer({ receiverId: operator.accountId, amount: 1n });
    const oldest = await scout.createSignedTransaction(paying(operator.accountId, 0n));
    await provider.sendTransaction(oldest);
    const bulky = [actions.functionCall('none', { padding: 'x'.repeat(60_000) })];
    for (let count = 0; count < 20; count++) {
      const request = { receiverId: registry.contractId, actions: bulky, throwOnFailure: false };
      await scout.signAndSendTransaction(request);
    }

    const [{ bytes }] = sql(dataDir, 'SELECT sum(length(outcome)) AS bytes FROM outcomes');
    expect(bytes).toBeLessThan(1_200_000);
    await expect(provider.sendTransaction(oldest)).rejects.toThrow(/nonce/i);
    const query = { txHash: others.transaction.hash, accountId: operator.accountId };
    expect(await provider.viewTransactionStatus(query)).toEqual(others);
  });

  test('a view inside a transaction gives one passport, and no long list', async () => {
    const { operator, call, saved, token, dataDir } = await startNetwork();
    const { token_id } = saved('scout');
    expect(await call(operator, 'rodit_token', { token_id })).toEqual(await token(token_id));
    sql(
      dataDir,
      `WITH RECURSIVE numbers (n) AS (SELECT 5 UNION SELECT n + 1 FROM numbers WHERE n < 50)
       INSERT INTO tokens (serial, token_id, owner_id, metadata)
     SELECT n, 'id' || n, 'owner', metadata FROM numbers, tokens WHERE serial = 1`,
    );
    await expect(call(operator, 'rodit_tokens', {})).rejects.toThrow(/gas/i);
  });

  /** Accounts that all got their first funds from one customer. */
  async function startFamily(size) {
    const network = await startNetwork();
    const head = await network.fund(1000n);
    const members = [];
    for (const key of Array.from({ length: size }, newKey)) {
      await head.transfer({ receiverId: key.account_id, amount: 1n });
      members.push(network.accountOf(key));
    }
    return { ...network, head, members };
  }

  test("one customer's accounts share one room for outcomes", async () => {
    const { head, members, registry, dataDir, rpc, operator } = await startFamily(30);
    const { transaction } = await head.transfer({ receiverId: operator.accountId, amount: 1n });
    const bulky = [actions.functionCall('none', { padding: 'x'.repeat(60_000) })];
    for (const member of members) {
      const request = { receiverId: registry.contractId, actions: bulky, throwOnFailure: false };
      await member.signAndSendTransaction(request);
    }

    const [{ bytes }] = sql(dataDir, 'SELECT sum(length(outcome)) AS bytes FROM outcomes');
    expect(bytes).toBeLessThan(1_200_000);
    // To call it unknown would tell its sender that it may pay again.
    expect(rpc('tx', [transaction.hash, head.accountId]).error.cause.name).toBe('TIMEOUT_ERROR');
  });

  test("one customer's accounts share one room for keys, and each can still rotate", async () => {
    const { members, registry } = await startFamily(4);
    const methodNames = ['m'.repeat(1990)];
    const addMany = (account) =>
      account.signAndSendTransaction({
        receiverId: account.accountId,
        actions: Array.from({ length: 15 }, () =>
          actions.addFunctionCallAccessKey(
            PublicKey.from(newKey().public_key),
            registry.contractId,
            methodNames,
          ),
        ),
      });
    await addMany(members[0]);
    await expect(Promise.all(members.slice(1, 3).map(addMany))).rejects.toThrow(/64 KiB of keys/);
    await members[3].addFullAccessKey(newKey().public_key);
  });

  test('funds that are handed on open a limited number of accounts', async () => {
    const { fund, accountOf, dataDir } = await startNetwork();
    const ada = await fund(1n);
    sql(
      dataDir,
      `WITH RECURSIVE numbers (n) AS (SELECT 1 UNION SELECT n + 1 FROM numbers WHERE n < 998)
       INSERT INTO accounts SELECT 'filler' || n, '0', '${ada.accountId}' FROM numbers`,
    );
    const [last, extra] = [newKey(), newKey()];
    await ada.transfer({ receiverId: last.account_id, amount: 1n });
    const handOn = () => accountOf(last).transfer({ receiverId: extra.account_id, amount: 1n });
    await expect(handOn()).rejects.toThrow(/1000 accounts/);
    const opened = await fund(1n, extra);
    await handOn();
    expect(await opened.getBalance()).toBe(2n);
  });
});
