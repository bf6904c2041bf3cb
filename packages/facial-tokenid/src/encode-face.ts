import { checksumOf } from './decode-face.js';
import type { Trait, TraitName } from './generation.js';
import { GENERATION_3 } from './generation-3.js';

/** Values of generation 3 by trait, such as `{ eyes: 'round-eyes' }`. */
export type Traits = Partial<Record<TraitName, string>>;

function indexOfValue({ name, values }: Trait, wanted: string | undefined): number {
  const index = values.findIndex((value) => value.toLowerCase() === wanted?.toLowerCase());
  if (index === -1) throw new TypeError(`${name} must be one of: ${values.join(', ')}.`);
  return index;
}

function spell(traits: Traits, pick: (trait: Trait) => number): string {
  const { positions } = GENERATION_3;
  const names: string[] = positions.map(({ name }) => name);
  const unknown = Object.keys(traits).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`There is no trait "${unknown}". The traits are: ${names.join(', ')}.`);
  }
  const indices = positions.map(pick);
  const letters = indices.map((index, position) => positions[position]?.letters.charAt(index));
  return letters.join('') + checksumOf(indices, GENERATION_3);
}

/**
 * Encodes a face as an id. A missing or unknown trait is a `TypeError` that lists the choices.
 *
 * @example
 * encodeFace({ overall_structure: 'feminine', face_shape: 'oval-faced', ...theOtherNine });
 */
export function encodeFace(traits: Traits): string {
  return spell(traits, (trait) => indexOfValue(trait, traits[trait.name]));
}

/**
 * Makes a mintable id that has the given traits, and random ones for the rest.
 *
 * @example
 * randomTokenId({ hair_color: 'red-hair' });
 */
export function randomTokenId(traits: Traits = {}): string {
  return spell(traits, (trait) => {
    if (traits[trait.name] !== undefined) return indexOfValue(trait, traits[trait.name]);
    const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
    return random % trait.values.length;
  });
}
