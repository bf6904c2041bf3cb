import { INK, lightness, mix } from './colours.js';
import type { Hairstyle } from './hairstyles.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import { edged, fill, line, moved, svg, transformed } from './svg.js';

/** Hair in three layers: behind the body, its shadow on the face, and in front of all. */
export function drawHair({ face, skin, hairColour, age }: Sitter, head: Head, style: Hairstyle) {
  if (face.categories.hair_color.value === 'bald') {
    return { back: '', shadow: line('M-24 56Q-17 47-5 45', skin.light, 4, 0.5), front: '' };
  }
  const fitted = (...shapes: string[]) => transformed(svg`scale(${head.temple / 41} 1)`, ...shapes);
  const dark = mix(hairColour, INK, 0.25);
  const { back, front, strands, curly } = style;
  // The lights in the hair turn silver with age.
  const light = mix(hairColour, '#fff6ea', 0.24 + Math.max(0, age - 1) * 0.16);
  return {
    back: back ? fitted(edged(back, curly ? hairColour : dark, dark)) : '',
    shadow: fitted(moved([0, 3], fill(front, skin.shade, 0.8))),
    front: fitted(
      edged(front, hairColour, curly ? hairColour : dark),
      line(strands, lightness(hairColour) > 0.65 ? mix(hairColour, dark, 0.7) : light, 1.3, 0.7),
    ),
  };
}

/** A short beard, to be cut to the outline of the face. */
export function drawBeard(
  { hairColour, skin }: Sitter,
  { mouthY: y }: Head,
  opacity: number,
): string {
  const beard = svg`M-50 88H-39C-38 112-33 ${y - 4} -23 ${y - 3}C-17 ${y - 4} -14 ${y - 10} 0 ${y - 8.5}C14 ${y - 10} 17 ${y - 4} 23 ${y - 3}C33 ${y - 4} 38 112 39 88H50V170H-50Z`;
  return fill(beard, mix(hairColour, skin.crease, 0.3), opacity);
}
