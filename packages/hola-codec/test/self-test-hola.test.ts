import { selfTestHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import {
  HOLDER,
  LINE,
  NOW,
  resign,
  SUBAGENT_LINE,
  signedPart,
  vectors,
  withFields,
} from './lines.js';
import { codesOf, createWorld } from './world.js';

const selfTest = (w, line, delegation) =>
  selfTestHola(line, w.verifier, { caller: w.scout.tokenId, server: w.server, delegation });
const refusalOf = (...args) =>
  selfTest(...args).then(
    () => 'passed',
    (error) => error,
  );

const SIGNATURE = ['HOLA_SIGNATURE_INVALID', 'signature_verification'];
const FORM = ['HOLA_VALIDATION_FAILED', 'format_checksum_and_payload_validation'];

test("the answer is the server's own line, addressed to the caller alone", async () => {
  const world = await createWorld();
  const { scout, scribe, server } = world;
  const reply = await selfTest(world, await world.sign(scribe, { recipient: 'victim' }));
  expect(reply).toMatchObject({
    valid: true,
    peerVerified: true,
    peerTokenId: scribe.tokenId,
    destinatary: 'VICTIM',
    serverTokenId: server.tokenId,
    serverDestinatary: 'CDCQSFBRSNCJ',
    serverTimestamp: vectors.now,
  });
  expect(Object.values(reply.checks)).toEqual(Array(10).fill(true));
  expect(codesOf(reply)).toEqual(['RECIPIENT_MISMATCH']);
  expect(await world.verify(reply.hola, { self: scout.tokenId })).toMatchObject({
    verified: true,
    peerTokenId: server.tokenId,
    destinatary: 'CDCQSFBRSNCJ',
  });
});

test('a tested line can still be sent, and the answer has a new nonce', async () => {
  const world = await createWorld();
  expect((await selfTest(world, LINE)).hola).not.toContain(LINE.split('/')[4]);
  expect(await world.reasons(LINE)).toEqual([]);
});

const after = (change) => async (w) => {
  await change(w);
  return LINE;
};

test.each([
  ['checksum_invalid', FORM, () => withFields(LINE, { 7: 'A' }), { example: 'R' }],
  ['invalid_format', FORM, () => undefined, {}],
  [
    'timestamp_stale_or_future',
    ['HOLA_TIMESTAMP_INVALID', 'timestamp_freshness_validation'],
    (w) => w.sign({ ...w.scout, tokenId: 'z'.repeat(12) }, { now: NOW - 601_000 }),
    { ageSeconds: 601, maxAgeSeconds: 300 },
  ],
  [
    'token_missing',
    SIGNATURE,
    () => withFields(LINE, { 2: 'Z'.repeat(12) }),
    { tokenExists: false },
  ],
  [
    'token_expired',
    SIGNATURE,
    after((w) => [w.revokeInDns(w.scout), w.registry.keys.clear()]),
    { tokenExists: true, tokenActive: false, tokenExpired: true, publicKeyAvailable: false },
  ],
  [
    'public_key_unavailable',
    SIGNATURE,
    after((w) => w.registry.keys.clear()),
    { tokenActive: true, publicKeyAvailable: false },
  ],
  ['public_key_unavailable', SIGNATURE, () => withFields(SUBAGENT_LINE, { 4: 'AA' }), {}],
  [
    'public_key_decode_failed',
    SIGNATURE,
    () => withFields(SUBAGENT_LINE, { 4: '01' }),
    { isSubagentFormat: true, delegateId: 'DID:EXAMPLE:SUB-1', issuerTokenId: 'CDCQSFBRSNCJ' },
  ],
  [
    'signature_mismatch',
    SIGNATURE,
    after((w) => selfTest(w, LINE).then(() => w.registry.transfer(w.scout))),
    { publicKeyAvailable: true },
  ],
  [
    'nonce_replay',
    ['HOLA_VALIDATION_FAILED', 'nonce_replay_validation'],
    after((w) => selfTest(w, LINE)),
    { checks: { nonceReplaySafe: false } },
  ],
])('it stops at %s: %#', async (reasonCode, [code, stage], lineIn, facts) => {
  const world = await createWorld();
  const text = expect.stringMatching(/\w/);
  expect(await refusalOf(world, await lineIn(world))).toMatchObject({
    code,
    status: 400,
    details: {
      valid: false,
      stage,
      reasonCode,
      hint: text,
      example: text,
      documentation: expect.arrayContaining([text]),
      ...facts,
    },
  });
});

const lowerId = signedPart(LINE).replace('CDCQSFBRSNCJ', 'cdcqsfbrsncj');

test.each([
  [/signed before it was upper-cased/, () => vectors.signatureInvalid[1].line],
  [/signed before it was upper-cased/, () => resign(LINE.toLowerCase(), HOLDER.signer)],
  [/signed before it was upper-cased/, () => resign(LINE, HOLDER.signer, lowerId)],
  [/left out the slash/, () => resign(LINE, HOLDER.signer, signedPart(LINE).slice(0, -1))],
  [/103 characters/, () => vectors.signatureInvalid[3].line],
  [/former owner/, () => vectors.signatureInvalid[0].line],
])('a wrong signature is diagnosed as %s', async (hint, makeLine) => {
  const { details } = await refusalOf(await createWorld(), await makeLine());
  expect(details).toMatchObject({
    reasonCode: 'signature_mismatch',
    hint: expect.stringMatching(hint),
  });
});

test('a subagent is valid without its record, verified with it, and refused once revoked', async () => {
  const world = await createWorld();
  const worker = await world.delegate();
  const unproven = await selfTest(world, await world.sign(worker));
  expect(unproven).toMatchObject({
    valid: true,
    peerVerified: false,
    delegation: { status: 'missing' },
  });
  expect(codesOf(unproven)).toEqual(['DELEGATION_UNVERIFIED']);
  expect((await selfTest(world, await world.sign(worker), worker.delegation)).peerVerified).toBe(
    true,
  );
  await world.bookOf().revoke('worker');
  expect((await refusalOf(world, await world.sign(worker))).details).toMatchObject({
    reasonCode: 'public_key_unavailable',
    delegation: { status: 'revoked' },
  });
});
