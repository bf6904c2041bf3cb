export { decodeFace, type Face, GENERATIONS, isMintableId } from './decode-face.js';
export { encodeFace, randomTokenId, type Traits } from './encode-face.js';
export type { Generation, Trait, TraitName } from './generation.js';
export { type DrawOptions, drawFace } from './portrait/draw-face.js';
