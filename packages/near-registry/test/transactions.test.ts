import { randomTokenId } from '@idclaw/facial-tokenid';
import { signAsIssuer, termsOf } from '@idclaw/rodit-passport';
import { expect, test } from 'vitest';
import { NEAR, newHolder, refusedFor, sentBytes, startLedger } from './ledger.js';

async function orderFor({ registry, credentials, operatorKey }, ownerId) {
  const { signer } = await credentials('issuer');
  const scout = await registry.passport((await credentials('scout')).tokenId);
  const tokenId = randomTokenId();
  const metadata = { ...scout.metadata, userselected_dn: 'NNSWF=Zoë 🦀' };
  metadata.serviceprovider_signature = await signAsIssuer(termsOf(tokenId, metadata), signer);
  const feeData = {
    token_id: tokenId,
    mintingfee: '0.28',
    mintingfeeaccount: operatorKey.accountId,
  };
  return { tokenId, metadata, ownerId, feeData, feeSignature: await signAsIssuer(feeData, signer) };
}

test('funds, mints, transfers and burns', async () => {
  const ledger = await startLedger();
  const { operator, registry } = ledger;
  const [ada, bob] = [newHolder(), newHolder()];
  const account = ledger.accountOf(ada);
  expect(await account.balance()).toBeNull();
  await operator.sendNear(ada.accountId, NEAR);

  const order = await orderFor(ledger, ada.accountId);
  const { transactionHash } = await account.mint(order);
  expect(
    ledger.local.answer({
      jsonrpc: '2.0',
      id: 1,
      method: 'tx',
      params: [transactionHash, ada.accountId],
    }).body,
  ).toHaveProperty('result.status.SuccessValue');
  expect(await registry.passport(order.tokenId)).toMatchObject({
    ownerId: ada.accountId,
    metadata: order.metadata,
  });
  await expect(account.mint(order)).rejects.toThrow(`The id ${order.tokenId} is taken.`);

  await account.transferPassport(order.tokenId, bob.accountId, 'a gift');
  expect((await registry.passport(order.tokenId)).ownerId).toBe(bob.accountId);
  expect(await account.balance()).toBe((71n * NEAR) / 100n);

  await expect(account.burnPassport(order.tokenId)).rejects.toMatchObject(
    refusedFor('ExecutionError'),
  );
  await operator.burnPassport(order.tokenId);
  expect(await registry.passport(order.tokenId)).toBeNull();
});

test('rotates a key, and keeps the last one', async () => {
  const { operator, accountOf, registry } = await startLedger();
  const ada = newHolder();
  const next = { ...ada, signer: newHolder().signer };
  const [oldKey, newKey] = [ada.signer.publicKey, next.signer.publicKey];
  await operator.sendNear(ada.accountId, NEAR);
  await accountOf(ada).addKey(newKey);
  await expect(accountOf(ada).addKey(newKey)).rejects.toThrow('already has this key');
  await accountOf(ada).deleteKey(oldKey);
  await expect(accountOf(ada).addKey(oldKey)).rejects.toMatchObject(
    refusedFor('AccessKeyNotFound'),
  );
  await expect(accountOf(next).deleteKey(newKey)).rejects.toMatchObject(refusedFor('LastKey'));
  expect(await registry.ownerKeys(ada.accountId)).toEqual([newKey]);
});

test('says why an account cannot pay', async () => {
  const { operator, accountOf } = await startLedger();
  const ada = newHolder();
  const pay = () => accountOf(ada).sendNear(newHolder().accountId, 2n * NEAR);
  await expect(pay()).rejects.toThrow('the account does not exist yet');
  await operator.sendNear(ada.accountId, NEAR / 2n);
  await expect(pay()).rejects.toThrow('it costs 2 NEAR, and the account has 0.5.');
});

test('takes turns when called at once', async () => {
  const { operator, balanceOf } = await startLedger();
  const ada = newHolder();
  await Promise.all(Array.from({ length: 10 }, () => operator.sendNear(ada.accountId, 1n)));
  expect(await balanceOf(ada)).toBe(10n);
});

test('sends nothing if the transaction cannot be saved', async () => {
  const { operator, proxy } = await startLedger();
  const onSigned = () => Promise.reject(new Error('disk full'));
  await expect(operator.sendNear(newHolder().accountId, 1n, { onSigned })).rejects.toThrow(
    'disk full',
  );
  expect(sentBytes(proxy)).toEqual([]);
});

test('refuses bad arguments without a request', async () => {
  const { operator, proxy } = await startLedger();
  const mistakes = [
    operator.sendNear('Not An Account', 1n),
    operator.sendNear('ada.near', -1n),
    operator.sendNear('ada.near', 2n ** 128n),
    operator.sendNear('ada.near', 1),
    operator.addKey(new Uint8Array(31)),
    operator.deleteKey('ed25519:abc'),
    operator.transferPassport('cdcqsfbrsncj', 'ada.near', { onSigned() {} }),
    operator.mint({ ownerId: 'ada.near', feeData: { mintingfee: '1e3' } }),
  ];
  for (const { reason } of await Promise.allSettled(mistakes))
    expect(reason).toBeInstanceOf(TypeError);
  expect(proxy.calls).toEqual([]);
});

test('takes a failed receipt for a refusal, and tames the node’s words', async () => {
  const { operator, proxy } = await startLedger();
  const FunctionCallError = { ExecutionError: 'no\u001b[2J\nsee https://rpc.invalid/key' };
  const status = { Failure: { ActionError: { index: 0, kind: { FunctionCallError } } } };
  proxy.meddle = ({ method }, forward) =>
    method === 'send_tx'
      ? { result: { ...forward().result, receipts_outcome: [{ outcome: { status } }] } }
      : forward();
  await expect(operator.sendNear(newHolder().accountId, 1n)).rejects.toMatchObject({
    ...refusedFor('ExecutionError'),
    message: 'The transaction was refused: no [2J see <URL> (its earlier steps were applied).',
  });
});
