/** The name of one of a face's eleven traits. */
export type TraitName =
  | 'overall_structure'
  | 'face_shape'
  | 'age_related'
  | 'regional_bone_structure'
  | 'lips'
  | 'hair_color'
  | 'eyebrow_style'
  | 'eyes'
  | 'skin_conditions'
  | 'skin_tones'
  | 'nose';

/** One position of an id: the letter at each index stands for the value at that index. */
export interface Trait {
  readonly name: TraitName;
  readonly letters: string;
  readonly values: readonly string[];
}

/** One way of spelling faces. Ids of every generation are still in use. */
export interface Generation {
  readonly generation: 1 | 2 | 3;
  readonly checksumAlphabet: string;
  readonly positions: readonly Trait[];
}
