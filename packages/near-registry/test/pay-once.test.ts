import { describe, expect, test } from 'vitest';
import { DROP, newHolder, refusedFor, sentBytes, startLedger } from './ledger.js';
import { errorReply, stopClock, UNAVAILABLE } from './setup.js';

const UNKNOWN = { code: 'TRANSACTION_OUTCOME_UNKNOWN' };

const invalid = (InvalidTxError) => ({
  error: {
    ...errorReply('INVALID_TRANSACTION').error,
    data: { TxExecutionError: { InvalidTxError } },
  },
});
const applyThen = (reply) => (forward) => forward() && reply;

/** Meddles with the first calls of each method, one step a call, and forwards the rest. */
function script(proxy, steps) {
  proxy.meddle = ({ method }, forward) => (steps[method]?.shift() ?? forward)(forward);
}

/** Signs a payment, and "crashes" before it is sent. */
async function signedOnly(account, receiver) {
  let saved;
  const onSigned = (pending) => {
    saved = JSON.stringify(pending);
    throw new Error('crash');
  };
  await expect(account.sendNear(receiver.accountId, 5n, { onSigned })).rejects.toThrow('crash');
  return JSON.parse(saved);
}

test.each([
  ['its answer is dropped', 1, { send_tx: [applyThen(DROP)] }],
  ['the node times out on it', 1, { send_tx: [applyThen(errorReply('TIMEOUT_ERROR'))] }],
  [
    'it is not yet final',
    1,
    { send_tx: [applyThen({ result: { final_execution_status: 'INCLUDED' } })] },
  ],
  ['a gateway repeats it', 1, { send_tx: [applyThen(invalid({ InvalidNonce: {} }))] }],
  ['the question after it is dropped too', 1, { send_tx: [applyThen(DROP)], tx: [() => DROP] }],
  ['it never arrives', 2, { send_tx: [() => DROP] }],
  ['its shard is congested', 2, { send_tx: [() => invalid({ ShardCongested: {} })] }],
  [
    'its copy is called invalid',
    2,
    {
      send_tx: [applyThen(DROP), () => invalid('Expired')],
      tx: [() => errorReply('UNKNOWN_TRANSACTION')],
    },
  ],
])('a payment is made once when %s', async (_, sends, steps) => {
  const { operator, proxy, balanceOf } = await startLedger();
  const ada = newHolder();
  script(proxy, steps);
  await operator.sendNear(ada.accountId, 5n);
  expect(await balanceOf(ada)).toBe(5n);
  expect(sentBytes(proxy)).toEqual(Array(sends).fill(sentBytes(proxy)[0]));
});

test('after a node hangs, the next is asked before anything is sent to it', async () => {
  const { accountOf, operatorKey, proxy, anotherProxy, balanceOf } = await startLedger();
  const [ada, second] = [newHolder(), await anotherProxy()];
  const pass = stopClock({ timers: true });
  const hang = (forward) => {
    forward();
    pass(500);
    return new Promise(() => {});
  };
  script(proxy, { send_tx: [hang] });
  const operator = accountOf(operatorKey, { rpcUrls: [proxy.url, second.url], timeoutMs: 1000 });
  await operator.sendNear(ada.accountId, 5n);
  expect(second.calls.map(({ method }) => method)).toEqual(['tx']);
  expect(await balanceOf(ada)).toBe(5n);
});

test('a lagging node’s refusal does not count while the first node is silent', async () => {
  const { accountOf, operatorKey, proxy, anotherProxy, balanceOf } = await startLedger();
  const [ada, lagging] = [newHolder(), await anotherProxy()];
  proxy.meddle = ({ method }, forward) =>
    method.endsWith('tx') ? applyThen(DROP)(forward) : forward();
  lagging.meddle = ({ method }) =>
    method === 'tx' ? errorReply('UNKNOWN_TRANSACTION') : invalid('Expired');
  const operator = accountOf(operatorKey, { rpcUrls: [proxy.url, lagging.url] });
  const error = await operator.sendNear(ada.accountId, 5n).catch((thrown) => thrown);
  expect(error).toMatchObject(UNKNOWN);

  script(proxy, {});
  const { transactionHash, pending } = error.details;
  expect(await accountOf(operatorKey).resume(pending)).toEqual({ transactionHash });
  expect(await balanceOf(ada)).toBe(5n);
});

test('a payment whose nonce another process took is signed anew, and made once', async () => {
  const { operator, accountOf, operatorKey, balanceOf } = await startLedger();
  const ada = newHolder();
  const signed = [];
  const onSigned = (pending) =>
    signed.push(pending) === 1 && accountOf(operatorKey).sendNear(ada.accountId, 1n);
  const { transactionHash } = await operator.sendNear(ada.accountId, 10n, { onSigned });
  expect(signed).toMatchObject([{}, { transactionHash }]);
  await expect(operator.resume(signed[0])).rejects.toMatchObject(refusedFor('InvalidNonce'));
  expect(await balanceOf(ada)).toBe(11n);
});

test('an outage before signing is only an outage', async () => {
  const { operator, proxy } = await startLedger();
  script(proxy, { query: [() => DROP] });
  await expect(operator.sendNear('ada.near', 5n)).rejects.toMatchObject(UNAVAILABLE);
  expect(sentBytes(proxy)).toEqual([]);
});

describe('resume', () => {
  test('sends what was never sent, once however often it is called', async () => {
    const { operator, accountOf, operatorKey, proxy, balanceOf } = await startLedger();
    const ada = newHolder();
    const pending = await signedOnly(operator, ada);
    for (let n = 0; n < 3; n++) await accountOf(operatorKey).resume(pending);
    expect(sentBytes(proxy)).toEqual([pending.signedTransaction]);
    expect(await balanceOf(ada)).toBe(5n);
  });

  test('refuses what another transaction overtook', async () => {
    const { operator, balanceOf } = await startLedger();
    const ada = newHolder();
    const pending = await signedOnly(operator, ada);
    await operator.sendNear(ada.accountId, 1n);
    await expect(operator.resume(pending)).rejects.toMatchObject(refusedFor('InvalidNonce'));
    expect(await balanceOf(ada)).toBe(1n);
  });

  test.each([
    ['long ago', { signedAt: '2020-01-01T00:00:00.000Z' }, 1],
    ['many transactions ago', {}, 16],
  ])(
    'does not guess about one signed %s, which a node may have forgotten',
    async (_, age, later) => {
      const { operator } = await startLedger();
      const ada = newHolder();
      const pending = { ...(await signedOnly(operator, ada)), ...age };
      for (let n = 0; n < later; n++) await operator.sendNear(ada.accountId, 1n);
      await expect(operator.resume(pending)).rejects.toMatchObject(UNKNOWN);
    },
  );

  test('refuses an expired one whose nonce is still unused', async () => {
    const { operator, proxy } = await startLedger();
    const pending = {
      ...(await signedOnly(operator, newHolder())),
      signedAt: '2020-01-01T00:00:00.000Z',
    };
    script(proxy, { send_tx: [() => invalid('Expired')] });
    await expect(operator.resume(pending)).rejects.toMatchObject(refusedFor('Expired'));
  });

  test('sends no record that is damaged, newer or another account’s', async () => {
    const { operator, accountOf, proxy } = await startLedger();
    const pending = await signedOnly(operator, newHolder());
    const damaged = [
      null,
      {},
      { ...pending, signedTransaction: 'AAAA' },
      { ...pending, transactionHash: 'x' },
    ];
    for (const record of damaged) await expect(operator.resume(record)).rejects.toThrow('damaged');
    await expect(operator.resume({ ...pending, version: 2 })).rejects.toThrow('newer format');
    await expect(accountOf(newHolder()).resume(pending)).rejects.toThrow('another account');
    expect(sentBytes(proxy)).toEqual([]);
  });
});
