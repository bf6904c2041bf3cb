import { createHash } from 'node:crypto';
import { ed25519, nobleEd25519 } from '@idclaw/near-keys';
import { utils } from '@noble/ed25519';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));
const toNumber = (data) => BigInt(`0x${Buffer.from(data).reverse().toString('hex')}`);
const toBytes = (number) => bytes(number.toString(16).padStart(64, '0')).reverse();
const ORDER = 2n ** 252n + 27742317777372353535851937790883648493n;
const IDENTITY = toBytes(1n);

// RFC 8032, section 7.1, tests 1 to 3: seed, public key, message, signature.
const RFC_8032 = [
  [
    '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60',
    'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a',
    '',
    'e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b',
  ],
  [
    '4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb',
    '3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c',
    '72',
    '92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00',
  ],
  [
    'c5aa8df43f9f837bedb7442f31dcb7b166d38535076f094b85ce3a2e0b4458f7',
    'fc51cd8e6218a1a38da47ed00230f0580816ed13ba3303ac5deb911548908025',
    'af82',
    '6291d657deec24024827e69c3abe01a30ce548a284743a445e3680d7db5ac3ac18ff9b538d16f290ae67f760984dc6594a7c15e9716ed28dc027beceea1ec40a',
  ],
].map((row) => row.map(bytes));

test('Node gets libsodium', () => {
  expect(ed25519.name).toBe('libsodium');
});

describe.each([ed25519, nobleEd25519])('$name', (backend) => {
  const [seed, publicKey, message, signature] = RFC_8032[2];

  test.each(RFC_8032)('agrees with RFC 8032 (%#)', (secret, key, text, expected) => {
    expect(backend.publicKeyOf(secret)).toEqual(key);
    expect(backend.sign(text, secret)).toEqual(expected);
    expect(backend.verify(expected, text, key)).toBe(true);
    expect(backend.verify(expected, Uint8Array.of(...text, 0), key)).toBe(false);
  });

  test('reads bytes that lie in shared memory', () => {
    const shared = (data) => {
      const view = new Uint8Array(new SharedArrayBuffer(data.length));
      view.set(data);
      return view;
    };
    expect(backend.sign(shared(message), shared(seed))).toEqual(signature);
    expect(backend.verify(shared(signature), shared(message), shared(publicKey))).toBe(true);
  });

  test('refuses a small-order key, canonical or not', () => {
    const forged = Uint8Array.of(...IDENTITY, ...toBytes(0n));
    expect(backend.verify(forged, message, IDENTITY)).toBe(false);
    expect(backend.verify(forged, message, toBytes(2n ** 255n - 18n))).toBe(false);
  });

  test('refuses a signature whose S is not reduced', () => {
    const s = toNumber(signature.subarray(32)) + ORDER;
    const twin = Uint8Array.of(...signature.subarray(0, 32), ...toBytes(s));
    expect(backend.verify(twin, message, publicKey)).toBe(false);
  });

  test('refuses a signature whose R has small order', async () => {
    const { scalar } = await utils.getExtendedPublicKeyAsync(seed);
    const digest = createHash('sha512').update(IDENTITY).update(publicKey).update(message).digest();
    const weak = Uint8Array.of(...IDENTITY, ...toBytes((toNumber(digest) * scalar) % ORDER));
    expect(backend.verify(weak, message, publicKey)).toBe(false);
  });

  test('answers false for any length, without throwing', () => {
    expect(backend.verify(Uint8Array.of(...signature, 0), message, publicKey)).toBe(false);
    const noise = fc.uint8Array({ maxLength: 70, size: 'max' });
    fc.assert(fc.property(noise, noise, (a, b) => !backend.verify(a, message, b)));
  });
});
