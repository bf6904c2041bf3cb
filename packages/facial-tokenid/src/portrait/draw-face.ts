import { decodeFace } from '../decode-face.js';
import { drawPlaceholder, drawPortrait } from './portrait.js';
import { sitterOf } from './sitter.js';
import { stylingOf } from './styling.js';

export interface DrawOptions {
  /** The width and height in pixels. The default is 400. */
  size?: number;
}

/**
 * Draws an id as a square SVG portrait, the same each time. Twelve lower-case letters that encode no
 * face get a neutral figure; any other text is a `TypeError`.
 *
 * @example
 * avatar.innerHTML = drawFace('cdcqsfbrsncj', { size: 48 });
 */
export function drawFace(tokenId: string, { size = 400 }: DrawOptions = {}): string {
  if (typeof tokenId !== 'string' || !/^[a-z]{12}$/.test(tokenId)) {
    throw new TypeError('A passport id is 12 lower-case letters.');
  }
  if (!Number.isSafeInteger(size) || size < 1) {
    throw new TypeError('size must be a whole number of pixels, 1 or more.');
  }
  const face = decodeFace(tokenId);
  const sitter = face && sitterOf(tokenId, face);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="-92 7 184 184"`,
    ` role="img" aria-label="${face ? 'Portrait of' : 'Placeholder for'} ${tokenId}"`,
    ' fill="none" stroke-linecap="round" stroke-linejoin="round">',
    sitter ? drawPortrait(sitter, stylingOf(sitter, tokenId.charAt(11))) : drawPlaceholder(),
    '</svg>',
  ].join('');
}
