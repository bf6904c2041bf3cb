import { decodeText, escapeHtml, printable } from '@idclaw/plain-text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAVED_FORMS } from '../../../test-support/saved-forms.js';

test.each(SAVED_FORMS)('text saved with %s decodes to the same lines', (_, save) => {
  const lines = decodeText(save('A=é\nB=😀'))
    .trim()
    .split(/[ \t]*\n */);
  expect(lines).toEqual(['A=é', 'B=😀']);
});

test.each([
  ['a code page', Buffer.from('name=Café!', 'latin1')],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0])],
])('%s is refused by name', (_, bytes) => {
  expect(() => decodeText(bytes, 'task.json')).toThrow(/task\.json is not UTF-8 or UTF-16/);
});

test('printable text has no escape codes, and JSON keeps its value', () => {
  expect(printable('a\u001b[2J\u009b\u202e\né😀')).toBe('a\\u001b[2J\\u009b\\u202e\\u000aé😀');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(JSON.parse(printable(JSON.stringify(text)))).toBe(text);
    }),
  );
});

test('markup becomes text', () => {
  expect(escapeHtml(`<a b="c" d='e'>&`)).toBe('&#60;a b=&#34;c&#34; d=&#39;e&#39;&#62;&#38;');
});
