import { REGIONS } from './regions.js';
import type { Sitter } from './sitter.js';
import { fill, line, mirrored, moved, type Point, smoothLoop } from './svg.js';
import { lookUp } from './trait-lookup.js';

/** Half-widths at four heights, and the height of the chin. */
const OVAL = { temple: 41, cheek: 40.5, jaw: 32.5, chin: 14.5, length: 153, lean: 0 };

const SHAPES: Record<string, Partial<typeof OVAL>> = {
  'oval-faced': {},
  'round-faced': { temple: 42, cheek: 44, jaw: 36.5, chin: 16, length: 150 },
  'square-faced': { temple: 42, cheek: 42, jaw: 37.5, chin: 18, length: 150 },
  'rectangular-faced': { temple: 39, cheek: 39, jaw: 34.5, chin: 16, length: 156 },
  'heart-shaped-face': { temple: 43, cheek: 41.5, jaw: 31, chin: 12, length: 152 },
  'diamond-shaped-face': { temple: 39, cheek: 42, jaw: 31, chin: 12, length: 154 },
  'pear-shaped-face': { temple: 38.5, cheek: 41, jaw: 36.5, chin: 17, length: 153 },
  'triangular-faced': { temple: 37.5, cheek: 39, jaw: 37, chin: 14, length: 152 },
  'narrow-faced': { temple: 37.5, cheek: 37, jaw: 29, chin: 12 },
  'wide-faced': { temple: 44, cheek: 45, jaw: 36, chin: 16 },
  'angular-faced': { cheek: 40, jaw: 35, chin: 10, length: 155 },
  'curved-faced': { temple: 40, cheek: 42.5, jaw: 34, chin: 15 },
  'asymmetrical-faced': { jaw: 33, lean: 2.5 },
  'elongated-faced': { temple: 39, cheek: 38.5, jaw: 31, length: 159 },
  'compact-faced': { temple: 40, cheek: 40, jaw: 32, length: 147 },
};

export interface Head {
  outline: string;
  temple: number;
  cheek: number;
  /** The heights of the base of the nose, of the mouth and of the chin. */
  noseY: number;
  mouthY: number;
  chinY: number;
}

export function measureHead({ face, softness, age }: Sitter): Head {
  const shape = { ...OVAL, ...lookUp(face, 'face_shape', SHAPES) };
  const region = lookUp(face, 'regional_bone_structure', REGIONS);
  const { temple, lean } = shape;
  const cheek = shape.cheek + region.cheek;
  const chinY = shape.length - softness - (age === 0 ? 3 : 0);
  const side: Point[] = [
    [temple * 0.7, 49.5],
    [temple, 79],
    [cheek, 105],
    [shape.jaw + region.jaw - softness * 0.7, chinY - 21 - softness * 0.5],
    [shape.chin - softness * 0.8, chinY - 3.6],
  ];
  const otherSide = side.map(([x, y]): Point => [-x, y]).reverse();
  const points: Point[] = [[0, 38], ...side, [0, chinY], ...otherSide];
  const drop = chinY - OVAL.length;
  return {
    outline: smoothLoop(points.map(([x, y]) => [y > 110 ? x + lean : x, y])),
    temple,
    cheek,
    noseY: 117.5 + drop * 0.35,
    mouthY: 130.5 + drop * 0.55,
    chinY,
  };
}

export function drawEars({ skin }: Sitter, { cheek }: Head): string {
  return mirrored(
    moved(
      [cheek, 103],
      fill('M-3-7C0-13 8-12 7.5-3C7 4 4 11-3 11Z', skin.base),
      fill('M-3-7C0-13 8-12 7.5-3C7 4 4 11-3 11Z', skin.shade, 0.5),
      line('M4.5-5C2-7 1-2 2 0Q3 3 0 5', skin.crease, 1.1, 0.4),
    ),
  );
}
