import { MARKER, MAX_LINE_LENGTH } from './format.js';
import { lintHola } from './parse-hola.js';
import { unlink } from './unlink.js';
import { unquote } from './unquote.js';

// The nonce is the anchor, since no program rewrites it. Only a fixed window on each side of one
// is read, which keeps the search linear.
const NONCE_FIELD = /\/((?:\n?[0-9a-f]){32})\n?\/\n?/gi;
const WINDOW = 2 * MAX_LINE_LENGTH;
const TAIL = /^([^/]{1,40})\/([^/]{1,300})\/\n?([a-z0-9]*)/i;

const unwrap = (text: string) => text.replaceAll('\n', '');

/** The fields between the prefix and the nonce, still wrapped. */
function fieldsBefore(text: string, end: number): string[] | undefined {
  const parts = text
    .slice(Math.max(0, end - WINDOW), end)
    .split('/')
    .slice(-6);
  const counts = unwrap(parts.at(-2) ?? '').length === 12 ? [3, 5] : [5, 3];
  const count = counts.find((size) => /hola$/i.test(unwrap(parts.at(-size - 1) ?? '')));
  return count === undefined ? undefined : parts.slice(-count);
}

function lineAround(text: string, nonce: RegExpExecArray): string | undefined {
  const head = fieldsBefore(text, nonce.index);
  const end = nonce.index + nonce[0].length;
  const tail = head && TAIL.exec(unlink(text.slice(end, end + WINDOW)));
  if (!head || !tail) return undefined;

  const fields = ['HOLA', ...head, nonce[1] as string, ...tail.slice(1)];
  const joined = fields.map(unwrap).join('/');
  if (!lintHola(joined)) return joined;
  // A break inside a recipient or a delegate id may have taken the place of a space.
  const lastName = head.length === 5 ? 2 : 1;
  const spaced = fields
    .map((field, index) => (index <= lastName ? field.trim().replaceAll('\n', ' ') : unwrap(field)))
    .join('/');
  return lintHola(spaced) ? joined : spaced;
}

/** Enough for a thread that quotes one line often. Each costs a window, in each reading of a text. */
export const NONCES_PER_READING = 16;

/** The first two different lines in a text, well formed or not, and one that lacks the marker. */
export function searchLines(
  text: string,
  maxNonces = Infinity,
): { lines: string[]; unmarked?: string } {
  const plain = unquote(text);
  const lines: string[] = [];
  let unmarked: string | undefined;
  let left = maxNonces;
  for (const nonce of plain.matchAll(NONCE_FIELD)) {
    if (left-- === 0) break;
    const line = lineAround(plain, nonce);
    // Without the marker it may be chance, such as a delegate id that looks like a nonce.
    if (!line?.toUpperCase().includes(`/${MARKER}/`)) unmarked ??= line;
    else if (line.toUpperCase() !== lines[0]?.toUpperCase() && lines.push(line) === 2) break;
  }
  return { lines, unmarked };
}
