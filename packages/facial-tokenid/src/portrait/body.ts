import { INK, mix } from './colours.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import type { Styling } from './styling.js';
import { fill, line, mirrored, svg, transformed } from './svg.js';

const LINEN = '#f7f2ea';

const NECKLINES: Record<Styling['neckline'], (cloth: string, skin: string) => string> = {
  crew: (cloth, skin) =>
    fill('M-20 162L-26 165C-23 189 23 189 26 165L20 162Z', mix(cloth, INK, 0.25)) +
    fill('M-20 162C-18 182 18 182 20 162Z', skin),
  collar: (_cloth, skin) =>
    fill('M-21 163L-12 180L0 185L12 180L21 163Z', skin) +
    mirrored(fill('M18 158Q17 172 0 184L13 193Q26 181 26 166Z', LINEN)),
  roll: (cloth) =>
    fill(
      'M-18 148Q0 166 18 148Q22 156 22 170Q0 183-22 170Q-22 156-18 148Z',
      mix(cloth, '#ffffff', 0.12),
    ) + line('M-21.5 170Q0 183 21.5 170', mix(cloth, INK, 0.3), 1.5),
  jacket: (cloth, skin) =>
    fill('M-24 164H24L16 200H-16Z', LINEN) +
    fill('M-19 163C-17 184 17 184 19 163Z', skin) +
    mirrored(fill('M19 159Q22 180 11 200H26L37 185L30 182L35 173Z', mix(cloth, INK, 0.25))),
};

/** The neck, the shoulders and their clothes. */
export function drawBody({ skin, softness }: Sitter, head: Head, styling: Styling): string {
  const { cloth, neckline } = styling;
  const shadow = svg`M-17.5 130H17.5V${head.chinY - 2}Q8 ${head.chinY + 14} -17.5 ${head.chinY + 1}Z`;
  const neck = mix(skin.base, skin.shade, 0.3);
  return transformed(
    svg`scale(${1 - softness * 0.09} 1)`,
    fill('M-76 201C-74 178-52 173-22 164H22C52 173 74 178 76 201Z', cloth),
    fill('M-17.5 125V154Q-17.5 161-21 165H21Q17.5 161 17.5 154V125Z', neck),
    neckline === 'roll' ? fill(shadow, skin.shade) : '',
    NECKLINES[neckline](cloth, neck),
    neckline === 'roll' ? '' : fill(shadow, skin.shade),
  );
}
