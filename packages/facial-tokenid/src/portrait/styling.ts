import { HAIRSTYLES, type Hairstyle } from './hairstyles.js';
import type { Sitter } from './sitter.js';

const NECKLINES = ['crew', 'collar', 'roll', 'jacket'] as const;

/** What the traits leave open. */
export interface Styling {
  hairstyle: Hairstyle;
  neckline: (typeof NECKLINES)[number];
  cloth: string;
  iris: string;
  /** From 0, clean-shaven, to 1. */
  beard: number;
  earrings: boolean;
}

type Choices<Choice> = readonly [Choice, ...Choice[]];

const { quiff, crop, parted, tousled, coils, halo, bob, long, waves, bun, braid, pixie } =
  HAIRSTYLES;
const MASCULINE: Choices<Hairstyle> = [quiff, coils, parted, crop, tousled];
const ANDROGYNOUS: Choices<Hairstyle> = [pixie, tousled, halo, parted, bob, coils, bun];
const FEMININE: Choices<Hairstyle> = [waves, bun, long, halo, bob, braid, pixie];
const CLOTHS = [
  '#27405f',
  '#b8503c',
  '#2c6a5e',
  '#5b4380',
  '#d59a35',
  '#363a45',
  '#8f3550',
  '#3c6fa6',
] as const;
const IRISES = ['#5d3720', '#3f6577', '#44291c', '#56693b', '#7d5326', '#4d2f22'] as const;

/**
 * The check letter picks the styling. It varies with every trait and follows none, so no cut or
 * dress belongs to a region or a skin.
 */
export function stylingOf({ softness, age }: Sitter, checkLetter: string): Styling {
  const turn = checkLetter.charCodeAt(0);
  const pick = <Choice>(choices: Choices<Choice>, offset = 0) =>
    choices[(turn + offset) % choices.length] ?? choices[0];
  const cuts = [MASCULINE, ANDROGYNOUS][softness + 1] ?? FEMININE;
  return {
    hairstyle: pick(cuts),
    neckline: pick(NECKLINES, Math.floor(turn / 4)),
    cloth: pick(CLOTHS, softness * 3),
    iris: pick(IRISES),
    beard: softness < 0 && age > 0 ? pick([0, 0.9, 0.18]) : 0,
    earrings: softness > 0,
  };
}
