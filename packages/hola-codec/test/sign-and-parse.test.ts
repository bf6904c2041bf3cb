import { isIdclawError } from '@idclaw/error-envelope';
import {
  explainHola,
  findHola,
  lintHola,
  parseDelegation,
  parseHola,
  signDelegation,
  signHola,
} from '@idclaw/hola-codec';
import { signerFromSeed } from '@idclaw/near-keys';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';
import { HOLDER, LINE, SUBAGENT_LINE, seedOf, vectors, withFields } from './lines.js';

const [RECORD] = readVectors('signatures').delegation;
const signer = signerFromSeed(seedOf('subagent'));
const fixed = { nonce: '000102030405060708090a0b0c0d0e0f', now: RECORD.unixTimestamp * 1000 };

test('signing gives the vectors, byte for byte', async () => {
  expect(await signHola(HOLDER, fixed)).toBe(LINE);
  expect(await signHola(HOLDER, { ...fixed, recipient: '' })).toBe(LINE);
  expect(await signHola(HOLDER, { ...fixed, recipient: 'lnchzksqcnzv' })).toBe(
    vectors.signatureValid[1].line,
  );
  expect(await signHola({ signer, delegation: RECORD }, fixed)).toBe(SUBAGENT_LINE);
  const subagent = { delegateId: 'did:example:Sub-1', publicKey: signer.publicKey, now: fixed.now };
  expect(await signDelegation(HOLDER, subagent)).toEqual(RECORD);
});

test('each line has a new nonce', async () => {
  const nonce = async () => parseHola(await signHola(HOLDER)).nonce;
  expect(await nonce()).not.toBe(await nonce());
});

test.each([
  [{ recipient: 'a/b' }, 'INVALID_PARAMETER'],
  [{ recipient: 'a\nb' }, 'HOLA_VALIDATION_FAILED'],
  [{ recipient: 'a'.repeat(400) }, 'HOLA_VALIDATION_FAILED'],
  [{ nonce: 'abc' }, 'HOLA_VALIDATION_FAILED'],
])('the key never signs a malformed line: %#', async (options, code) => {
  const sign = vi.fn();
  const sender = { ...HOLDER, signer: { ...HOLDER.signer, sign } };
  await expect(signHola(sender, options)).rejects.toMatchObject({ code });
  expect(sign).not.toHaveBeenCalled();
});

test("a sender without a passport is the caller's mistake", async () => {
  await expect(signHola({ signer })).rejects.toThrow(TypeError);
});

test.each(['', 'a/b', 'a\tb', 'w'.repeat(129), 'ß'.repeat(65)])(
  'no record is signed for an id that no line can carry: %#',
  async (delegateId) => {
    const signing = signDelegation(HOLDER, { delegateId, publicKey: signer.publicKey });
    await expect(signing).rejects.toMatchObject({ code: 'INVALID_PARAMETER' });
  },
);

test('lines round-trip', () => {
  const name = fc
    .string({
      unit: fc.oneof(
        fc.constantFrom(...'aZ :ßé🦀'),
        fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      ),
      minLength: 1,
      maxLength: 30,
    })
    .filter((text) => !/[/\p{Cc}]/u.test(text));
  const claims = fc.record({
    tokenId: fc.stringMatching(/^[a-z]{12}$/),
    recipient: name,
    delegateId: fc.option(name),
    nonce: fc.stringMatching(/^[0-9a-fA-F]{32}$/),
    now: fc.integer({ min: 0, max: 253_402_300_799_999 }),
  });
  return fc.assert(
    fc.asyncProperty(claims, async ({ tokenId, delegateId, ...options }) => {
      const delegation = delegateId && {
        ...RECORD,
        tokenId,
        base64HashOrDelegateSignerId: delegateId,
      };
      const line = await signHola({ tokenId, signer, delegation }, options);
      const hola = parseHola(line);
      expect(hola).toMatchObject({
        tokenId,
        recipient: options.recipient.toUpperCase(),
        nonce: options.nonce.toUpperCase(),
        signedAt: options.now,
      });
      expect(hola.subagent?.delegateId).toBe(delegateId?.toUpperCase());
      expect(`${hola.signedText}${hola.signature}/`).toBe(line.slice(0, -1));
    }),
  );
});

test('no input makes a parser throw anything but its own error', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('\ud800'));
  const damaged = fc
    .tuple(fc.constantFrom(LINE, SUBAGENT_LINE), fc.nat(7), text)
    .map(([line, index, value]) => withFields(line, { [index]: value }));
  const record = fc
    .tuple(fc.constantFrom(...Object.keys(RECORD)), fc.anything())
    .map(([name, value]) => ({ ...RECORD, [name]: value }));
  fc.assert(
    fc.property(fc.oneof(fc.anything(), text, damaged, record), (input) => {
      expect(explainHola(input).fault).toEqual(lintHola(input));
      const parsers = [
        parseHola,
        parseDelegation,
        ...(typeof input === 'string' ? [findHola] : []),
      ];
      for (const parse of parsers) {
        try {
          parse(input);
        } catch (error) {
          expect(isIdclawError(error), String(error)).toBe(true);
        }
      }
    }),
    { numRuns: 2000 },
  );
});
