import { verifyWebhook } from '@idclaw/rodit-auth';
import { expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '../../../test-support/receiver.js';
import { startNearServer } from '../../../test-support/server.js';

const ON = { WEBHOOK_TEST_ENABLED: 'true', WEBHOOK_ALLOWED_CIDRS: '127.0.0.1/32' };
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

async function setUp(settings, answer?) {
  const receiver = await startReceiver(answer);
  const server = await startNearServer(settings);
  onTestFinished(server.close);
  const holder = await server.enrol({ webhook_url: `${receiver.url}?key=secret-word` });
  const outcomes = () => server.logs.flatMap((line) => JSON.parse(line).outcome ?? []);
  async function events() {
    await eventually(() => receiver.received.length).toBe(2);
    return receiver.received.map((request) => verifyWebhook(request, server.own.signer.publicKey));
  }
  return { ...receiver, server, holder, client: server.client(holder), events, outcomes };
}

test('a passed self-test reaches both hooks, verifies there, and logs no URL', async () => {
  const { server, holder, client, received, port, events, outcomes } = await setUp(ON);
  const { requestId, serverTimestamp } = await client.testHola();
  const event = {
    event: 'testhola_validation_success',
    data: {
      peerTokenId: holder.tokenId,
      serverTokenId: server.own.tokenId,
      recipient: 'MUNDO',
      timestamp: serverTimestamp,
      endpoint: '/api/testhola',
    },
    isError: false,
    requestId,
    session_id: expect.stringContaining(`sess_${holder.tokenId}_`),
  };
  expect(await events()).toEqual([event, event]);
  expect(received.map(({ path }) => path).sort()).toEqual([
    '/hooks/agent?key=secret-word',
    '/hooks/wake?key=secret-word',
  ]);
  expect(received[0].headers['x-rodit-token-id']).toBe(server.own.tokenId);
  await eventually(outcomes).toEqual(['delivered', 'delivered']);
  expect(server.logs.join()).not.toMatch(new RegExp(`secret-word|hooks/|1:${port}`));
});

test('a refused line is testhola_validation_failed', async () => {
  const { client, events } = await setUp(ON);
  const { code, requestId } = await client.testHola('HOLA/nothing').catch((error) => error);
  expect(code).toBe('HOLA_VALIDATION_FAILED');
  const expected = {
    event: 'testhola_validation_failed',
    isError: true,
    requestId,
    data: { code },
  };
  expect(await events()).toMatchObject([expected, expected]);
});

test('an outage is testhola_response_failed', async () => {
  const { server, client, events } = await setUp({ ...ON, NEAR_RPC_CACHE_TTL: '0' });
  await client.login();
  server.near.fail('502');
  await expect(client.testHola()).rejects.toMatchObject({ status: 503 });
  const data = { code: 'SERVICE_UNAVAILABLE' };
  const expected = { event: 'testhola_response_failed', isError: true, data };
  expect(await events()).toMatchObject([expected, expected]);
});

test('a receiver that hangs holds up neither a request nor the shutdown', async () => {
  const { server, client, received, outcomes } = await setUp(ON, () => {});
  expect((await client.testHola()).valid).toBe(true);
  // Had the reply waited for its webhooks, their ends would be in the log by now.
  expect(outcomes()).toEqual([]);
  await eventually(() => received.length).toBe(2);
  for (let count = 0; count < 5; count++) expect((await client.testHola()).valid).toBe(true);
  await server.close();
  await eventually(() => outcomes().length).toBe(12);
  expect(outcomes().at(-1)).toBe('closed');
  await eventually(() => received.every(({ socket }) => socket.destroyed)).toBe(true);
});

test('loopback is refused unless the operator allows it', async () => {
  const { client, received, outcomes } = await setUp({ WEBHOOK_TEST_ENABLED: 'true' });
  await client.testHola();
  await eventually(outcomes).toEqual(['address_refused', 'address_refused']);
  expect(received).toEqual([]);
});

test('webhooks are off by default', async () => {
  const { server, client, received, outcomes } = await setUp({
    WEBHOOK_ALLOWED_CIDRS: '127.0.0.1',
  });
  await client.testHola();
  await server.close();
  expect([received, outcomes()]).toEqual([[], []]);
});
