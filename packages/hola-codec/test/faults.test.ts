import { lintHola, parseHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { LINE, SUBAGENT_LINE, thrownBy, vectors, withFields } from './lines.js';

const FAILED = 'HOLA_VALIDATION_FAILED';
const FORM = 'format_checksum_and_payload_validation';
const OBJECT = [FAILED, 'payload_envelope_validation', 'payload_is_json_object'];
const FORMAT = [FAILED, FORM, 'invalid_format'];
const MILLIS = [FAILED, 'transport_shape_lint', 'unix_millis_timestamp'];
const PLACEHOLDER = [FAILED, 'transport_shape_lint', 'placeholder_signature'];
const NOT_BASE32 = [FAILED, 'transport_shape_lint', 'signature_not_base32'];
const TIME = ['HOLA_TIMESTAMP_INVALID', FORM, 'invalid_format'];
const CHECKSUM = [FAILED, FORM, 'checksum_invalid'];

const changed = (changes) => withFields(LINE, changes);
const ofLength = (length) => changed({ 1: 'A'.repeat(length - LINE.length + 'MUNDO'.length) });

test.each(vectors.malformed)('vector: $note', ({ line, reasonCode }) => {
  expect(lintHola(line).reasonCode).toBe(reasonCode);
});

test.each([
  ['an object', { line: LINE }, OBJECT],
  ['an array', [LINE], OBJECT],
  ['nothing', undefined, FORMAT],
  ['null', null, FORMAT],
  ['a number', 7, FORMAT],
  ['an empty string', '', FORMAT],
  ['513 characters', ofLength(513), FORMAT],
  ['513 characters before trimming', `${ofLength(512)} `, FORMAT],
  ['another prefix', changed({ 0: 'HELLO' }), FORMAT],
  ['nine fields', `${LINE}/`, FORMAT],
  ['eleven fields', `${SUBAGENT_LINE}/A`, FORMAT],
  ['another marker', changed({ 5: 'LOCALHOST' }), FORMAT],
  ['a digit in the id', changed({ 2: 'CDCQSFBRSNC1' }), FORMAT],
  ['a control character in the recipient', changed({ 1: 'A\u001bB' }), FORMAT],
  ['half a character in the recipient', changed({ 1: 'A\ud83d' }), FORMAT],
  ['an empty delegate id', withFields(SUBAGENT_LINE, { 2: '' }), FORMAT],
  ['a delegate id of 129', withFields(SUBAGENT_LINE, { 2: 'W'.repeat(129) }), FORMAT],
  ['a nonce that is not hex', changed({ 4: 'G'.repeat(32) }), FORMAT],
  ['an empty signature', changed({ 6: '' }), FORMAT],
  ['no checksum', changed({ 7: '' }), FORMAT],
  ['a long checksum', changed({ 7: 'RR' }), FORMAT],
  ['13 digits as the time', changed({ 3: '1767323045000' }), MILLIS],
  ...['<SIG>', '[SIG]', '{SIG}', 'AB CD', 'ABCD...', 'ABCD…'].map((signature) => [
    `the signature ${signature}`,
    changed({ 6: signature }),
    PLACEHOLDER,
  ]),
  ...['AB01', 'AB-_', 'A=B'].map((text) => [
    `the signature ${text}`,
    changed({ 6: text }),
    NOT_BASE32,
  ]),
  ...['', '1767323045', '2026-01-02', '2026-01-02T03:04:05', '2026-02-30T03:04:05Z'].map((time) => [
    `the time "${time}"`,
    changed({ 3: time }),
    TIME,
  ]),
  ['a wrong checksum', changed({ 7: 'A' }), CHECKSUM],
  ['a checksum outside the alphabet', changed({ 7: '7' }), CHECKSUM],
  ['a bad nonce before milliseconds', changed({ 3: '1767323045000', 4: 'AB' }), FORMAT],
  ['milliseconds before a placeholder', changed({ 3: '1767323045000', 6: '<SIG>' }), MILLIS],
  ['a placeholder before base32', changed({ 6: '<01>' }), PLACEHOLDER],
  ['base32 before the time', changed({ 3: 'NOON', 6: '01' }), NOT_BASE32],
  ['the time before the checksum', changed({ 3: 'NOON', 7: '7' }), TIME],
])('%s', (_name, line, [code, stage, reasonCode]) => {
  expect(lintHola(line)).toMatchObject({ code, stage, reasonCode, example: expect.any(String) });
  const checks = { formatValid: reasonCode === 'checksum_invalid', checksumValid: false };
  expect(thrownBy(() => parseHola(line))).toMatchObject({
    code,
    status: 400,
    details: { valid: false, stage, reasonCode, hint: expect.stringMatching(/\w/), checks },
  });
});

test.each([
  ['512 characters', ofLength(512)],
  ['a delegate id of 128', withFields(SUBAGENT_LINE, { 2: '🦀'.repeat(128) })],
  ['an id with a wrong facial checksum', changed({ 2: 'ZZZZZZZZZZZZ' })],
  ['a short signature', changed({ 6: 'AB' })],
  ['an unusable subagent key', withFields(SUBAGENT_LINE, { 4: '!' })],
])('%s is no fault of form', (_name, line) => {
  expect(lintHola(line)).toBeNull();
});

test.each([
  ['the key "hello"', undefined, /"hello"/],
  ['a JWT', 'eyJhbGciOiJFZERTQSJ9.e30.AA', /JWT/],
  ['a long JWT', `eyJ${'a'.repeat(900)}`, /JWT/],
  ['a long bearer header', `Bearer eyJ${'a'.repeat(900)}`, /JWT/],
  ['no recipient', LINE.replace('MUNDO/', ''), /recipient/],
  ['no recipient from a subagent', SUBAGENT_LINE.replace('MUNDO/', ''), /recipient/],
  ['base64', changed({ 6: 'ab+01==' }), /not as base64/],
  ['base64 with a slash', changed({ 6: 'ab/01' }), /not base64/],
  ['base64 with two slashes', changed({ 6: 'a/b/01' }), /not base64/],
  ['a hash as the checksum', changed({ 7: 'd41d8cd98f00b204' }), /not a hash/],
  ['a line cut short', LINE.slice(0, -10), /cut short/],
  ['a sum taken before upper-casing', changed({ 7: 'A' }), /upper-case it first/],
])('the hint names %s', (_name, line, hint) => {
  expect(lintHola(line).hint).toMatch(hint);
});

test('the example is the corrected field', () => {
  expect(lintHola(changed({ 3: '1767323045000' })).example).toBe('2026-01-02T03:04:05.000Z');
  expect(lintHola(changed({ 7: 'A' })).example).toBe('R');
});
