import { explainHola } from '@idclaw/hola-codec';
import { expect, test } from 'vitest';
import { LINE, NOW, SUBAGENT_LINE, withFields } from './lines.js';

const problemsOf = (line, now = NOW) =>
  Object.fromEntries(
    explainHola(line, { now }).fields.flatMap(({ name, problem }) =>
      problem ? [[name, problem]] : [],
    ),
  );

test.each([
  [LINE, 'prefix recipient tokenId time nonce marker signature checksum'],
  [
    SUBAGENT_LINE,
    'prefix recipient delegateId tokenId publicKey time nonce marker signature checksum',
  ],
])('a good line has every field in order, and no problem: %#', (line, names) => {
  const { wellFormed, fault, fields } = explainHola(` ${line.toLowerCase()}\n`, { now: NOW });
  expect({ wellFormed, fault }).toEqual({ wellFormed: true, fault: null });
  expect(fields.map(({ name }) => name).join(' ')).toBe(names);
  expect(fields.map(({ value }) => value).join('/')).toBe(line);
  expect(fields.filter(({ meaning, problem }) => !meaning || problem)).toEqual([]);
});

test('a fault stands beside its field', () => {
  const line = withFields(LINE, { 7: 'A' });
  expect(explainHola(line).wellFormed).toBe(false);
  expect(problemsOf(line)).toEqual({ checksum: 'The checksum should be R.' });
});

test('what would fail verification is shown on a well-formed line', () => {
  const line = withFields(SUBAGENT_LINE, { 4: 'AB', 8: 'AB' });
  expect(explainHola(line).wellFormed).toBe(true);
  expect(problemsOf(line, NOW + 595_000)).toEqual({
    publicKey: expect.stringContaining('52'),
    time: expect.stringContaining('600 s old'),
    signature: expect.stringContaining('103'),
  });
});

test('text that does not fall into fields has only a fault', () => {
  expect(explainHola('HOLA/a/b')).toMatchObject({
    wellFormed: false,
    fault: { field: 'line' },
    fields: [],
  });
});
