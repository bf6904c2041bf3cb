import { decodeFace, drawFace, GENERATIONS, randomTokenId } from '@idclaw/facial-tokenid';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const seeded = { seed: 11, numRuns: 200 };
const faceIds = fc
  .constantFrom(...GENERATIONS)
  .chain(({ positions, checksumAlphabet }) =>
    fc.tuple(
      ...positions.map(({ letters }) => fc.constantFrom(...letters)),
      fc.constantFrom(...checksumAlphabet),
    ),
  )
  .map((letters) => letters.join(''));

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);
// The id is in the label and in element ids, which would make any two drawings differ.
const shapesOf = (tokenId) => drawFace(tokenId).replaceAll(tokenId, '');

// Ids that only one generation can read, whichever single trait is changed.
const BASES = { 1: 'aaaaaaaaaaad', 2: 'bdadadadadad', 3: 'ldldldldldld' };

describe.each(GENERATIONS)('generation $generation', ({ generation, positions }) => {
  test.each(positions)('every value of $name is drawn differently', ({ name, letters }) => {
    const base = BASES[generation];
    const at = positions.findIndex((trait) => trait.name === name);
    // The check letter stays, so that a change of styling cannot pass for a change of trait.
    const ids = [...letters].map((letter) => base.slice(0, at) + letter + base.slice(at + 1));
    expect(new Set(ids.map((id) => decodeFace(id)?.generation))).toEqual(new Set([generation]));
    expect(new Set(ids.map(shapesOf)).size).toBe(letters.length);
  });
});

test('a portrait is plain shapes, and refers only to ids of its own', () => {
  fc.assert(
    fc.property(faceIds, (tokenId) => {
      const drawing = drawFace(tokenId);
      const ids = found(drawing, / id="([^"]*)"/g);
      expect(new Set(found(drawing, /<(\w+)/g))).toEqual(
        new Set(['svg', 'g', 'path', 'ellipse', 'clipPath', 'radialGradient', 'stop']),
      );
      expect(drawing).not.toMatch(/NaN|undefined|Infinity|style|class|href| on\w+=/);
      expect(new Set(found(drawing, /url\(#?([^)]*)\)/g))).toEqual(new Set(ids));
      expect(new Set(ids).size).toBe(ids.length);
      for (const id of ids) expect(id).toContain(tokenId);
      expect(drawing.length).toBeLessThan(10_000);
    }),
    seeded,
  );
});

test('a region changes no colour but those of the backdrop', () => {
  const colours = [...'dfhjkmnpqrtv'].map((region) =>
    found(drawFace(`cdc${region}sfbrsncj`), /"(#\w+)"/g)
      .slice(2)
      .join(),
  );
  expect(new Set(colours).size).toBe(1);
});

test('letters that spell no face get one neutral figure', () => {
  expect(drawFace('zzzzzzzzzzzz')).toContain('aria-label="Placeholder for zzzzzzzzzzzz"');
  expect(shapesOf('zzzzzzzzzzzz')).toBe(shapesOf('yyyyyyyyyyyy'));
});

test('the size changes the frame and nothing else', () => {
  const tokenId = randomTokenId();
  expect(drawFace(tokenId, { size: 48 })).toBe(
    drawFace(tokenId).replace('width="400" height="400"', 'width="48" height="48"'),
  );
});

test.each(['', 'CDCQSFBRSNCJ', 'cdcqsfbrsncj\n', '"><b>aaaaaaa', null, ['cdcqsfbrsncj']])(
  'the id %j is refused',
  (tokenId) => {
    expect(() => drawFace(tokenId as string)).toThrow(/12 lower-case letters/);
  },
);

test.each([0, -1, 1.5, Number.NaN, '48" x="'])('the size %j is refused', (size) => {
  expect(() => drawFace('cdcqsfbrsncj', { size: size as number })).toThrow(/size must be/);
});

// After a change to the drawing, `vitest -u` writes the sheet anew.
test("the manual's sheet shows today's portraits", async () => {
  const rows = [
    'cdcdcjlksjbj bnlqlfbjbmly cflrcdchbncr bnlrckbmbnlm cdstcnbjlhbx lflkcdcqzdgx',
    'bmcqsjlpsflm cklvsjbpzdzr bkbjldlpzksy cncplfcpbjby bkcnsmldbmlx lhchlhsdbfzk',
  ];
  const tiles = rows.flatMap((row, y) =>
    row.split(' ').map((tokenId, x) => {
      const place = `transform="translate(${x * 148} ${y * 148})" clip-path="url(#tile)"`;
      return `<g ${place}>${drawFace(tokenId, { size: 140 })}</g>`;
    }),
  );
  const sheet = [
    '<svg xmlns="http://www.w3.org/2000/svg" width="880" height="288" viewBox="0 0 880 288">',
    '<title>Twelve passport ids, drawn as portraits</title>',
    '<clipPath id="tile"><rect width="140" height="140" rx="18"/></clipPath>',
    ...tiles,
    '</svg>\n',
  ];
  await expect(sheet.join('\n')).toMatchFileSnapshot('../../../docs/images/faces.svg');
});
