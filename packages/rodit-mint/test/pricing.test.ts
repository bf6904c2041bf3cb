import { pricePassport } from '@idclaw/rodit-mint';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const { now, cases } = readVectors('fees');

test.each(cases)('vector %#: $fee NEAR', ({ fee, ...asked }) => {
  expect(pricePassport(asked, {}, Date.parse(now)).fee).toBe(fee);
});

test('a passport that ends this instant has no price', () => {
  const asked = { tier: 'personal', not_after: now };
  expect(() => pricePassport(asked, {}, Date.parse(now))).toThrow('in the future');
  expect(pricePassport(asked, {}, Date.parse(now) - 1).fee).toBe('0.02209315068493151');
});
