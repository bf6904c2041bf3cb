import { createHook } from 'node:async_hooks';
import { join } from 'node:path';
import { IdclawError } from '@idclaw/error-envelope';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { createIssuer, oauthFailure } from '@idclaw/rodit-oauth';
import { CLIENT_ASSERTION_TYPE, signClientAssertion, signGrant } from '@idclaw/rodit-oauth/client';
import { openKeyFile } from '@idclaw/rodit-oauth/files';
import { createTrust } from '@idclaw/rodit-passport';
import { createMemoryStore, declareLoss } from '@idclaw/state-store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createTestRegistry } from '../../../test-support/passports.js';
import { scratchFolder } from '../../../test-support/scratch.js';

const url = 'https://id.example';
const newKeys = () => openKeyFile(join(scratchFolder(), 'keys.json'), { create: true });
const sharedKeys = newKeys();
const outage = () => Promise.reject(new IdclawError('SERVICE_UNAVAILABLE', 'Down.'));

async function setUp(keys = sharedKeys) {
  const [registry, store] = [createTestRegistry(), createMemoryStore()];
  const own = await registry.enrol({ subjectuniqueidentifier_url: url });
  const ada = await registry.enrol({ max_requests: '100', maxrq_window: '60' });
  const records = new Set(['passports.test.smartcontract.id.example']);
  const dns = { records, has: async (name) => records.has(name) };
  const trust = createTrust({ registry, holder: own, hasTxtRecord: (name) => dns.has(name) });
  const suspensions = { isSuspended: async () => false };
  const parts = { registry, credentials: own, store, trust, suspensions, keys };
  const issuer = createIssuer({ issuer: url, ...parts });
  const statusOf = (error) => oauthFailure(error).status;
  async function ask(client = ada) {
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      resource: 'https://notes.example',
      client_assertion_type: CLIENT_ASSERTION_TYPE,
      client_assertion: await signClientAssertion(client, { issuer: url }),
    });
    return issuer.token(form, { address: '192.0.2.1' }).then(() => 200, statusOf);
  }
  const keyCount = () => issuer.passportJwks(ada.tokenId).then(({ keys }) => keys.length, statusOf);
  return { registry, store, dns, suspensions, own, ada, ask, keyCount };
}

test.each([
  ['nothing', () => {}, [200, 1]],
  [
    'a revocation in DNS',
    ({ dns, ada }) => dns.records.add(`${ada.tokenId}.revoked.id.example`),
    [401, 0],
  ],
  ['a contract that DNS does not list', ({ dns }) => dns.records.clear(), [401, 0]],
  ['an outage of DNS', ({ dns }) => Object.assign(dns, { has: outage }), [503, 503]],
  [
    'an outage of the registry',
    ({ registry }) => Object.assign(registry, { down: true }),
    [503, 503],
  ],
  [
    'an outage of the records',
    ({ store }) => Object.assign(store.records, { read: outage }),
    [503, 503],
  ],
  [
    'an outage of the nonces',
    ({ store }) => Object.assign(store.nonces, { spend: outage }),
    [503, 1],
  ],
  [
    'an outage of the quotas',
    ({ store }) => Object.assign(store.sessions, { takeQuotas: outage }),
    [503, 1],
  ],
  [
    'an outage of the suspensions',
    ({ suspensions }) => Object.assign(suspensions, { isSuspended: outage }),
    [503, 503],
  ],
  ["a loss of the store's memory", ({ store }) => declareLoss(store), [401, 1]],
  ["the loss of the server's passport", ({ registry, own }) => registry.transfer(own), [503, 503]],
])("a token request and a passport's keys after %s", async (_, happen, expected) => {
  const parts = await setUp();
  await happen(parts);
  expect([await parts.ask(), await parts.keyCount()]).toEqual(expected);
});

test('a grant gets no token while its revocations cannot be read', async () => {
  const { store, ada, ask } = await setUp();
  const signer = signerFromSeed(randomSeed());
  const grant = await signGrant(ada, {
    delegateId: 'worker',
    publicKey: signer.publicKey,
    resources: ['https://notes.example'],
    expiresAt: new Date(Date.now() + 3_600_000),
  });
  expect(await ask({ signer, grant })).toBe(200);
  store.delegations.read = outage;
  expect(await ask({ signer, grant })).toBe(503);
});

test('an assertion that expires while the registry is read gets no token', async () => {
  const { registry, ask } = await setUp();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { ownerKeys } = registry;
  registry.ownerKeys = (accountId) => {
    vi.setSystemTime(Date.now() + 601_000);
    return ownerKeys(accountId);
  };
  expect(await ask()).toBe(401);
});

test('RSA work runs on pool threads, and a flood of requests takes two of them', async () => {
  const { ask } = await setUp(newKeys());
  const [started, signing] = [[], new Set()];
  let most = 0;
  // Node calls `before` only for a job that ran on the pool and comes back to the main thread.
  const kinds = new Map();
  const hook = createHook({
    init(id, type) {
      kinds.set(id, type);
      if (type === 'SIGNREQUEST') most = Math.max(most, signing.add(id).size);
    },
    before(id) {
      started.push(kinds.get(id));
      signing.delete(id);
    },
  }).enable();
  onTestFinished(() => void hook.disable());

  expect(await Promise.all(Array.from({ length: 20 }, () => ask()))).toEqual(Array(20).fill(200));
  expect(started.filter((kind) => kind === 'KEYPAIRGENREQUEST')).toHaveLength(1);
  expect(started.filter((kind) => kind === 'SIGNREQUEST').length).toBeGreaterThanOrEqual(20);
  expect(most).toBe(2);
});

test("a failure's description hides the server's inside, and has only RFC 6749's characters", () => {
  expect(oauthFailure(new Error('/etc/secret')).body).toEqual({
    error: 'server_error',
    error_description: 'The server could not complete the request.',
  });
  expect(oauthFailure(new IdclawError('UNSUPPORTED_MEDIA_TYPE', '"é\\'))).toMatchObject({
    status: 400,
    body: { error: 'invalid_request', error_description: "'??" },
  });
});
