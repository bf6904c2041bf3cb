import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { actions, encodeTransaction } from 'near-api-js';
import { expect, onTestFinished, test } from 'vitest';
import { PUBLIC_URL, sql, startNetwork } from './network.js';

const SCRIPT = fileURLToPath(new URL('registry-process.ts', import.meta.url));

/** A closed ledger, and transactions that each pay scout one yocto. */
async function prepare(count) {
  const { dataDir, operator, saved, registry } = await startNetwork();
  const receiverId = saved('scout').account_id;
  const requests = [];
  while (requests.length < count) {
    const transfer = { receiverId, actions: [actions.transfer(1n)] };
    const bytes = encodeTransaction(await operator.createSignedTransaction(transfer));
    requests.push({ method: 'send_tx', params: [Buffer.from(bytes).toString('base64')] });
  }
  registry.close();
  return { dataDir, receiverId, requests };
}

function runRegistry(dataDir, requests, setUp = ':') {
  const command = [process.execPath, '--import', 'tsx', SCRIPT, dataDir, PUBLIC_URL];
  const child = spawn('sh', ['-c', `${setUp} && exec "$@"`, 'sh', ...command], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  child.stdin.on('error', (error) => expect(error.code).toMatch(/EPIPE|ECONNRESET/));
  child.stdin.end(requests.map((request) => `${JSON.stringify(request)}\n`).join(''));
  return { child, lines: createInterface(child.stdout) };
}

test('every acknowledged transaction is there after kill -9, and none applies twice', async () => {
  const { dataDir, receiverId, requests } = await prepare(400);
  const { child, lines } = runRegistry(dataDir, requests);
  const acknowledged = [];
  for await (const line of lines) {
    if (line.endsWith('}}}')) acknowledged.push(JSON.parse(line).body.result);
    if (acknowledged.length === 40) child.kill('SIGKILL');
  }
  expect(acknowledged.length).toBeGreaterThanOrEqual(40);

  const { rpc, balance, registry } = await startNetwork({ dataDir });
  for (const outcome of acknowledged) {
    expect(rpc('tx', [outcome.transaction.hash, registry.operatorAccountId]).result).toEqual(
      outcome,
    );
  }
  expect(await balance(receiverId)).toBeGreaterThanOrEqual(acknowledged.length);
  for (const request of requests) registry.answer(request);
  expect(await balance(receiverId)).toBe(400n);
});

test('a full disk gives errors, still serves reads, and damages nothing', async () => {
  const { dataDir, receiverId, requests } = await prepare(100);
  const read = {
    method: 'query',
    params: { request_type: 'view_account', account_id: receiverId },
  };
  const { lines } = runRegistry(dataDir, [...requests, read], 'ulimit -f 1000');
  const answers = [];
  for await (const line of lines) answers.push(JSON.parse(line));

  const applied = answers.findIndex(({ status }) => status !== 200);
  expect(applied).toBeGreaterThan(0);
  expect(answers.pop().body.result.amount).toBe(String(applied));
  const refusals = answers.slice(applied).map(({ status, body }) => [status, body.error?.name]);
  expect(refusals).toEqual(Array(100 - applied).fill([500, 'INTERNAL_ERROR']));

  const { balance, registry } = await startNetwork({ dataDir });
  expect(sql(dataDir, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  expect(await balance(receiverId)).toBe(BigInt(applied));
  for (const request of requests) registry.answer(request);
  expect(await balance(receiverId)).toBe(100n);
});
