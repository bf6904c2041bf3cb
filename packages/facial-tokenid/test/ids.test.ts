import {
  decodeFace,
  encodeFace,
  GENERATIONS,
  isMintableId,
  randomTokenId,
} from '@idclaw/facial-tokenid';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readVectors } from '../../../test-support/vectors.js';

const valuesOf = (face) =>
  Object.fromEntries(Object.entries(face.categories).map(([name, { value }]) => [name, value]));

test('the tables are the published ones', () => {
  expect(GENERATIONS).toEqual(readVectors('facial-tables'));
});

test.each(readVectors('facial-ids'))('$id: $note', ({ id, face: expected }) => {
  const face = decodeFace(id);
  expect(
    face && {
      generation: face.generation,
      checksumValid: face.checksumValid,
      values: valuesOf(face),
    },
  ).toEqual(expected);
  expect(isMintableId(id)).toBe(expected?.generation === 3 && expected.checksumValid);
});

test('traits round-trip through an id', () => {
  const choices = GENERATIONS[0].positions.map((t) => [t.name, fc.constantFrom(...t.values)]);
  fc.assert(
    fc.property(fc.record(Object.fromEntries(choices)), (traits) => {
      const id = encodeFace(traits);
      expect(isMintableId(id)).toBe(true);
      expect(valuesOf(decodeFace(id))).toEqual({ ...traits });
    }),
  );
});

test('text that is no id has no face', () => {
  const notAnId = fc.string({ unit: 'binary' }).filter((text) => !/^[a-z]{12}$/.test(text));
  fc.assert(fc.property(notAnId, (text) => decodeFace(text) === null));
});

test('random ids keep the chosen traits and vary the rest', () => {
  const ids = Array.from({ length: 50 }, () => randomTokenId({ hair_color: 'Red-Hair' }));
  expect(ids.every(isMintableId)).toBe(true);
  expect(ids.map((id) => decodeFace(id).categories.hair_color.value)).toEqual(
    Array(50).fill('red-hair'),
  );
  expect(new Set(ids).size).toBeGreaterThan(40);
});

test('a wrong trait lists the choices', () => {
  expect(() => randomTokenId({ eyes: 'three' })).toThrow(/eyes must be one of: deep-set-eyes/);
  expect(() => randomTokenId({ ears: 'big' })).toThrow(/no trait "ears"/);
  expect(() => encodeFace({})).toThrow(TypeError);
});
