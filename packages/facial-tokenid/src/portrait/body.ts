import { INK, mix } from './colours.js';
import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import type { Styling } from './styling.js';
import { fill, line, mirrored, svg, transformed } from './svg.js';

const LINEN = '#f7f2ea';
const OPEN_NECK = 'M-21 163C-20 186 20 186 21 163';

const NECKLINES: Record<Styling['neckline'], (cloth: string, skin: string) => string> = {
  crew: (cloth, skin) => fill(`${OPEN_NECK}Z`, skin) + line(OPEN_NECK, mix(cloth, INK, 0.25), 4),
  collar: (_cloth, skin) =>
    fill('M-19 163L0 186L19 163Z', skin) +
    mirrored(fill('M18 158Q17 172 0 184L13 193Q26 181 26 166Z', LINEN)),
  roll: (cloth) =>
    fill('M-20 153Q0 168 20 153L23 172Q0 187-23 172Z', mix(cloth, '#ffffff', 0.12)) +
    line('M-23 172Q0 187 23 172', mix(cloth, INK, 0.3), 1.5),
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
