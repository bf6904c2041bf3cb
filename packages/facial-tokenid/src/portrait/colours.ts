export const INK = '#24171a';

/** Blends `share` of the second colour into the first. Both are `#rrggbb`. */
export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((start) => {
    const channel = (colour: string) => Number.parseInt(colour.slice(start, start + 2), 16);
    const blended = Math.round(channel(from) * (1 - share) + channel(to) * share);
    return blended.toString(16).padStart(2, '0');
  });
  return `#${channels.join('')}`;
}

export const SKIN_TONES = {
  'porcelain-skinned': '#fdeae0',
  'pale-skinned': '#f9e0d0',
  'ivory-skinned': '#f8e2c6',
  'fair-skinned': '#f8d5bc',
  'peach-toned-skin': '#f8c7a4',
  'rosy-skinned': '#f5c3b4',
  'cool-toned-skin': '#e6c0b2',
  'ashen-skinned': '#d6bcab',
  'sallow-skinned': '#e0c39c',
  'ruddy-skinned': '#eaac93',
  'golden-skinned': '#ebb987',
  'warm-toned-skin': '#e3a878',
  'medium-skinned': '#dba582',
  'olive-skinned': '#cfa478',
  'tan-skinned': '#cc9263',
  'red-toned-skin': '#c98a6b',
  'bronze-skinned': '#bd8154',
  'brown-skinned': '#a06a46',
  'dark-skinned': '#7e5038',
  'ebony-skinned': '#664131',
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
    shade: mix(base, '#5c1f1c', 0.22),
    crease: mix(mix(base, '#7a2c1c', 0.4), '#1c0a08', 0.34),
    blush: mix(base, '#e04e52', 0.5),
  };
}

export type Skin = ReturnType<typeof skinPalette>;
