import { checkHolderFields, formatDn, parseDn } from '@idclaw/rodit-passport';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const FIELDS = [
  'nameNotSharedWithFamily',
  'nameSharedWithFamily',
  'contactUri',
  'taxResidence',
  'taxPayerCode',
  'inceptDateTime',
  'inceptPlace',
  'address',
  'creature',
  'avatarUrl',
  'emojiUrl',
];
const awkward = fc.constantFrom(...',=\\+ "\n\t\uFEFFéñ翻🦀4aC', '\\2C', ',NSWF=', 'e\u0301');
const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }));

test.each(readVectors('dn'))('vector: $dn', ({ dn, expect: expected }) => {
  expect(parseDn(dn)).toMatchObject({ raw: dn, ...expected });
});

test('every field round-trips', () => {
  const fields = fc.record(Object.fromEntries(FIELDS.map((field) => [field, text])));
  fc.assert(
    fc.property(fields, (written) => {
      const dn = parseDn(formatDn(written));
      for (const field of FIELDS) expect(dn?.[field] ?? null).toBe(written[field] || null);
    }),
    { numRuns: 500 },
  );
});

test('nothing that the chain holds makes it throw', () => {
  fc.assert(
    fc.property(text, text, (name, value) => {
      const raw = `${name}=${value}`;
      expect(parseDn(raw).raw).toBe(raw);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['NNSWF=a=b', 'a=b'],
  ['NNSWF=first,nnswf=second', 'first'],
  ['NNSWF=,NNSWF=second', null],
  ['NSWF=Fleet', 'Fleet'],
  ['NNSWF=\\ a\\ ', ' a '],
  ['NNSWF=a\\', 'a\\'],
  ['NNSWF=\\FF', '\uFFFD'],
  ['NNSWF=\\🦀', '🦀'],
  ['stray', null],
])('%s is displayed as %j', (raw, displayName) => {
  expect(parseDn(raw).displayName).toBe(displayName);
});

test.each(['', '  '])('%j is no DN', (raw) => {
  expect(parseDn(raw)).toBeNull();
});

test("the names of an object's own members are attributes like any other", () => {
  const { allAttributes } = parseDn('__proto__=a,__proto__=b,constructor=c');
  expect(JSON.stringify(allAttributes)).toBe('{"__proto__":["a","b"],"constructor":"c"}');
});

test('half a character is not written', () => {
  expect(() => formatDn({ creature: '\ud83d' })).toThrow(TypeError);
});

test.each([
  '',
  `NNSWF=${'🦀'.repeat(50)}`,
  `address=${'a'.repeat(1016)}`,
  'ContactURI=email:example.com:a@example.com,taxRes=ES,AvatarURL=https://example.com/a,EmojiURL=',
])('the contract takes DN %#', (userselected_dn) => {
  expect(() =>
    checkHolderFields({ userselected_dn, webhook_url: 'https://example.com' }),
  ).not.toThrow();
});

test.each([
  ['userselected_dn', `address=${'é'.repeat(509)}`, ''],
  ['nameNotSharedWithFamily', `NNSWF=${'a'.repeat(51)}`, ''],
  ['nameSharedWithFamily', `NSWF=a,nswf=${'a'.repeat(51)}`, ''],
  ['creature', `Creature=${'🦀'.repeat(51)}`, ''],
  ['contactUri', 'ContactURI=mailto:a@example.com', ''],
  ['contactUri', 'ContactURI=a:b:c:d', ''],
  ['taxResidence', 'taxRes=es', ''],
  ['avatarUrl', 'AvatarURL=http://example.com/a', ''],
  ['emojiUrl', 'EmojiURL=javascript:1', ''],
  ['webhook_url', '', 'http://example.com'],
  ['webhook_url', '', 'https://'],
  ['webhook_url', '', `https://${'é'.repeat(2000)}.example`],
  ['webhook_url', '', `https:///\\${'é'.repeat(2000)}.example`],
])('the contract refuses this %s: %#', (field, userselected_dn, webhook_url) => {
  expect(() => checkHolderFields({ userselected_dn, webhook_url })).toThrow(
    expect.objectContaining({ code: 'PASSPORT_FIELD_INVALID', details: { field } }),
  );
});
