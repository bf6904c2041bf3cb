import { type Spread, spreadOf } from './rounds.js';

export interface Target {
  what: string;
  yardstick: string;
  ratio: Spread;
  reach: string;
  isMet: boolean;
}

/** What one part of the benchmark found. */
export interface Findings {
  targets: Target[];
  figures: [what: string, value: string][];
}

const digits = (value: number) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: value < 1 ? 2 : 3 });

const show = ({ median, low, high }: Spread, unit = '') =>
  `${digits(median)}${unit && ` ${unit}`}${low === high ? '' : ` (${digits(low)} to ${digits(high)})`}`;

export const figure = (values: readonly number[], unit: string) => show(spreadOf(values), unit);

export function atLeast(least: number, what: string, yardstick: string, ratio: Spread): Target {
  return { what, yardstick, ratio, reach: `${least} or more`, isMet: ratio.median >= least };
}

export function atMost(most: number, what: string, yardstick: string, ratio: Spread): Target {
  return { what, yardstick, ratio, reach: `${most} or less`, isMet: ratio.median <= most };
}

/** For a row that is measured once. */
export function under(limit: number, what: string, yardstick: string, value: number): Target {
  return {
    what,
    yardstick,
    ratio: spreadOf([value]),
    reach: `under ${limit}`,
    isMet: value < limit,
  };
}

function table(rows: string[][]): string {
  const [head = []] = rows;
  const widths = head.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]) =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** Both tables, in Markdown. */
export function render(parts: readonly Findings[]): string {
  const targets = parts
    .flatMap((part) => part.targets)
    .map(({ what, yardstick, ratio, reach, isMet }) => [
      what,
      yardstick,
      show(ratio),
      reach,
      isMet ? 'yes' : 'no',
    ]);
  return [
    table([['What', 'Yardstick', 'Ratio (range)', 'Target', 'Met'], ...targets]),
    table([['Figure', 'Median (range)'], ...parts.flatMap((part) => part.figures)]),
  ].join('\n\n');
}
