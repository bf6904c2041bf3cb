export const INK = '#24171a';

function channelsOf(colour: string): [red: number, green: number, blue: number] {
  const bits = Number.parseInt(colour.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

/** Blends `share` of the second colour into the first. Both are `#rrggbb`. */
export function mix(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const blended = channelsOf(from).map((channel, index) =>
    Math.round(channel * (1 - share) + (target[index] ?? 0) * share),
  );
  return `#${blended.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** From 0, black, to 1, white. */
export function lightness(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

export const SKIN_TONES = {
  'porcelain-skinned': '#fdeae0',
  'pale-skinned': '#f6dcd2',
  'ivory-skinned': '#f9e6c8',
  'fair-skinned': '#f8d3b8',
  'peach-toned-skin': '#f8c7a4',
  'rosy-skinned': '#f5c3b4',
  'cool-toned-skin': '#e6c0b2',
  'ashen-skinned': '#d6bcab',
  'sallow-skinned': '#e0c39c',
  'ruddy-skinned': '#eeb095',
  'golden-skinned': '#ebb987',
  'warm-toned-skin': '#e3a878',
  'medium-skinned': '#d9a68a',
  'olive-skinned': '#cfa478',
  'tan-skinned': '#cc9062',
  'red-toned-skin': '#c98a6b',
  'bronze-skinned': '#bd8154',
  'brown-skinned': '#a06a46',
  'dark-skinned': '#80533a',
  'ebony-skinned': '#6d4735',
};

export const HAIR_COLOURS = {
  'black-hair': '#241e26',
  'dark-brown-hair': '#3f2a22',
  'brown-hair': '#583825',
  'light-brown-hair': '#926840',
  'auburn-hair': '#833523',
  'red-hair': '#c4562a',
  'blonde-hair': '#e2b458',
  'platinum-blonde-hair': '#f1e0b4',
  'gray-hair': '#85858d',
  'silver-hair': '#c1c6d0',
  'white-hair': '#f3f0ec',
  // For the eyebrows and a beard.
  bald: '#3d2c27',
};

/** A skin's own shadows and tints, so that every tone is modelled alike. */
export function skinPalette(base: string) {
  return {
    base,
    light: mix(base, '#fff1e0', 0.3),
    shade: mix(base, '#4a1412', 0.36 - 0.2 * lightness(base)),
    crease: mix(mix(base, '#7a2c1c', 0.4), '#1c0a08', 0.75 - 0.5 * lightness(base)),
    blush: mix(base, '#e0584e', 0.15 + 0.35 * lightness(base)),
  };
}

export type Skin = ReturnType<typeof skinPalette>;
