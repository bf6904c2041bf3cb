import { base32, base32nopad } from '@scure/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBase32 } from '../src/verify/base32.js';

function byLibrary(text) {
  try {
    return base32nopad.decode(text);
  } catch {
    return undefined;
  }
}

test('reads what @scure/base writes, padded or not', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 70, size: 'max' }), (bytes) => {
      expect(decodeBase32(base32.encode(bytes))).toEqual(bytes);
      expect(decodeBase32(base32nopad.encode(bytes))).toEqual(bytes);
    }),
  );
});

test('refuses just what @scure/base refuses', () => {
  const unit = fc.constantFrom(...'AAAAAAQQIEZ27277@[18aÉ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
      expect(decodeBase32(text)).toEqual(byLibrary(text));
    }),
    { numRuns: 3000 },
  );
});
