import type { Face } from '../decode-face.js';
import { HAIR_COLOURS, SKIN_TONES, type Skin, skinPalette } from './colours.js';
import { lookUp } from './trait-lookup.js';

/**
 * What all parts of a portrait share. They draw on a square of 200, with x = 0 down the middle of
 * the face, the crown at y = 38 and the eyes at y = 97.
 */
export interface Sitter {
  face: Face;
  /** Starts every id in the drawing, so that portraits can share a page. */
  idPrefix: string;
  skin: Skin;
  hairColour: string;
  /** From -1, masculine, to 1, feminine. */
  softness: number;
  /** From 0, teenage, to 4, elderly. */
  age: number;
}

const SOFTNESS = { masculine: -1, androgynous: 0, feminine: 1 };

const AGES = {
  teenage: 0,
  'teenage-person': 0,
  'young-adult': 1,
  'young-adult-25': 1,
  'middle-aged': 2,
  'middle-aged-50': 2,
  senior: 3,
  'senior-65': 3,
  'elderly-person': 4,
};

export function sitterOf(tokenId: string, face: Face): Sitter {
  return {
    face,
    idPrefix: `face-${tokenId}`,
    skin: skinPalette(lookUp(face, 'skin_tones', SKIN_TONES)),
    hairColour: lookUp(face, 'hair_color', HAIR_COLOURS),
    softness: lookUp(face, 'overall_structure', SOFTNESS),
    age: lookUp(face, 'age_related', AGES),
  };
}
