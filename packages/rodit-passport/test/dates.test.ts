import { isLive, parseIsoTime, parsePassportDate, readPassport } from '@idclaw/rodit-passport';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const dated = (metadata) =>
  readPassport({ token_id: 'cdcqsfbrsncj', owner_id: 'a.near', metadata });
const MIDNIGHT = Date.UTC(2026, 0, 2);

test.each([
  ['', null],
  ['0', null],
  ['1970-01-01', null],
  ['2026-01-02', MIDNIGHT],
  ['2024-02-29', Date.UTC(2024, 1, 29)],
  ['2026-01-02T02:00:00.123456+02:00', MIDNIGHT + 123],
  ['2026-01-01T18:30-0530', MIDNIGHT],
  ['2026-01-02T00:00:00.5Z', MIDNIGHT + 500],
])('%j reads as %j', (text, time) => {
  expect(parsePassportDate(text)).toBe(time);
});

test.each([
  'never',
  '1767312000',
  '02/01/2026',
  '2026-02-29',
  '2026-13-01',
  '2026-01-00',
  '2026-01-02T00:00:00',
  '2026-01-02T24:00:00Z',
  '2026-01-02T00:60:00Z',
  '2026-01-02T00:00:00+24:00',
])('%s is unreadable, and makes a passport inactive', (text) => {
  expect(parsePassportDate(text)).toBeNaN();
  expect(isLive(dated({ not_after: text }), MIDNIGHT)).toBe(false);
  expect(isLive(dated({ not_before: text }), MIDNIGHT)).toBe(false);
});

test('times round-trip', () => {
  const range = { min: new Date('0000-01-01T00:00Z'), max: new Date('9999-12-31T23:59Z') };
  fc.assert(
    fc.property(fc.date({ ...range, noInvalidDate: true }), (date) => {
      expect(parseIsoTime(date.toISOString())).toBe(date.getTime());
    }),
  );
});

test('both bounds are inclusive', () => {
  const passport = dated({ not_before: '2026-01-02', not_after: '2026-01-02T00:00:01Z' });
  const live = [-1, 0, 1000, 1001].map((offset) => isLive(passport, MIDNIGHT + offset));
  expect(live).toEqual([false, true, true, false]);
});

test.each([null, undefined, {}])('a token with the metadata %j is never live', (metadata) => {
  expect(isLive(dated(metadata), MIDNIGHT)).toBe(false);
});

test.each([[true], [{}], [['2020-01-01']]])(
  'a bound of %j is unreadable, not absent',
  (not_after) => {
    expect(isLive(dated({ not_before: '0', not_after }), MIDNIGHT)).toBe(false);
  },
);

test('a time as toISOString writes it is read as one with an offset is, real or not', () => {
  const two = (number) => String(number).padStart(2, '0');
  for (const year of [1999, 2000, 2026, 2028, 2100, 9999]) {
    for (let month = 0; month <= 13; month++) {
      for (const day of [0, 1, 28, 29, 30, 31, 32, 39]) {
        for (const time of ['23:59:58.987', '24:00:00.000', '00:60:00.000', '00:00:60.000']) {
          const text = `${year}-${two(month)}-${two(day)}T${time}`;
          expect(parseIsoTime(`${text}Z`), text).toBe(parseIsoTime(`${text}+00:00`));
        }
      }
    }
  }
});
