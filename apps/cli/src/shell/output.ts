import { printable } from '@idclaw/plain-text';
import type { Line } from './command.js';

const COLOURS = { good: 32, bad: 31, warning: 33, quiet: 2 };

export const good = (text: string): Line => ({ tone: 'good', text });
export const bad = (text: string): Line => ({ tone: 'bad', text });
export const warning = (text: string): Line => ({ tone: 'warning', text });
export const quiet = (text: string): Line => ({ tone: 'quiet', text });

/** The only way out for text, so that nobody else's words can send the terminal a command. */
export function writeLines(stream: NodeJS.WriteStream, lines: readonly Line[]): void {
  const { NO_COLOR, TERM } = process.env;
  const isColoured = stream.isTTY && NO_COLOR === undefined && TERM !== 'dumb';
  const shown = lines.map((line) => {
    if (typeof line === 'string') return `${printable(line)}\n`;
    const text = printable(line.text);
    return isColoured ? `\x1b[${COLOURS[line.tone]}m${text}\x1b[0m\n` : `${text}\n`;
  });
  if (shown.length > 0) stream.write(shown.join(''));
}

export const jsonLines = (value: unknown) => JSON.stringify(value, null, 2).split('\n');

type Cell = string | number | null | undefined;

/** Lines up rows in columns. The last column is never padded. */
export function columns(rows: readonly Cell[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell ?? '-'))));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, cell] of row.entries())
      widths[index] = Math.max(widths[index] ?? 0, cell.length);
  }
  return cells.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Labelled values, one a line. Those that are absent are left out. */
export function facts(values: Record<string, Cell>): string[] {
  return columns(Object.entries(values).filter(([, value]) => (value ?? '') !== ''));
}
