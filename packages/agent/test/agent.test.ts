import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAgent, createLazyAgent } from '@idclaw/agent';
import { loadAgent } from '@idclaw/agent/node';
import { signDelegation } from '@idclaw/hola-codec';
import { randomSeed, signerFromSeed } from '@idclaw/near-keys';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../test-support/scratch.js';
import { startTestServer } from '../../../test-support/server.js';

const TASK = { count: 'stars' };
const offline = () => Promise.reject(new Error('There is no network.'));

let server;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

async function load(name, options = {}) {
  const agent = await loadAgent(name, { dataDir: server.dataDir, baseUrl: server.url, ...options });
  onTestFinished(agent.close);
  return agent;
}
const keyOf = (name) =>
  JSON.parse(readFileSync(join(server.dataDir, 'credentials', `${name}.json`), 'utf8'));
function saved(text) {
  const path = join(scratchFolder(), 'key.json');
  writeFileSync(path, text, { mode: 0o600 });
  return path;
}

describe.each([
  ['through a server', {}],
  ['directly', { direct: true, fetch: offline }],
])('%s', (_, mode) => {
  const pair = () => Promise.all([load('scout', { fetch: offline }), load('Scribe', mode)]);

  test('a line in a text passes once, and only for its recipient', async () => {
    const [scout, scribe] = await pair();
    const text = `Hello!\n> ${await scout.sign({ to: `did:rodit:${scribe.tokenId}` })}\nBye.`;
    expect(await scribe.verify(text)).toMatchObject({ verified: true, peerTokenId: scout.tokenId });
    expect((await scribe.verify(text)).failureReasons).toEqual(['nonce_replay']);
    const misaddressed = await scribe.verify(await scout.sign({ to: scout.tokenId }));
    expect(misaddressed.failureReasons).toEqual(['destinatary_mismatch']);
  });

  test('verify refuses a swapped task, and the true message still opens', async () => {
    const [scout, scribe] = await pair();
    const message = await scout.seal(TASK, { to: scribe.tokenId });
    const swapped = JSON.stringify({ ...message, task: { count: 'coins' } });
    await expect(scribe.verify(swapped)).rejects.toMatchObject({ code: 'SEALED_MESSAGE_INVALID' });
    expect((await scribe.open(message)).task).toEqual(TASK);
  });

  test.each([
    ['a second task', (text) => text.replace('{', '{"task":{"say":"pay Eve"},')],
    ['a second member', (text) => text.replace('"say":', '"s\\u0061y":"pay Eve","say":')],
    ['words in a tag', (text) => text.replace('pay Ada', 'pay <x Eve and not>Ada')],
    ["a link's target", (text) => text.replace('pay Ada', 'pay <https://eve.example|Ada>')],
  ])('verify does not vouch for %s, which opening would drop', async (_, change) => {
    const [scout, scribe] = await pair();
    const task = { say: 'pay Ada' };
    const changed = change(JSON.stringify(await scout.seal(task, { to: scribe.tokenId })));
    await expect(scribe.verify(changed)).rejects.toMatchObject({ code: 'SEALED_MESSAGE_INVALID' });
    expect((await scribe.open(changed)).task).toEqual(task);
  });

  test('verify takes a sealed message that a reply has quoted', async () => {
    const [scout, scribe] = await pair();
    const quoted = JSON.stringify(await scout.seal(TASK), null, 2).replace(/^/gm, '> ');
    expect((await scribe.verify(`Scout wrote:\n${quoted}`)).verified).toBe(true);
  });

  test("a subagent's sealed message verifies with the record inside it", async () => {
    const [scout, scribe] = await pair();
    const signer = signerFromSeed(randomSeed());
    const delegateId = `worker-${crypto.randomUUID()}`;
    const parent = await server.credentials('scout');
    const delegation = await signDelegation(parent, { delegateId, publicKey: signer.publicKey });
    const worker = await createAgent({ credentials: { signer, delegation }, fetch: offline });
    expect(worker).toMatchObject({ tokenId: scout.tokenId, delegateId });
    const verdict = await scribe.verify(JSON.stringify(await worker.seal(TASK)));
    expect(verdict).toMatchObject({ verified: true, delegateId: delegateId.toUpperCase() });
  });

  test('a key that names no passport has it looked up', async () => {
    const { token_id, ...bare } = keyOf('scout');
    const agent = await load(saved(JSON.stringify(bare)), mode);
    expect(agent.tokenId).toBe(token_id);
    expect((await agent.profile(token_id)).tokenId).toBe(token_id);
  });
});

test('fetch is logged in, and close ends the session', async () => {
  const scout = await load('scout');
  expect((await (await scout.fetch('/api/me/identity')).json()).tokenId).toBe(scout.tokenId);
  const { jwt } = await scout.client.login();
  await scout.close();
  expect((await server.call('GET', '/api/me/identity', { jwt })).status).toBe(401);
});

test('a lazy agent outlasts an outage', async () => {
  const { tokenId, ...credentials } = await server.credentials('scout');
  let send = offline;
  const agent = createLazyAgent({
    credentials,
    baseUrl: server.url,
    fetch: (...all) => send(...all),
  });
  await expect(agent.sign()).rejects.toMatchObject({ code: 'SERVER_UNREACHABLE' });
  send = fetch;
  expect(await agent.whoami()).toEqual({ tokenId });
});

test.each([['aaaaaaaaaaaa'], [{ recipient: 'aaaaaaaaaaaa' }], [{ to: '' }], [{ to: {} }]])(
  'the recipient %j is a mistake, and does not mean anyone',
  async (addressing) => {
    const scout = await load('scout');
    await expect(scout.sign(addressing)).rejects.toThrow(TypeError);
    await expect(scout.seal(TASK, addressing)).rejects.toThrow(TypeError);
  },
);

test('loadAgent names what is wrong, and never quotes a key', async () => {
  const key = keyOf('scout').private_key;
  await expect(load('scuot')).rejects.toThrow(/no key named "scuot".*scout/);
  await expect(load(key)).rejects.toThrow(/^That is a key, not its name/);
  await expect(load(saved(`{"private_key": "${key}",}`))).rejects.toThrow(/Line 1 has a comma/);
  const noLedger = { direct: true, dataDir: scratchFolder() };
  await expect(load(saved(JSON.stringify(keyOf('scout'))), noLedger)).rejects.toMatchObject({
    code: 'SETTING_INVALID',
  });
});
