import { INK, mix } from './colours.js';
import type { Sitter } from './sitter.js';
import { clipPath, clipped, dot, fill, line, mirrored, moved, oval, svg } from './svg.js';
import { lookUp } from './trait-lookup.js';

/** `fold` is the height of the lid's crease above the lashes; `socket` is the depth of shadow. */
const PLAIN = { x: 18, width: 8.4, up: 7, down: 4.4, tilt: 0.4, fold: 2.6, socket: 0.2, hood: 0 };

const EYES: Record<string, Partial<typeof PLAIN>> = {
  'small-eyes': { width: 7, up: 5.8, down: 3.6 },
  'large-eyes': { width: 9.6, up: 8.2, down: 5.2, x: 18.5 },
  'deep-set-eyes': { up: 6, down: 4, fold: 1.8, socket: 0.75 },
  'prominent-eyes': { width: 9.2, up: 7.8, down: 5.4, fold: 3.8 },
  'close-set-eyes': { x: 15.6, width: 8 },
  'wide-set-eyes': { x: 20.8 },
  'almond-shaped-eyes': { width: 9.4, up: 6.4, down: 4, tilt: 0.8 },
  'upturned-eyes': { width: 8.8, tilt: 1.7 },
  'downturned-eyes': { width: 8.8, tilt: -1.2 },
  'monolid-eyes': { width: 8.8, up: 6.2, down: 3.8, fold: 0, socket: 0 },
  'hooded-eyes': { up: 5.8, fold: 0, hood: 1, socket: 0.3 },
  'round-eyes': { width: 7.8, up: 8.2, down: 5.8, tilt: 0 },
};

export const measureEyes = ({ face }: Sitter) => ({ ...PLAIN, ...lookUp(face, 'eyes', EYES) });

export function drawEyes(sitter: Sitter, iris: string): string {
  const { skin, softness, idPrefix } = sitter;
  const { x, width: w, up, down, tilt, fold, socket, hood } = measureEyes(sitter);
  const lid = svg`M${-w} ${tilt}C${-w * 0.6} ${-up} ${w * 0.5} ${-up - tilt * 0.6} ${w} ${-tilt}`;
  const opening = svg`${lid}C${w * 0.55} ${down} ${-w * 0.5} ${down} ${-w} ${tilt}Z`;
  const flick = 1.1 + softness * 1.1;
  const lashes = svg`${lid}l${flick} ${-flick * 0.7}C${w * 0.6} ${-up - tilt * 0.6 - 1.6 - softness * 0.5} ${-w * 0.65} ${-up - 1.6} ${-w} ${tilt}Z`;
  const crease = svg`M${-w * 0.8} ${-fold - 1.6 + tilt}Q0 ${-up * 1.15 - fold - 1} ${w * 0.9} ${-fold - 1.6 - tilt}`;
  const hoodLine = svg`M${-w * 0.7} ${-up}Q${w * 0.4} ${-up - 3} ${w + 2.5} -1`;
  const radius = 2.7 + (up + down) * 0.2;
  const gaze = [-0.3, -1] as const;
  const id = `${idPrefix}-eye`;
  const eye = moved(
    [x, 98],
    oval([0, -2.5], [w + 2, up + 0.5], skin.shade, socket),
    fill(opening, mix('#fffaf5', skin.base, 0.12)),
    clipped(id, dot(gaze, radius, iris), dot(gaze, radius * 0.55, INK), line(lid, INK, 3, 0.16)),
    fill(lashes, INK),
    line(lid, INK, 0.7),
    fold ? line(crease, skin.crease, 0.8, 0.45) : '',
    hood ? line(hoodLine, skin.crease, 1.1, 0.65) : '',
  );
  // The light comes from one side, so its glints are not mirrored.
  const glints = [-1, 1].map((side) => dot([side * (x - 0.3) - 1.5, 95.7], 1.1, '#fff'));
  return clipPath(id, opening) + mirrored(eye) + glints.join('');
}
