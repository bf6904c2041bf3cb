import type { Face } from '../decode-face.js';
import type { TraitName } from '../generation.js';

/** Finds how a face's trait is drawn. A table covers the values of all generations. */
export function lookUp<Look>(face: Face, trait: TraitName, table: Record<string, Look>): Look {
  const { value } = face.categories[trait];
  const look = table[value];
  if (look === undefined) throw new TypeError(`There is no drawing for ${value}.`);
  return look;
}
