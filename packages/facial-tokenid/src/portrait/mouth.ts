import { INK, lightness, mix } from './colours.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import { fill, line, mirrored, moved, oval, svg } from './svg.js';
import { lookUp } from './trait-lookup.js';

/** `bow` is the dip in the upper lip, and `smile` how far the corners rise. */
const PLAIN = { width: 12.5, upper: 2.8, lower: 4.4, bow: 0.9, smile: 3.6 };

const LIPS: Record<string, Partial<typeof PLAIN>> = {
  'thin-lips': { upper: 1.5, lower: 2.6, bow: 0.4 },
  'full-lips': { upper: 3.9, lower: 5.6 },
  'pouty-lips': { width: 10, upper: 3.6, lower: 5.8, smile: 2.2 },
  'defined-lips': { width: 13, upper: 3.2, lower: 4, bow: 1.6 },
  'bow-shaped-lips': { width: 11, upper: 3.9, bow: 2.1 },
  'wide-lips': { width: 16, upper: 2.5, lower: 4.2, smile: 4.6 },
  'downturned-lips': { width: 12, upper: 3.2, lower: 4.4, smile: 0.6 },
};

export function drawMouth({ face, skin, softness }: Sitter, { mouthY }: Head): string {
  const { width: w, upper, lower, bow, smile } = { ...PLAIN, ...lookUp(face, 'lips', LIPS) };
  // Lips stay near the tone of the skin around them.
  const rose = (0.44 + softness * 0.17) * lightness(skin.base);
  const colour = mix(mix(skin.base, skin.shade, 0.7), '#b23a48', rose);
  const corner = svg`M${-w} ${-smile}`;
  const parting = svg`C${w * 0.45} 1.7 ${-w * 0.45} 1.7 ${-w} ${-smile}`;
  const top = 0.6 - upper - smile * 0.2;
  const upperLip = svg`${corner}Q${-w * 0.55} ${top * 0.8} -3.5 ${top}Q-1.5 ${top - 0.3} 0 ${top + bow}Q1.5 ${top - 0.3} 3.5 ${top}Q${w * 0.55} ${top * 0.8} ${w} ${-smile}${parting}Z`;
  const belly = 0.5 + lower * 1.33 + smile * 0.33;
  const lowerLip = svg`${corner}C${-w * 0.6} ${belly} ${w * 0.6} ${belly} ${w} ${-smile}${parting}Z`;
  const dark = mix(colour, INK, 0.6);
  return moved(
    [0, mouthY],
    line(svg`M-4 ${lower + 3}q4 1.4 8 0`, skin.shade, 1.8, 0.6),
    fill(lowerLip, colour),
    fill(upperLip, mix(colour, INK, 0.14)),
    oval([-1, lower * 0.48], [w * 0.26, lower * 0.15], '#fff', 0.2),
    line(svg`M${w} ${-smile}${parting}`, dark, 1.1),
    mirrored(
      line(
        svg`M${w - 0.4} ${-smile}${smile < 1 ? 'q1.4 .2 2.2 1.6' : 'q1.2-.4 1.6-1.6'}`,
        dark,
        0.9,
        0.7,
      ),
    ),
  );
}
