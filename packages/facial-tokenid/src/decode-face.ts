import type { Generation, TraitName } from './generation.js';
import { GENERATION_1 } from './generation-1.js';
import { GENERATION_2 } from './generation-2.js';
import { GENERATION_3 } from './generation-3.js';

/** What an id says about its holder's looks. */
export interface Face {
  checksumValid: boolean;
  generation: 1 | 2 | 3;
  categories: Record<TraitName, { index: number; letter: string; value: string }>;
}

/**
 * The trait tables, newest first. New ids are always of the first.
 *
 * @example
 * GENERATIONS[0].positions.map((trait) => trait.name); // ['overall_structure', 'face_shape', …]
 */
export const GENERATIONS: readonly [Generation, ...Generation[]] = [
  GENERATION_3,
  GENERATION_2,
  GENERATION_1,
];

export function checksumOf(indices: number[], { checksumAlphabet }: Generation): string {
  const sum = indices.reduce((total, index) => total + index, 0);
  return checksumAlphabet.charAt(sum % checksumAlphabet.length);
}

function decodeUnder(tokenId: string, table: Generation): Face | undefined {
  const traits = table.positions.map(({ name, letters, values }, position) => {
    const letter = tokenId.charAt(position);
    const index = letters.indexOf(letter);
    return [name, { index, letter, value: values[index] ?? '' }] as const;
  });
  const indices = traits.map(([, { index }]) => index);
  if (indices.includes(-1)) return undefined;
  return {
    checksumValid: tokenId.charAt(11) === checksumOf(indices, table),
    generation: table.generation,
    categories: Object.fromEntries(traits) as Face['categories'],
  };
}

/**
 * Reads the face in a lower-case id, under the newest generation that accepts it, or gives `null`.
 *
 * @example
 * decodeFace('cdcqsfbrsncj')?.categories.eyes.value; // 'round-eyes'
 */
export function decodeFace(tokenId: string): Face | null {
  if (!/^[a-z]{12}$/.test(tokenId)) return null;
  const readings = GENERATIONS.flatMap((table) => decodeUnder(tokenId, table) ?? []);
  return readings.find((face) => face.checksumValid) ?? readings[0] ?? null;
}

/**
 * Tells whether an id may be minted today: generation 3, with the right checksum.
 *
 * @example
 * isMintableId('cdcqsfbrsncj'); // true
 */
export function isMintableId(tokenId: string): boolean {
  const face = decodeFace(tokenId);
  return face?.generation === 3 && face.checksumValid;
}
