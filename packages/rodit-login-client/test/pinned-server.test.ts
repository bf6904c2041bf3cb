import { createNearRegistry } from '@idclaw/near-registry';
import { createClient } from '@idclaw/rodit-login-client';
import { afterAll, expect, test } from 'vitest';
import { startNearServer } from '../../../test-support/server.js';

const server = await startNearServer();
afterAll(server.close);
const credentials = await server.enrol();
const registry = createNearRegistry({
  rpcUrls: [server.near.url],
  contractId: server.near.contractId,
});
const clientWith = (options) => createClient({ baseUrl: server.url, credentials, ...options });

test('the server that is named passes', async () => {
  const client = clientWith({ registry, serverTokenId: server.own.tokenId.toUpperCase() });
  expect((await client.me()).tokenId).toBe(credentials.tokenId);
});

test('another holder of the family with the same URL is refused', async () => {
  const { tokenId: serverTokenId } = await server.enrol();
  await expect(clientWith({ registry }).me()).resolves.toBeDefined();
  await expect(clientWith({ registry, serverTokenId }).me()).rejects.toMatchObject({
    code: 'SERVER_NOT_AUTHENTIC',
    message: expect.stringContaining(`is ${server.own.tokenId}, not ${serverTokenId}`),
  });
});

test.each([
  ['without a registry', { serverTokenId: server.own.tokenId }],
  ['that is empty', { registry, serverTokenId: '' }],
  ['that is no id', { registry, serverTokenId: 'server' }],
])('a serverTokenId %s is a mistake', async (_, options) => {
  await expect(async () => clientWith(options).me()).rejects.toThrow(TypeError);
});
