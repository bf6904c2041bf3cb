import { drawBody } from './body.js';
import { mix } from './colours.js';
import { drawComplexion } from './complexion.js';
import { drawEyebrows } from './eyebrows.js';
import { drawEyes } from './eyes.js';
import { drawBeard, drawHair } from './hair.js';
import { drawEars, measureHead } from './head.js';
import { drawMouth } from './mouth.js';
import { drawNose } from './nose.js';
import { REGIONS } from './regions.js';
import type { Sitter } from './sitter.js';
import type { Styling } from './styling.js';
import { clipPath, clipped, dot, edged, fill, mirrored } from './svg.js';
import { lookUp } from './trait-lookup.js';

const drawBackdrop = (colour: string) =>
  fill('M-100 0H100V200H-100Z', colour) + dot([0, 100], 78, mix(colour, '#ffffff', 0.34));

/** The parts of a portrait, from back to front. */
export function drawPortrait(sitter: Sitter, styling: Styling): string {
  const { face, skin, idPrefix } = sitter;
  const head = measureHead(sitter);
  const hair = drawHair(sitter, head, styling.hairstyle);
  const headId = `${idPrefix}-head`;
  return [
    drawBackdrop(lookUp(face, 'regional_bone_structure', REGIONS).backdrop),
    hair.back,
    drawBody(sitter, head, styling),
    drawEars(sitter, head),
    styling.earrings ? mirrored(dot([head.cheek + 2, 114.5], 2.4, '#f2c65c')) : '',
    edged(head.outline, skin.base, skin.shade),
    clipPath(headId, head.outline),
    clipped(
      headId,
      fill('M14 36C40 56 36 84 35 102C34 126 24 146 0 162H60V36Z', skin.shade, 0.4),
      drawComplexion(sitter, head),
      hair.shadow,
      styling.beard ? drawBeard(sitter, head, styling.beard) : '',
    ),
    drawNose(sitter, head),
    drawMouth(sitter, head),
    drawEyes(sitter, styling.iris),
    drawEyebrows(sitter),
    hair.front,
  ].join('');
}

/** A plain bust, for an id that encodes no face. */
export function drawPlaceholder(): string {
  return [
    drawBackdrop('#cdd4de'),
    fill('M-16 130V154Q-16 162-22 165V190H22V165Q16 162 16 154V130Z', '#8592a6'),
    fill('M-74 201C-72 178-52 173-21 164C-18 184 18 184 21 164C52 173 72 178 74 201Z', '#5d6b82'),
    fill('M0 38C26 38 41 56 41 88C41 126 24 151 0 151S-41 126-41 88C-41 56-26 38 0 38Z', '#98a4b6'),
  ].join('');
}
