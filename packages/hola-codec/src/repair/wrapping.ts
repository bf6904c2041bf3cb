import type { Repair } from './readings.js';

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;
const MARKS = /^(?:[ \t\u00a0>|]|&gt;){0,200}/;
const MAX_DOUBTS = 40;

/**
 * Drops the quote marks that the line with `anchor` has from every line. Going by that one line
 * keeps a space or a `>` of the content, where a wrap has put it first on another.
 */
export const withoutQuoting = (anchor: RegExp): Repair =>
  function* (text) {
    const lines = text.split(LINE_BREAK);
    const marks = MARKS.exec(lines.find((line) => anchor.test(line)) ?? '')?.[0];
    if (!marks) return;
    yield lines
      .map((line) => (line.startsWith(marks) ? line.slice(marks.length) : line.replace(MARKS, '')))
      .join('\n');
  };

/** For each break, whether it took the place of a space, as a wrap at words would have it. */
function guessBreaks(lines: readonly string[]) {
  const inside = lines.filter((line) => /["“”]/.test(line));
  const width = inside.reduce((widest, { length }) => Math.max(widest, length), 0);
  return lines.slice(1).map((next, index) => {
    const line = lines[index] as string;
    const word = line.length - line.lastIndexOf(' ') - 1 + `${next} `.indexOf(' ');
    const isFull = line.length >= width;
    const endsInHyphen = /\w-$/.test(line.slice(-2));
    // Only a word that is longer than a line is cut.
    return {
      isSpace: !endsInHyphen && !(isFull && word >= width),
      isSure: !isFull && !endsInHyphen,
    };
  });
}

const joinAt = (lines: readonly string[], isSpace: (index: number) => boolean | undefined) =>
  lines.map((line, index) => (isSpace(index) ? `${line} ` : line)).join('');

const trimmedLines = (text: string) =>
  text
    .split(LINE_BREAK)
    .map((line) => line.trim())
    .filter(Boolean);

/** Joins lines in each of the ways in which programs break them. */
export function* unwrapped(text: string): Generator<string> {
  const lines = text.split(LINE_BREAK);
  if (lines.length === 1) return;
  const words = trimmedLines(text);
  const guesses = guessBreaks(words);
  yield joinAt(words, (index) => guesses[index]?.isSpace);
  yield lines.join('');
  yield words.join(' ');
  // Cut at a fixed width, after which the spaces at the ends were lost.
  const cut = lines.map((line) => line.trimEnd());
  const width = cut.reduce((most, line) => Math.max(most, line.includes('"') ? line.length : 0), 0);
  yield joinAt(cut, (index) => cut[index]?.length === width - 1);
  // format=flowed puts a space before some lines, and with DelSp=yes one after each.
  const unstuffed = lines.map((line) => line.replace(/^ |^>(?=From )/, ''));
  yield unstuffed.join('');
  yield unstuffed.map((line) => line.replace(/ $/, '')).join('');
}

/** A word may end exactly where its line is full, so this takes back one guess, then two. */
export function* unwrappedOtherwise(text: string): Generator<string> {
  const lines = trimmedLines(text);
  const guesses = guessBreaks(lines);
  const doubts = guesses.flatMap(({ isSure }, index) => (isSure ? [] : index)).slice(0, MAX_DOUBTS);
  const except = (...wrong: number[]) =>
    joinAt(lines, (index) => guesses[index] && guesses[index].isSpace !== wrong.includes(index));
  for (const doubt of doubts) yield except(doubt);
  for (const [at, first] of doubts.entries()) {
    for (const second of doubts.slice(at + 1)) yield except(first, second);
  }
}
