import { svg } from './svg.js';

/** Paths for a head whose temples are 41 from the middle. */
export interface Hairstyle {
  /** Behind the head and the shoulders. */
  back?: string;
  /** Over the forehead and the ears. */
  front: string;
  /** Lines of light that show how the hair falls. */
  strands: string;
  /** Curls are one mass, with no shade between front and back. */
  curly?: boolean;
}

/** The outline of a mass of curls: small arcs around an ellipse. */
function curls(centreY: number, rx: number, ry: number, count: number): string {
  const points = Array.from({ length: count + 1 }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return svg`${rx * Math.sin(angle)} ${centreY - ry * Math.cos(angle)}`;
  });
  return `M${points.join(svg`A${(2.1 * (rx + ry)) / count} ${(2.1 * (rx + ry)) / count} 0 0 1 `)}Z`;
}

const CURL_MARKS =
  'M-30 46a5 5 0 0 1 7-5M-12 37a5 5 0 0 1 8-2M9 34a5 5 0 0 1 7 3M25 43a5 5 0 0 1 6 5M-6 48a4 4 0 0 1 7 0';
const CURLY_FRONT =
  'M-41 95C-56 60-36 28 0 28S56 60 41 95Q37 88 38 80Q31 77 32 69Q23 69 21 61Q13 66 7 60Q0 65-7 60Q-14 66-21 61Q-23 69-32 69Q-31 77-38 80Q-37 88-41 95Z';
const DRAWN_BACK = 'M-41 97C-53 62-37 29 0 29S53 62 41 97C38 76 16 72 0 55C-16 72-38 76-41 97Z';
const DRAWN_STRANDS =
  'M-6 46C-20 52-34 62-40 76M-8 37C-22 40-32 48-38 58M6 46C20 52 34 62 40 76M8 37C22 40 32 48 38 58';

export const HAIRSTYLES = {
  quiff: {
    front:
      'M-40 99C-46 86-50 62-42 50C-42 34-24 22-2 22C10 22 20 23 29 21C36 24 39 31 38 39C50 48 47 80 40 99L37.5 97C38 82 35 72 31 60C14 67-12 64-28 58C-35 67-38 80-37.5 97Z',
    strands: 'M-28 49C-16 34 10 36 28 27M-14 53C0 46 18 48 31 39M-33 41C-26 32-16 28-4 28',
  },
  crop: {
    front:
      'M-40 98C-50 60-38 30 0 30S50 60 40 98L38 96C38 82 36 76 33 70L32 63Q31 58 24 57Q0 54-24 57Q-31 58-32 63L-33 70C-36 76-38 82-38 96Z',
    strands: 'M-28 46Q-18 37-4 36M4 36h4',
  },
  parted: {
    front:
      'M-40 99C-48 82-52 52-32 39C-22 24 14 20 32 34C52 46 49 78 40 99L37.5 97Q39 84 34 73C14 75-10 68-23 55C-33 63-38 78-37.5 97Z',
    strands:
      'M-19 47C-4 60 18 66 38 64M-17 40C2 42 22 48 38 55M-12 33C2 29 18 33 28 39M-30 48Q-39 55-42 68',
  },
  tousled: {
    front:
      'M-40 99C-47 88-51 70-47 56L-52 54Q-44 50-41 42Q-34 29-18 27L-20 21Q-10 22-3 25Q8 19 20 22L17 26C44 30 55 62 40 99L37.5 96Q38 80 32 66Q28 73 19 75Q22 69 21 64Q10 74-4 74Q1 69 1 64Q-12 73-28 70Q-37 80-37.5 96Z',
    strands: 'M14 36Q6 54-16 62M24 40Q22 52 14 60M0 34Q-14 48-34 54M33 46Q40 56 41 68',
  },
  coils: { back: curls(62, 47, 36, 19), front: CURLY_FRONT, curly: true, strands: CURL_MARKS },
  halo: {
    back: curls(73, 63, 56, 22),
    front: CURLY_FRONT,
    curly: true,
    strands: `${CURL_MARKS}M-52 68a5 5 0 0 1 3-8M49 58a5 5 0 0 1 4 8M-24 28a5 5 0 0 1 8-3M16 24a5 5 0 0 1 8 3M-56 90a5 5 0 0 1 1-8M55 82a5 5 0 0 1 1 8`,
  },
  bob: {
    back: 'M0 28C-42 28-56 62-56 102C-56 122-58 134-48 146Q-30 152 0 148Q30 152 48 146C58 134 56 122 56 102C56 62 42 28 0 28Z',
    front:
      'M0 27C-42 27-56 62-56 102C-56 122-58 134-48 146Q-42 149-35 147C-44 128-40 98-35 75Q-8 72 14 73L17 63L20 73.5L35 75C40 98 44 128 35 147Q42 149 48 146C58 134 56 122 56 102C56 62 42 27 0 27Z',
    strands:
      'M-8 36Q-20 46-22 64M4 37Q0 50 0 64M-28 42C-46 60-50 100-48 130M24 40C44 58 50 100 48 130',
  },
  long: {
    back: 'M0 32C-38 32-54 60-54 100C-54 130-60 160-56 190H56C60 160 54 130 54 100C54 60 38 32 0 32Z',
    front:
      'M0 29C-38 20-54 60-54 100C-54 132-62 162-52 188Q-44 194-36 192C-32 160-42 130-39 98C-36 78-12 72 0 52C12 72 36 78 39 98C42 130 32 160 36 192Q44 194 52 188C62 162 54 132 54 100C54 60 38 20 0 29Z',
    strands:
      'M-6 42C-18 60-44 66-46 104S-48 150-45 180M6 42C18 60 44 66 46 104S48 150 45 180M-12 35Q-32 38-41 60M12 35Q32 38 41 60',
  },
  waves: {
    back: 'M0 32C-36 32-54 54-54 80C-54 96-64 104-61 120C-59 132-68 142-62 156Q-56 174-30 174H30Q56 174 62 156C68 142 59 132 61 120C64 104 54 96 54 80C54 54 38 32 0 32Z',
    front:
      'M14 29C-34 14-54 52-54 80C-54 96-64 104-61 120C-59 132-68 142-62 156Q-56 172-38 174C-30 162-44 150-41 136C-38 122-44 108-38 88C-26 72 2 74 17 54C24 68 38 74 40 98C42 112 39 124 41 136C44 150 30 162 38 174Q56 172 62 156C68 142 59 132 61 120C64 104 54 96 54 80C54 54 42 28 14 29Z',
    strands:
      'M10 44C-6 62-40 58-46 88S-54 112-51 128S-56 150-48 164M2 35C-16 36-34 44-42 60M23 42C42 54 44 76 48 94S52 114 51 128S56 150 48 164',
  },
  bun: {
    back: 'M-16 36C-28 20-13 11 0 11S28 20 16 36Z',
    front: DRAWN_BACK,
    strands: `${DRAWN_STRANDS}M-11 26Q-11 18-2 16M4 17Q11 19 11 26`,
  },
  braid: {
    back: 'M20 100H46Q50 124 42 140L20 160Z',
    front: `${DRAWN_BACK}M43 118Q54 128 47 138Q56 148 48 157Q56 168 48 176Q53 185 46 190L51 200H35L39 190Q31 184 35 176Q27 167 34 158Q27 148 35 140Q34 130 43 118Z`,
    strands: `${DRAWN_STRANDS}M46 137l-8 8M37 150l9 7M46 162l-9 7M38 175l7 6M39 190h7`,
  },
  pixie: {
    front:
      'M-40 108C-54 84-54 52-34 37C-18 22 18 24 33 38C52 52 51 80 40 106Q38 80 22 60C10 74-12 79-34 78Q-40 90-40 108Z',
    strands: 'M17 50C4 64-16 70-40 69M14 41C0 48-20 48-40 58M8 33Q-10 31-24 39M28 47Q40 58 42 76',
  },
} satisfies Record<string, Hairstyle>;
