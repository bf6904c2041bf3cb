import { measureEyes } from './eyes.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import { fill, line, mirrored, moved, type Point, specks, svg } from './svg.js';
import { lookUp } from './trait-lookup.js';

/** Points spread evenly but not in rows over an ellipse, as seeds are in a sunflower. */
function scatter(count: number, [x, y]: Point, [rx, ry]: Point): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const reach = Math.sqrt((index + 0.5) / count);
    const angle = index * 2.4 + x;
    return [x + rx * reach * Math.cos(angle), y + ry * reach * Math.sin(angle)];
  });
}

const onCheeks = (count: number, [x, y]: Point, spread: Point) =>
  [-x, x].flatMap((centre) => scatter(count, [centre, y], spread));

const FOREHEAD = 'M-15 73Q0 70 15 73M-11 68Q0 65.5 11 68';

const CONDITIONS: Record<string, (sitter: Sitter) => string> = {
  clear: () => '',
  freckled: ({ skin }) =>
    specks(
      [...onCheeks(11, [21, 111], [11, 5]), ...scatter(4, [0, 106], [6, 2])],
      skin.crease,
      1.3,
      0.55,
    ),
  spotted: ({ skin }) =>
    specks([...onCheeks(2, [25, 115], [7, 9]), [-17, 74]], skin.crease, 2.3, 0.7),
  pockmarked: ({ skin }) => {
    const pits = onCheeks(6, [25, 118], [7, 9]);
    return moved([0.3, 0.7], specks(pits, skin.light, 2.2, 0.5)) + specks(pits, skin.shade, 2.2);
  },
  scarred: ({ skin }) =>
    fill('M31 105Q29.5 115 22 122Q26 113 31 105Z', skin.crease, 0.5) +
    line('M30.5 107Q29 115 24 121', skin.light, 0.9),
  lined: ({ skin }) => line(`${FOREHEAD}M-2.5 80v5M2.5 80v5`, skin.crease, 0.9, 0.35),
  wrinkled: ({ skin }) =>
    line(FOREHEAD, skin.crease, 0.9, 0.4) +
    mirrored(
      line('M31 97l4-1.5M31 100l4 1M29 116q1 6-2 11M15 108q7 2.5 13-1', skin.crease, 0.8, 0.4),
    ),
};

function drawAge(sitter: Sitter, { noseY, mouthY }: Head): string {
  const { age, skin } = sitter;
  const { x } = measureEyes(sitter);
  const linesByAge = [
    svg`M11 ${noseY - 1}Q17 ${noseY + 4} 19 ${mouthY - 2}M${x - 4} 104.5q5 1.8 10-1`,
    svg`M${x + 10.5} 99l3 2.5M18 ${mouthY + 2}q0 4-2 7`,
    svg`M0 63.5q5 0 9 1M23 ${mouthY - 9}q2 5 1 10M0 ${mouthY + 13}q4 0 6-1`,
  ];
  const lines = linesByAge.slice(0, Math.max(0, age - 1)).join('');
  return lines && mirrored(line(lines, skin.crease, 0.9, 0.12 + age * 0.07));
}

/** The colour in the cheeks, the lines of age, and the skin's own marks. */
export function drawComplexion(sitter: Sitter, head: Head): string {
  const { face, skin, age, softness, idPrefix } = sitter;
  const id = `${idPrefix}-blush`;
  const glow = (age === 0 ? 0.75 : 0.42) + softness * 0.12;
  return [
    svg`<radialGradient id="${id}"><stop stop-color="${skin.blush}" stop-opacity="${glow}"/>`,
    `<stop offset="1" stop-color="${skin.blush}" stop-opacity="0"/></radialGradient>`,
    mirrored(`<ellipse cx="25" cy="114" rx="15" ry="12" fill="url(#${id})"/>`),
    drawAge(sitter, head),
    lookUp(face, 'skin_conditions', CONDITIONS)(sitter),
  ].join('');
}
