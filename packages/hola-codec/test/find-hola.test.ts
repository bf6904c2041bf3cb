import { findHola, lintHola, MAX_TEXT_BYTES, signHola } from '@idclaw/hola-codec';
import { decodeText } from '@idclaw/plain-text';
import { describe, expect, test } from 'vitest';
import { SAVED_FORMS } from '../../../test-support/saved-forms.js';
import { HOLDER, LINE, SUBAGENT_LINE, thrownBy, vectors, withFields } from './lines.js';

const MARKER = 'API.IDENTYCLAW.COM';
const wrap = (text, width, between = '\n') =>
  text.match(new RegExp(`.{1,${width}}`, 'g')).join(between);
const linkMarker = (link) => (line) => line.replace(MARKER, link);
const linkTail = (link) => (line) => line.replace(/API\.IDENTYCLAW\.COM.*/, link);

const LINKS = {
  'a Slack link on the marker': linkMarker('<http://api.identyclaw.com|$&>'),
  'a Slack link to the end': linkTail('<http://$&|$&>'),
  'a Markdown link on the marker': linkMarker('[$&](https://api.identyclaw.com/)'),
  'a Markdown link to the end': linkTail('[$&](http://$&)'),
  'an HTML link on the marker': linkMarker('<a href="http://api.identyclaw.com">$&</a>'),
  'an HTML link to the end': linkTail('<a href="http://$&">$&</a>'),
  'an autolink': linkTail('<https://$&>'),
  'a scheme before the marker': linkMarker('https://$&'),
  'a mail link after the marker': linkMarker('$&<http://api.identyclaw.com/>'),
  'a mail link after the line': linkTail('$& <http://$&>'),
};
const ARRIVALS = {
  alone: (line) => line,
  'among text': (line) => `Hola/hello! See a/b/c and/or this: ${line} and reply.`,
  'in quotes': (line) => `He wrote "${line}", '${line}' and “${line}”`,
  'in backticks': (line) => `Mine is \`${line}\`!`,
  'in emphasis': (line) => `**${line}** _${line}_`,
  'in a fence': (line) => `Here:\n\`\`\`text\n${line}\n\`\`\`\nThanks`,
  'in JSON': (line) => JSON.stringify({ hola: line }),
  quoted: (line) => `On Monday:\r\n> > ${line}\r\n> Bye`,
  'quoted after a stray bracket': (line) => `As 1 < 2:\n> ${wrap(line, 60, '\n> ')}`,
  'before a full stop': (line) => `${line}.`,
  'before another paragraph': (line) => `${line}\nRegards`,
  'in lower case': (line) => `here: ${line.toLowerCase()}.`,
  'wrapped behind escaped quote marks': (line) => `&gt; ${wrap(line, 60, '\n&gt; ')}`,
  'with invisible breaks': (line) => wrap(line, 20, '\u200b'),
  'once plain and once quoted': (line) => `${line}\n\n> ${wrap(line.toLowerCase(), 70, '\n> ')}`,
  ...LINKS,
};

describe.each([
  ["a holder's line", LINE],
  ["a subagent's line", SUBAGENT_LINE],
  ['a line with a padded signature', vectors.signatureValid[4].line],
  ['a line without a recipient', vectors.signatureValid[5].line],
  ['a delegate id that looks like a nonce', withFields(SUBAGENT_LINE, { 2: 'AB'.repeat(16) })],
  ['names that look like the prefix', withFields(SUBAGENT_LINE, { 1: 'HOLA', 2: 'NICHOLA' })],
])('%s', (_name, line) => {
  test.each(Object.entries(ARRIVALS))('%s', (_how, arrive) => {
    expect(findHola(arrive(line)).toUpperCase()).toBe(line);
  });

  test('wrapped at any width, quoted or not', () => {
    for (let width = 1; width <= 120; width++) {
      for (const between of ['\n', ' \r\n> ']) {
        expect(findHola(`Hi,\n${wrap(line, width, between)}\nBye`), `width ${width}`).toBe(line);
      }
    }
  });
});

test.each(Object.entries(LINKS))('%s, wrapped at any width', (_name, link) => {
  for (let width = 20; width <= 120; width++) {
    expect(findHola(`> ${wrap(link(LINE), width, '\n> ')}`), `width ${width}`).toBe(LINE);
  }
});

test.each(SAVED_FORMS)('saved with %s', (_name, encode) => {
  expect(findHola(decodeText(encode(`Hi\n${LINE}`)))).toBe(LINE);
});

test('a break may stand for a space in the recipient', async () => {
  const line = await signHola(HOLDER, { recipient: 'Ada of the fleet' });
  expect(findHola(`For you: ${line}`)).toBe(line);
  expect(findHola(`For you: ${line.replace('OF ', 'OF\n')}`)).toBe(line);
});

test.each([' ', '\n', ' and\n> '])('two different lines are an error: %j', (between) => {
  const error = thrownBy(() => findHola(LINE + between + SUBAGENT_LINE));
  expect(error.details.reasonCode).toBe('several_lines');
  expect(error.message).toMatch(/two different/);
});

test('a text without a line says so', () => {
  expect(thrownBy(() => findHola('good morning')).message).toMatch(/no HOLA line/);
  expect(thrownBy(() => findHola('eyJhbGciOiJFZERTQSJ9.e30.AA')).details.hint).toMatch(/JWT/);
});

test.each(vectors.malformed.slice(1))('a faulty line keeps its fault: $note', ({ line }) => {
  expect(lintHola(findHola(`Try this: ${line}. Thanks`))).toEqual(lintHola(line));
});

test.each([
  ['ASCII', 'a'.repeat(MAX_TEXT_BYTES)],
  ['wide characters', '€'.repeat(MAX_TEXT_BYTES / 2)],
])('over 1 MB of %s is refused', (_name, filler) => {
  expect(thrownBy(() => findHola(`${filler} ${LINE}`)).details.reasonCode).toBe('text_too_long');
});

// Quadratic work on any of these would outlast the test's time limit many times over.
test.each([
  ' ',
  '\n',
  '> ',
  '&gt;',
  '/',
  'HOLA/',
  'a\n',
  `/${'a\n'.repeat(31)}`,
  `/${'a'.repeat(32)}/`,
  `hola/a/b/c/${'a'.repeat(32)}/${'<a ['.repeat(20)}`,
  `${LINE} `,
])('a megabyte of %j is searched to its end', (unit) => {
  const filler = unit.repeat(Math.floor((MAX_TEXT_BYTES - 2000) / unit.length));
  expect(findHola(`${filler}${'.'.repeat(1100)} ${LINE}`)).toBe(LINE);
});
