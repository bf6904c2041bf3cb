import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { isIdclawError } from '@idclaw/error-envelope';
import {
  decodeBase64,
  formatCredentials,
  implicitAccountId,
  looksLikePrivateKey,
  parseCredentials,
  randomSeed,
} from '@idclaw/near-keys';
import {
  createCredentialsFile,
  readCredentialsFile,
  updateCredentialsFile,
} from '@idclaw/near-keys/files';
import { base58 } from '@scure/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAVED_FORMS } from '../../../test-support/saved-forms.js';
import { scratchFolder } from '../../../test-support/scratch.js';
import { readVectors } from '../../../test-support/vectors.js';

const { credentials, publicKeyHex, seedHex } = readVectors('signatures').keys.holder;
const seed = Buffer.from(seedHex, 'hex');
const keyOf = (saved) => implicitAccountId(parseCredentials(saved).signer.publicKey);

test('we write what NEAR tools write', () => {
  expect(JSON.parse(formatCredentials({ seed }))).toEqual({
    ...credentials,
    account_id: publicKeyHex,
  });
});

test.each(SAVED_FORMS)('a file with %s gives the same key', (_, save) => {
  expect(keyOf(save(JSON.stringify(credentials, null, 2)))).toBe(publicKeyHex);
});

test.each([
  { secret_key: credentials.private_key, account_id: 'fleet.near' },
  { private_key: ` ${credentials.private_key.slice(8)} ` },
  { private_key: `ed25519:${base58.encode(seed)}` },
])('other spellings give the same key (%#)', (fields) => {
  expect(keyOf(JSON.stringify(fields))).toBe(publicKeyHex);
});

test.each([
  [{ private_key: base58.encode(Buffer.concat([seed, seed])) }, /halves/],
  [{ private_key: 'secp256k1:abc' }, /base58/],
  [{ account_id: 'fleet.near' }, /no "private_key"/],
  [{ ...credentials, public_key: base58.encode(seed) }, /does not belong/],
  [{ ...credentials, account_id: 'Not An Account' }, /account_id/],
  [{ ...credentials, token_id: 'short' }, /token_id/],
])('a fault is named (%#)', (fields, message) => {
  expect(() => parseCredentials(JSON.stringify(fields))).toThrow(message);
});

test('the secret shows neither in errors nor in the parsed value', () => {
  const secret = credentials.private_key.slice(8, 16);
  expect.assertions(2);
  try {
    parseCredentials(`{"private_key": ${credentials.private_key.slice(8)}}`);
  } catch (error) {
    expect(inspect(error)).not.toContain(secret);
  }
  expect(inspect(parseCredentials(JSON.stringify(credentials)), { depth: 9 })).not.toContain(
    secret,
  );
});

test('any bytes give only our own error', () => {
  const fields = fc.record({ private_key: fc.jsonValue() });
  const saved = fc.oneof(
    fc.uint8Array(),
    fields.map((value) => JSON.stringify(value)),
  );
  fc.assert(
    fc.property(saved, (input) => {
      expect(() => parseCredentials(input)).toThrow(expect.toSatisfy((e) => isIdclawError(e)));
    }),
  );
});

test('a key file is private, never overwritten, and keeps foreign fields', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'keys', 'ada.json');
  await createCredentialsFile(path, { seed });
  await expect(createCredentialsFile(path, { seed: randomSeed() })).rejects.toMatchObject({
    code: 'KEY_FILE_EXISTS',
  });
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), note: 'mine' }));
  await updateCredentialsFile(path, { tokenId: 'cdcqsfbrsncj' });

  expect(await readCredentialsFile(path)).toMatchObject({
    accountId: publicKeyHex,
    tokenId: 'cdcqsfbrsncj',
  });
  expect(JSON.parse(readFileSync(path, 'utf8')).note).toBe('mine');
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readdirSync(join(folder, 'keys'))).toEqual(['ada.json']);
  await expect(readCredentialsFile(join(folder, 'none.json'))).rejects.toThrow(/no such file/);
  await expect(readCredentialsFile(folder)).rejects.toThrow(/not a file/);
});

test('base64 is read in both alphabets, and strictly', () => {
  for (const text of ['-_8', '+/8', '+/8='])
    expect(decodeBase64(text)).toEqual(Uint8Array.of(251, 255));
  for (const text of ['+/9', '+/8==', 'a:b', ' AQI']) expect(decodeBase64(text)).toBeUndefined();
});

test('a key is known in each usual spelling, also in a path, and is never quoted', async () => {
  const spellings = (bytes) => [
    base58.encode(bytes),
    `ed25519:${base58.encode(bytes)}`,
    ...['hex', 'base64', 'base64url'].map((name) => bytes.toString(name)),
    `0x${bytes.toString('hex').toUpperCase()}`,
    `keys/${base58.encode(bytes)}.json`,
  ];
  const keys = Array.from({ length: 200 }, (_, index) =>
    createHash(index % 2 ? 'sha256' : 'sha512')
      .update(String(index))
      .digest(),
  );
  const texts = [...keys.flatMap(spellings), JSON.stringify(credentials), 'apple '.repeat(12)];
  expect(texts.filter((text) => !looksLikePrivateKey(text))).toEqual([]);

  const typed = base58.encode(seed);
  expect(inspect(await readCredentialsFile(typed).catch((error) => error))).not.toContain(typed);
});

test.each([
  'scout',
  'Zoë Li',
  'a-long-name-for-the-agent-that-counts-stars',
  '/home/Ada/Projects/Fleet/credentials/worker',
  `ada.near/${credentials.public_key.replace(':', '_')}.json`,
])('%s is no key', (text) => expect(looksLikePrivateKey(text)).toBe(false));
