import { INK, lightness, mix } from './colours.js';
import { measureEyes } from './eyes.js';
import type { Sitter } from './sitter.js';
import { fill, line, mirrored, moved, svg } from './svg.js';
import { lookUp } from './trait-lookup.js';

const PLAIN = { weight: 3, arch: 3.6, opacity: 1, tufts: false, joined: false };

const EYEBROWS: Record<string, Partial<typeof PLAIN>> = {
  'thick-eyebrows': { weight: 4.4 },
  'thin-eyebrows': { weight: 1.8 },
  'arched-eyebrows': { weight: 2.6, arch: 6.6 },
  'straight-eyebrows': { arch: 0.8 },
  'bushy-eyebrows': { weight: 4.6, tufts: true },
  'sparse-eyebrows': { weight: 2, opacity: 0.35, tufts: true },
  unibrow: { weight: 3.6, joined: true },
};

export function drawEyebrows(sitter: Sitter): string {
  const look = { ...PLAIN, ...lookUp(sitter.face, 'eyebrow_style', EYEBROWS) };
  const { arch, opacity } = look;
  const weight = look.weight * (1 - sitter.softness * 0.12);
  // Fair brows would vanish on a deep skin, so they darken with it.
  const colour = mix(sitter.hairColour, INK, Math.min(0.9, 1.25 - lightness(sitter.skin.base)));
  const x = look.joined ? 18 : 10 + measureEyes(sitter).x / 2;
  const y = 85.5 - sitter.softness * 0.6;
  const brow = svg`M-10 0Q-11.5 ${-weight * 0.5} -9.5 ${-weight}C-2 ${-weight - arch * 0.6} 6 ${-weight - arch} 11.5 1.5C5 ${-arch} -2 ${-arch * 0.55} -10 0Z`;
  const tufts = [-9, -6, -3, 0, 3, 6].map(
    (at) => svg`M${at} ${-1 - arch * 0.55 * (1 - (at / 10) ** 2)}l2.6 ${-weight * 0.9}`,
  );
  const bridge = svg`M-9 ${y - weight}Q0 ${y + 1.4} 9 ${y - weight}V${y - 0.2}Q0 ${y + 1.8} -9 ${y - 0.2}Z`;
  return (
    (look.joined ? fill(bridge, colour, 0.6) : '') +
    mirrored(
      moved(
        [x, y],
        fill(brow, colour, opacity),
        look.tufts ? line(tufts.join(''), colour, 0.8) : '',
      ),
    )
  );
}
