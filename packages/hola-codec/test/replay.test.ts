import { IdclawError } from '@idclaw/error-envelope';
import { parseHola, selfTestHola } from '@idclaw/hola-codec';
import { describe, expect, test, vi } from 'vitest';
import { LINE, NOW, vectors, withFields } from './lines.js';
import { createWorld, OUTAGE } from './world.js';

const REPLAY = ['nonce_replay'];
const { nonce } = parseHola(LINE);
const ADDRESSED = vectors.signatureValid[1].line;

test('of 40 copies at once, one passes', async () => {
  const { reasons } = await createWorld();
  const all = await Promise.all(Array.from({ length: 40 }, () => reasons(LINE)));
  expect(all.sort()).toEqual([[], ...Array(39).fill(REPLAY)]);
});

test('a nonce is spent for its sender, however the next line is spelled', async () => {
  const { reasons, verify, sign, scribe, delegate } = await createWorld();
  await verify(LINE);
  for (const { line, note } of vectors.signatureValid.slice(0, -1)) {
    expect(await reasons(line), note).toEqual(REPLAY);
  }
  const worker = await delegate();
  expect(await reasons(await sign(worker, { nonce }), { delegation: worker.delegation })).toEqual(
    REPLAY,
  );
  expect(await reasons(await sign(scribe, { nonce }))).toEqual([]);
});

test('a refused line burns nothing', async () => {
  const { reasons } = await createWorld();
  expect(await reasons(withFields(LINE, { 6: 'AA' }))).toEqual(['signature_invalid']);
  expect(await reasons(LINE, { maxAgeMs: 0 })).toEqual(['timestamp_stale_or_future']);
  expect(await reasons(LINE, { expectedRecipient: 'other' })).toEqual(['destinatary_mismatch']);
  expect(await reasons(LINE)).toEqual([]);
});

test('a bystander spends its own copy alone, whatever recipient it expects', async () => {
  const { reasons, scribe } = await createWorld();
  for (const self of ['aaaaaaaaaaaa', 'bbbbbbbbbbbb', undefined]) {
    expect(await reasons(ADDRESSED, { self, expectedRecipient: scribe.tokenId })).toEqual([]);
    expect(
      await reasons(ADDRESSED, { self: self?.toUpperCase(), allowOtherRecipient: true }),
    ).toEqual(REPLAY);
  }
  expect(await reasons(ADDRESSED)).toEqual([]);
  expect(await reasons(ADDRESSED)).toEqual(REPLAY);
});

test('a line to anyone works once for all', async () => {
  const { reasons } = await createWorld();
  expect(await reasons(LINE, { self: undefined })).toEqual([]);
  expect(await reasons(LINE)).toEqual(REPLAY);
});

test('a larger maxAgeMs does not revive a line, up to the ceiling', async () => {
  const world = await createWorld();
  const line = await world.sign(world.scout, { now: NOW + 30_000 });
  expect(await world.reasons(line, { maxAgeMs: 0 })).toEqual([]);
  world.now += 30_000 + 86_400_000;
  expect(await world.reasons(line, { maxAgeMs: 86_400_000 })).toEqual(REPLAY);
});

test('a line that the store cannot vouch for is refused, and says why', async () => {
  const { verify } = await createWorld({ nonces: { spend: async () => 'unprovable' } });
  expect(await verify(LINE)).toMatchObject({
    verified: false,
    failureDetails: [
      { reasonCode: 'nonce_replay', description: expect.stringMatching(/lost its memory/) },
    ],
  });
});

describe.each([
  ['verifyHola', (w, line) => w.verify(line).then(({ verified }) => verified)],
  [
    'selfTestHola',
    (w, line) =>
      selfTestHola(line, w.verifier, { caller: w.scout.tokenId, server: w.server }).then(
        ({ peerVerified }) => peerVerified,
      ),
  ],
])('%s', (_name, passes) => {
  test.each([
    ['registry', 'passport'],
    ['registry', 'ownerKeys'],
    ['trust', 'isRevoked'],
    ['trust', 'kinship'],
    ['delegations', 'read'],
    ['nonces', 'spend'],
  ])('an outage of %s.%s is no answer, and burns nothing', async (part, method) => {
    const world = await createWorld();
    const worker = await world.delegate();
    await world.authorize(worker.delegation);
    const line = await world.sign(worker);
    vi.spyOn(world.verifier[part], method).mockRejectedValueOnce(
      new IdclawError('SERVICE_UNAVAILABLE', 'Down.'),
    );
    await expect(passes(world, line)).rejects.toMatchObject(OUTAGE);
    expect(await passes(world, line)).toBe(true);
  });
});
