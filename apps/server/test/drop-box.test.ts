import { signDelegation, signHola } from '@idclaw/hola-codec';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../test-support/redis.js';
import { findTool } from '../../../test-support/required-tool.js';
import { startNearServer, startTestChain, startTestServer } from '../../../test-support/server.js';
import { expectFailure } from './core/expect-failure.js';
import { holdClock } from './core/held-clock.js';

const clock = holdClock();
const server = await startNearServer({ NEAR_RPC_CACHE_TTL: '0' });
afterAll(() => server.close());

async function newAgent() {
  const holder = await server.enrol();
  const jwt = await server.jwtOf(holder);
  return {
    ...holder,
    lineTo: ({ tokenId }, options) => signHola(holder, { recipient: tokenId, ...options }),
    drop: (hola, method = 'PUT') => server.call(method, '/api/hola/drop', { body: { hola }, jwt }),
    take: (body) => server.call('POST', '/api/hola/drop/take', { body, jwt }),
  };
}
const agents = () => Promise.all([newAgent(), newAgent(), newAgent()]);
const iso = (ms) => new Date(Date.now() + ms).toISOString();

test.each(['PUT', 'POST'])('a line left by %s is taken once, by its recipient', async (method) => {
  const [ada, bob, eve] = await agents();
  const hola = await ada.lineTo(bob);
  const { status, json } = await ada.drop(hola, method);
  expect([status, json]).toEqual([
    200,
    { ok: true, expiresAt: iso(300_000), requestId: expect.any(String) },
  ]);
  for (const other of [ada, eve]) {
    expectFailure(await other.take({ expectedSigner: ada.tokenId }), 404, 'HOLA_DROP_EMPTY');
  }
  expect((await bob.take()).json).toMatchObject({ verified: true, peerTokenId: ada.tokenId, hola });
  expectFailure(await bob.take(), 404, 'HOLA_DROP_EMPTY');

  expect((await ada.drop(hola, method)).status).toBe(200);
  expect((await bob.take()).json).toMatchObject({ failureReasons: ['nonce_replay'], hola });
  expectFailure(await bob.take(), 404, 'HOLA_DROP_EMPTY');
});

test('a line to oneself can be dropped', async () => {
  const ada = await newAgent();
  await ada.drop(await ada.lineTo(ada));
  expect((await ada.take()).json.verified).toBe(true);
});

test('a signature is checked only when the line is taken', async () => {
  const [ada, bob, eve] = await agents();
  const misSigned = await signHola({ ...ada, signer: eve.signer }, { recipient: bob.tokenId });
  expect((await ada.drop(misSigned)).status).toBe(200);
  expect((await bob.take()).json.failureReasons).toEqual(['signature_invalid']);
  expectFailure(await bob.take(), 404, 'HOLA_DROP_EMPTY');
});

test('a refused drop leaves the line that is waiting', async () => {
  const [ada, bob, eve] = await agents();
  const hola = await ada.lineTo(bob);
  await ada.drop(hola);
  expectFailure(await ada.drop('hello'), 400, 'HOLA_VALIDATION_FAILED');
  for (const tokenId of ['MUNDO', 'bob', 'abcdefghijk1']) {
    expectFailure(
      await ada.drop(await ada.lineTo({ tokenId })),
      400,
      'HOLA_DROP_RECIPIENT_INVALID',
    );
  }
  const stale = await ada.lineTo(bob, { now: Date.now() - 300_001 });
  expectFailure(await ada.drop(stale), 400, 'HOLA_TIMESTAMP_INVALID');
  expectFailure(await eve.drop(await ada.lineTo(bob)), 403, 'PERMISSION_DENIED');
  expect((await bob.take()).json.hola).toBe(hola);
});

test("a take gives that signer's line, or else the newest, and a new line replaces the old", async () => {
  const [ada, bob, eve] = await agents();
  const lines = [];
  for (const sender of [ada, eve, bob, ada]) {
    lines.push(await sender.lineTo(bob));
    await sender.drop(lines.at(-1));
  }
  expect((await bob.take({ peerTokenId: eve.tokenId.toUpperCase() })).json.hola).toBe(lines[1]);
  expect((await bob.take({ expectedSigner: null })).json.hola).toBe(lines[3]);
  expectFailure(await bob.take({ expectedSigner: ada.tokenId }), 404, 'HOLA_DROP_EMPTY');
  expect((await bob.take({})).json.hola).toBe(lines[2]);
});

test("a take has verify's options, and a mistake in them costs no line", async () => {
  const [ada, bob] = await agents();
  await ada.drop(await ada.lineTo(bob));
  for (const [body, code] of [
    [{ expectedSigner: 'ada' }, 'INVALID_PARAMETER'],
    [{ expectedSigner: '' }, 'INVALID_PARAMETER'],
    [{ expectedSigner: ada.tokenId, peerTokenId: bob.tokenId }, 'INVALID_PARAMETER'],
    [{ includeProfile: 'yes' }, 'INVALID_PARAMETER'],
    [{ constraints: { maxAgeMs: -1 } }, 'INVALID_CONSTRAINTS'],
  ]) {
    expectFailure(await bob.take(body), 400, code);
  }
  expect((await bob.take({ includeProfile: true })).json.profile.tokenId).toBe(ada.tokenId);

  await ada.drop(await ada.lineTo(bob, { now: Date.now() - 2000 }));
  const { json } = await bob.take({
    expectedRecipient: ada.tokenId,
    constraints: { maxAgeMs: 1000 },
  });
  expect(json.failureReasons).toEqual(['timestamp_stale_or_future', 'destinatary_mismatch']);
});

test("a slot ends 300 s after the earlier of the line's time and the drop", async () => {
  const [ada, bob, eve] = await agents();
  const expiryOf = async (sender, offset) =>
    (await sender.drop(await sender.lineTo(bob, { now: Date.now() + offset }))).json.expiresAt;
  expect(await expiryOf(ada, 20_000)).toBe(iso(300_000));
  expect(await expiryOf(eve, -290_000)).toBe(iso(10_000));
  clock.advance(10_000);
  expect((await bob.take()).json.peerTokenId).toBe(ada.tokenId);
  expectFailure(await bob.take(), 404, 'HOLA_DROP_EMPTY');
});

test('a passport that has filled its slots is refused, and nobody else is', async () => {
  const [ada, bob, eve] = await agents();
  await ada.drop(await ada.lineTo(bob));
  for (let n = 0; n < 100; n++) {
    const tokenId = String(n)
      .padStart(12, '0')
      .replace(/\d/g, (digit) => 'abcdefghij'[digit]);
    expect((await eve.drop(await eve.lineTo({ tokenId }))).status).toBe(200);
  }
  expectFailure(await eve.drop(await eve.lineTo(bob)), 409, 'HOLA_DROP_LIMIT_REACHED');
  expect((await bob.take()).json).toMatchObject({ verified: true, peerTokenId: ada.tokenId });
});

test("the client drops and takes, also a subagent's line that its parent leaves", async () => {
  const [ada, bob, { signer }] = await agents();
  const [sender, recipient] = [server.client(ada), server.client(bob)];
  const delegation = await signDelegation(ada, { delegateId: 'w', publicKey: signer.publicKey });
  const hola = await signHola({ signer, delegation }, { recipient: bob.tokenId });
  expect(await sender.dropHola(hola)).toMatchObject({ ok: true });
  expect(await recipient.takeHola()).toMatchObject({ verified: false, hola });
  await sender.dropHola(hola);
  expect(await recipient.takeHola({ expectedSigner: ada.tokenId, delegation })).toMatchObject({
    verified: true,
    delegateId: 'W',
    hola,
  });
  await expect(recipient.takeHola()).rejects.toMatchObject({ code: 'HOLA_DROP_EMPTY' });
});

test.skipIf(!findTool('redis-server'))('on Redis, two instances give out a line once', async () => {
  const [chain, redis] = [await startTestChain(), await startRedis()];
  const settings = { ...chain.settings, REDIS_URL: redis.url };
  const instances = [await startTestServer(settings), await startTestServer(settings)];
  onTestFinished(async () => {
    for (const part of [...instances, redis, chain]) await part.close();
  });
  const [ada, bob] = [await chain.enrol(), await chain.enrol()];
  await instances[0].client(ada).dropHola(await signHola(ada, { recipient: bob.tokenId }));
  const takes = instances.map((instance) =>
    instance
      .client(bob)
      .takeHola()
      .then(
        ({ verified }) => verified,
        ({ code }) => code,
      ),
  );
  expect((await Promise.all(takes)).sort()).toEqual(['HOLA_DROP_EMPTY', true]);
});
