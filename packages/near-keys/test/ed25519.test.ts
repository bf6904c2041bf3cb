import { ed25519, nobleEd25519, webCryptoVerify } from '@idclaw/near-keys';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ED25519_VECTORS } from '../../../test-support/ed25519-vectors';

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));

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

const shared = (data) => {
  const view = new Uint8Array(new SharedArrayBuffer(data.length));
  view.set(data);
  return view;
};

test('Node gets libsodium', () => {
  expect(ed25519.name).toBe('libsodium');
});

test('signs alike before and after it loads libsodium', async () => {
  vi.resetModules();
  const { ed25519: unused } = await import('@idclaw/near-keys');
  for (let round = 0; round < 4; round++) {
    for (const [seed, publicKey, message, signature] of RFC_8032) {
      expect(unused.publicKeyOf(seed)).toStrictEqual(publicKey);
      expect(unused.sign(shared(message), shared(seed))).toStrictEqual(signature);
    }
  }
});

test.each([31, 33])('refuses a seed of %i bytes at its first use', async (length) => {
  vi.resetModules();
  const { ed25519: unused } = await import('@idclaw/near-keys');
  expect(() => unused.publicKeyOf(new Uint8Array(length))).toThrow();
});

describe.each([ed25519, nobleEd25519])('$name', (backend) => {
  const [seed, publicKey, message, signature] = RFC_8032[2];

  test.each(RFC_8032)('agrees with RFC 8032 (%#)', (secret, key, text, expected) => {
    expect(backend.publicKeyOf(secret)).toEqual(key);
    expect(backend.sign(text, secret)).toEqual(expected);
    expect(backend.verify(expected, text, key)).toBe(true);
    expect(backend.verify(expected, Uint8Array.of(...text, 0), key)).toBe(false);
  });

  test('signs with what a reused array holds now', () => {
    const reused = new Uint8Array(32);
    for (const [secret, , text, expected] of [...RFC_8032, RFC_8032[2]]) {
      reused.set(secret);
      expect(backend.sign(text, reused)).toEqual(expected);
    }
  });

  test('reads bytes that lie in shared memory', () => {
    expect(backend.sign(shared(message), shared(seed))).toEqual(signature);
    expect(backend.verify(shared(signature), shared(message), shared(publicKey))).toBe(true);
  });

  test('answers false for any length, without throwing', () => {
    expect(backend.verify(Uint8Array.of(...signature, 0), message, publicKey)).toBe(false);
    const noise = fc.uint8Array({ maxLength: 70, size: 'max' });
    fc.assert(fc.property(noise, noise, (a, b) => !backend.verify(a, message, b)));
  });
});

const partsOf = ({ signature, message, key }) =>
  [signature, message, key].map((part) => Uint8Array.from(part));

async function misjudgedBy(verify) {
  const names = [];
  for (const vector of ED25519_VECTORS) {
    if ((await verify(...partsOf(vector))) !== vector.isValid) names.push(vector.name);
  }
  return names;
}

test.each([
  ['libsodium', ed25519.verify],
  ['noble', nobleEd25519.verify],
  ['WebCrypto', webCryptoVerify],
  ['WebCrypto with its keys imported', webCryptoVerify],
])('%s gives the common verdict on each edge case', async (_, verify) => {
  expect(await misjudgedBy(verify)).toEqual([]);
});

describe('webCryptoVerify', () => {
  const [, publicKey, message, signature] = RFC_8032[2];

  /** A copy of the module that has imported no key yet. */
  async function unused() {
    vi.resetModules();
    onTestFinished(() => {
      vi.unstubAllGlobals();
      vi.restoreAllMocks();
    });
    return (await import('@idclaw/near-keys')).webCryptoVerify;
  }

  test.each(RFC_8032)(
    'agrees with RFC 8032, in shared memory too (%#)',
    async (_, key, text, sent) => {
      expect(await webCryptoVerify(sent, text, key)).toBe(true);
      expect(await webCryptoVerify(shared(sent), shared(text), shared(key))).toBe(true);
      expect(await webCryptoVerify(sent, Uint8Array.of(...text, 0), key)).toBe(false);
    },
  );

  test.each([
    ['no WebCrypto', {}],
    ['no Ed25519', { subtle: { importKey: () => Promise.reject(new Error('Unrecognized name')) } }],
  ])('gives the same verdicts on a platform with %s', async (_, crypto) => {
    const verify = await unused();
    vi.stubGlobal('crypto', crypto);
    expect(await misjudgedBy(verify)).toEqual([]);
  });

  test('judges the bytes that it was given, though their arrays are filled again', async () => {
    const verify = await unused();
    const [key, sent] = [publicKey.slice(), signature.slice()];
    const verdict = verify(sent, message, key);
    key.set(RFC_8032[0][1]);
    sent.fill(0);
    expect(await verdict).toBe(true);
    expect(await verify(signature, message, key)).toBe(false);
  });

  test('imports a key once, and forgets it after 4,096 others', async () => {
    const verify = await unused();
    const importKey = vi.spyOn(crypto.subtle, 'importKey');
    await verify(signature, message, publicKey);
    await verify(signature, message, publicKey.slice());
    expect(importKey).toHaveBeenCalledTimes(1);
    const others = Array.from({ length: 4096 }, () => crypto.getRandomValues(new Uint8Array(32)));
    await Promise.all(others.map((key) => verify(signature, message, key)));
    importKey.mockClear();
    expect(await verify(signature, message, publicKey)).toBe(true);
    expect(importKey).toHaveBeenCalledTimes(1);
  });
});
