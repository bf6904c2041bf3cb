import type { Head } from './head.js';
import type { Sitter } from './sitter.js';
import { fill, line, mirrored, moved, oval, svg } from './svg.js';
import { lookUp } from './trait-lookup.js';

/** `bridge` is how far up its shadow runs, `curve` how far that bows out, `tip` how low it ends. */
const PLAIN = { width: 7, bridge: 22, curve: 0, tip: 2.2, ball: 2.4, lift: 0 };

const NOSES: Record<string, Partial<typeof PLAIN>> = {
  'straight-nose': {},
  'aquiline-nose': { width: 6.6, bridge: 25, curve: 2.6, tip: 3.8, ball: 1.8 },
  'Roman-nose': { width: 7.4, bridge: 27, curve: 3.6, tip: 2.4 },
  'upturned-nose': { width: 6.2, bridge: 16, curve: -1.6, tip: 0.6, lift: 2 },
  'snub-nose': { width: 7, bridge: 11, curve: -1.2, tip: 0.8, lift: 2.4 },
  'button-nose': { width: 5.6, bridge: 10, curve: -0.6, ball: 2.8, lift: 1.2 },
  'bulbous-nose': { width: 8.4, bridge: 18, curve: -0.6, tip: 3.4, ball: 4 },
  'flat-bridged-nose': { width: 8.4, bridge: 0, tip: 1.6, ball: 3 },
  'flared-nose': { width: 9.4, bridge: 17, tip: 1.8 },
  'pinched-nose': { width: 4.8, bridge: 23, curve: -0.6, ball: 1.4 },
};

export function drawNose({ face, skin, softness }: Sitter, { noseY }: Head): string {
  const look = { ...PLAIN, ...lookUp(face, 'nose', NOSES) };
  const { bridge, curve, tip, ball, lift } = look;
  const w = look.width - softness * 0.4;
  const side = svg`M2.5 ${-bridge}Q${4 + curve * 1.6} ${-bridge * 0.55} ${w} -4L${w * 0.45} -2Q${2 + curve} ${-bridge * 0.5} 2.5 ${-bridge}Z`;
  const underside = svg`M${-w} -2.5Q${-w / 2} -3 0 ${tip - 3.4}Q${w / 2} -3 ${w} -4Q${w + 1} 0 ${w / 2} 1Q0 ${tip + 3} ${-w / 2} 1Q${-w} 0 ${-w} -2.5Z`;
  const wing = svg`M${w - 0.6} -5Q${w + 1.6} -1.5 ${w - 1} 0`;
  const nostril = svg`M${w * 0.68} -.5Q${w * 0.45} -1 ${w * 0.3} ${tip * 0.25}`;
  return moved(
    [0, noseY - lift],
    bridge ? fill(side, skin.shade, 0.85) : '',
    fill(underside, skin.shade, 0.85),
    oval([-0.6, -4.6], [ball, ball * 0.75], skin.light, 0.45),
    mirrored(line(wing, skin.crease, 0.9, 0.55), line(nostril, skin.crease, 1.4, 0.9)),
  );
}
