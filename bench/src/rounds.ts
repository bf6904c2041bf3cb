/** The median of the rounds, with the lowest and the highest. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))] ?? Number.NaN;
  return { median: at(0.5), low: at(0), high: at(1) };
}

/** Each round's figure over the yardstick's figure of the same round. */
export const ratioOf = (figures: readonly number[], yardstick: readonly number[]) =>
  spreadOf(figures.map((figure, round) => figure / (yardstick[round] ?? Number.NaN)));

/** Runs the contenders in turn: a round that warms up, then `rounds`, in alternating order. */
export async function alternate<Name extends string, Result>(
  contenders: Record<Name, () => Promise<Result>>,
  rounds = 5,
): Promise<Record<Name, Result[]>> {
  const names = Object.keys(contenders) as Name[];
  const results = {} as Record<Name, Result[]>;
  for (const name of names) {
    await contenders[name]();
    results[name] = [];
  }
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      results[name].push(await contenders[name]());
    }
  }
  return results;
}
