import { isIdclawError } from '@idclaw/error-envelope';
import { verifyHola, verifyOptionsFrom } from '@idclaw/hola-codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIssuer } from '../../../test-support/passports.js';
import { readVectors } from '../../../test-support/vectors.js';
import { LINE, NOW, resum, SUBAGENT_LINE, thrownBy, vectors, withFields } from './lines.js';
import { codesOf, createWorld } from './world.js';

const [RECORD] = readVectors('signatures').delegation;

test.each(vectors.signatureValid)('vector verifies: $note', async ({ line }) => {
  const { verify } = await createWorld();
  expect(await verify(line, { delegation: RECORD })).toMatchObject({
    verified: true,
    peerTokenId: vectors.tokenId,
    warnings: [],
  });
});

test.each(vectors.signatureInvalid)('vector is refused: $note', async ({ line }) => {
  const { reasons } = await createWorld({ subagentPolicy: 'warn' });
  expect(await reasons(line, { allowOtherRecipient: true })).toEqual(['signature_invalid']);
});

test('a pass has the documented shape, and the profile only if asked', async () => {
  const { verify, sign } = await createWorld();
  expect(await verify(LINE)).toEqual({
    verified: true,
    peerTokenId: 'cdcqsfbrsncj',
    destinatary: 'MUNDO',
    checks: {
      tokenExists: true,
      tokenActive: true,
      timestampFresh: true,
      nonceReplaySafe: true,
      signatureValid: true,
      checksumValid: true,
    },
    failureReasons: [],
    failureDetails: [],
    warnings: [],
    signatureVerificationImplemented: true,
  });
  expect((await verify(await sign(), { includeProfile: true })).profile.displayName).toBe('Test');
  expect(await verify(LINE, { includeProfile: true })).not.toHaveProperty('profile');
});

const fromNew = (fields) => async (w) => w.sign(await w.registry.enrol(fields));
const after = (change) => (w) => {
  change(w);
  return LINE;
};

test.each([
  [
    'timestamp_stale_or_future',
    /300.001 s old.*clock/,
    (w) => w.sign(w.scout, { now: NOW - 300_001 }),
  ],
  ['timestamp_stale_or_future', /30.001 s ahead/, (w) => w.sign(w.scout, { now: NOW + 30_001 })],
  ['token_missing', /same registry/, () => withFields(LINE, { 2: 'Z'.repeat(12) })],
  ['token_missing', /no passport/, () => withFields(SUBAGENT_LINE, { 3: 'Z'.repeat(12), 4: '!' })],
  ['token_expired', /has expired or is not valid yet/, fromNew({ not_after: '2026-01-02' })],
  ['token_expired', /has expired or is not valid yet/, fromNew({ not_before: '2026-01-03' })],
  ['token_expired', /revoked in DNS/, after((w) => w.revokeInDns(w.scout))],
  ['public_key_unavailable', /no full-access/, after((w) => w.registry.keys.clear())],
  [
    'signature_invalid',
    /Upper-case.*slash.*base64.*former owner/,
    after((w) => w.registry.transfer(w.scout)),
  ],
  ['subagent_public_key_decode_failed', /not base32/, () => withFields(SUBAGENT_LINE, { 4: '01' })],
  [
    'subagent_public_key_invalid_length',
    /not 32 bytes/,
    () => withFields(SUBAGENT_LINE, { 4: 'AA' }),
  ],
  ['public_key_unavailable', /Send its record in "delegation"/, () => SUBAGENT_LINE],
  ['destinatary_mismatch', /addressed to you/, (w) => w.sign(w.scout, { recipient: 'other' })],
  ['nonce_replay', /new nonce/, (w) => w.verify(LINE).then(() => LINE)],
])('%s alone, explained by %s', async (reasonCode, text, lineIn) => {
  const world = await createWorld();
  const { verified, failureReasons, failureDetails } = await world.verify(await lineIn(world));
  expect({ verified, failureReasons }).toEqual({ verified: false, failureReasons: [reasonCode] });
  expect(failureDetails).toEqual([
    { reasonCode, description: expect.any(String), hint: expect.stringMatching(/\w/) },
  ]);
  expect(`${failureDetails[0].description} ${failureDetails[0].hint}`).toMatch(text);
});

test('every failure is listed', async () => {
  const world = await createWorld();
  await world.verify(LINE);
  world.now += 600_000;
  world.revokeInDns(world.scout);
  world.registry.transfer(world.scout);
  expect(await world.verify(LINE, { expectedRecipient: 'other' })).toMatchObject({
    failureReasons: [
      'timestamp_stale_or_future',
      'token_expired',
      'signature_invalid',
      'destinatary_mismatch',
      'nonce_replay',
    ],
    checks: {
      tokenExists: true,
      tokenActive: false,
      timestampFresh: false,
      nonceReplaySafe: false,
      signatureValid: false,
    },
  });
});

test.each([
  [-300_000, undefined, true],
  [30_000, undefined, true],
  [0, 0, true],
  [-1, 0, false],
  [-86_400_000, 86_400_000, true],
  [30_001, 86_400_000, false],
])('a line %i ms off with maxAgeMs %j: %j', async (offset, maxAgeMs, verified) => {
  const { verify, sign, scout } = await createWorld();
  expect(await verify(await sign(scout, { now: NOW + offset }), { maxAgeMs })).toMatchObject({
    verified,
  });
});

test.each([-1, 1.5, '1000', null, 86_400_001])('maxAgeMs %j is refused', async (maxAgeMs) => {
  const { verify } = await createWorld();
  await expect(verify(LINE, { maxAgeMs })).rejects.toMatchObject({ code: 'INVALID_CONSTRAINTS' });
});

test('a lower ceiling bounds the default too', async () => {
  const { verify, reasons } = await createWorld({ maxAgeCeilingMs: 1000 });
  await expect(verify(LINE, { maxAgeMs: 1001 })).rejects.toMatchObject({
    code: 'INVALID_CONSTRAINTS',
  });
  expect(await reasons(LINE)).toEqual(['timestamp_stale_or_future']);
});

test("any of an account's keys may sign", async () => {
  const { registry, scout, scribe, reasons } = await createWorld();
  registry.keys.get(scout.accountId).unshift(scribe.signer.publicKey);
  expect(await reasons(LINE)).toEqual([]);
});

test('an unknown issuer, or no standpoint to judge from, is a warning', async () => {
  const { registry, verifier, verify, sign } = await createWorld();
  const foreign = await verify(await sign(await registry.enrol({}, createIssuer())));
  const unjudged = await verifyHola(LINE, { ...verifier, trust: undefined });
  for (const result of [foreign, unjudged]) {
    expect([result.verified, ...codesOf(result)]).toEqual([true, 'ISSUER_UNVERIFIED']);
  }
});

test.each([
  ['lnchzksqcnzv', {}, true, []],
  ['other', {}, false, ['RECIPIENT_MISMATCH']],
  ['lnchzksqcnzv', { self: undefined }, false, ['RECIPIENT_MISMATCH']],
  ['other', { allowOtherRecipient: true }, true, ['RECIPIENT_MISMATCH']],
  ['other', { expectedRecipient: 'Other' }, true, ['RECIPIENT_MISMATCH']],
  ['mundo', { expectedRecipient: 'lnchzksqcnzv', allowOtherRecipient: true }, false, []],
])('a line to %s with %j', async (recipient, options, verified, warnings) => {
  const { verify, sign, scout } = await createWorld();
  const result = await verify(await sign(scout, { recipient }), options);
  expect([result.verified, codesOf(result)]).toEqual([verified, warnings]);
});

test("a request's body gives the options", () => {
  const beside = { expectedRecipient: 'a', includeProfile: true, delegation: RECORD };
  const body = { ...beside, constraints: { maxAgeMs: 5 }, self: 'forged' };
  expect(verifyOptionsFrom(body, 'caller')).toEqual({
    ...beside,
    self: 'caller',
    maxAgeMs: 5,
    allowOtherRecipient: true,
  });
});

test.each([
  [{ constraints: [] }, 'INVALID_CONSTRAINTS'],
  [{ constraints: { expectedRecipient: 'a' } }, 'INVALID_CONSTRAINTS'],
  [{ expectedRecipient: 1 }, 'INVALID_PARAMETER'],
  [{ includeProfile: 'yes' }, 'INVALID_PARAMETER'],
])('the body %j is %s', (body, code) => {
  expect(thrownBy(() => verifyOptionsFrom(body)).code).toBe(code);
});

test.each([LINE, SUBAGENT_LINE])(
  'changing any character, other than its case, gets a line refused: %#',
  async (line) => {
    const { verify } = await createWorld({ subagentPolicy: 'warn' });
    const isVerified = (text) =>
      verify(text, { allowOtherRecipient: true }).then(
        ({ verified }) => verified,
        (error) => (isIdclawError(error) ? false : Promise.reject(error)),
      );
    const character = fc.oneof(
      fc.constantFrom(...'ABCDEFabcdef0123456789'),
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.string({ maxLength: 1 }),
    );
    for (let index = 0; index < line.length - 1; index++) {
      for (const other of fc.sample(character, { numRuns: 6, seed: index })) {
        if (other.toUpperCase() === line[index]) continue;
        // With the checksum mended, it falls to the signature to notice.
        const changed = resum(line.slice(0, index) + other + line.slice(index + 1));
        expect(await isVerified(changed), changed).toBe(false);
      }
    }
    expect(await isVerified(line)).toBe(true);
  },
);
