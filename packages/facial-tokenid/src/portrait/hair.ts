import { INK, mix } from './colours.js';
import type { Hairstyle } from './hairstyles.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import { fill, line, moved, svg, transformed } from './svg.js';

/** Hair in three layers: behind the body, its shadow on the face, and in front of all. */
export function drawHair({ face, skin, hairColour }: Sitter, head: Head, style: Hairstyle) {
  if (face.categories.hair_color.value === 'bald') {
    return { back: '', shadow: line('M-24 56Q-17 47-5 45', skin.light, 4, 0.5), front: '' };
  }
  const fitted = (...shapes: string[]) => transformed(svg`scale(${head.temple / 41} 1)`, ...shapes);
  const dark = mix(hairColour, INK, 0.25);
  return {
    back: style.back ? fitted(fill(style.back, style.curly ? hairColour : dark)) : '',
    shadow: fitted(moved([0, 3], fill(style.front, skin.shade, 0.8))),
    front: fitted(
      fill(style.front, hairColour),
      moved([0.8, 1.4], line(style.strands, dark, 1.3, 0.5)),
      line(style.strands, mix(hairColour, '#fff3e0', 0.24), 1.5, 0.8),
    ),
  };
}

/** A short beard, to be cut to the outline of the face. */
export function drawBeard({ hairColour }: Sitter, { mouthY: y }: Head, opacity: number): string {
  const beard = svg`M-50 96H-38C-37 112-33 ${y - 4} -23 ${y - 3}C-17 ${y - 4} -14 ${y - 10} 0 ${y - 8.5}C14 ${y - 10} 17 ${y - 4} 23 ${y - 3}C33 ${y - 4} 37 112 38 96H50V170H-50Z`;
  const aroundLips = svg`M-17 ${y - 1}C-16 ${y + 12} 16 ${y + 12} 17 ${y - 1}C12 ${y - 6} -12 ${y - 6} -17 ${y - 1}Z`;
  return fill(beard + aroundLips, mix(hairColour, INK, 0.12), opacity);
}
