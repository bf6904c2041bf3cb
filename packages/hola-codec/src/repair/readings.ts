/** Undoes one thing that programs do to text. It gives each text that may have been the original. */
export type Repair = (text: string) => Iterable<string>;

export interface Reading {
  text: string;
  /** How many repairs led to it. */
  repairs: number;
}

// All readings together are at most this long, which keeps a search linear in its input.
const FREE_CHARACTERS = 300_000;
const CHARACTERS_PER_INPUT = 8;
const LEAST_CHARGE = 1000;

/**
 * The text itself, then what each choice of the repairs makes of it, the most repaired first. A
 * repair cannot tell damage from content that looks like it, so the caller must judge each reading.
 */
export function* readingsOf(text: string, ...plans: (readonly Repair[])[]): Generator<Reading> {
  let budget = FREE_CHARACTERS + CHARACTERS_PER_INPUT * text.length;
  const seen = new Set([text]);

  function* from(reading: Reading, [repair, ...later]: readonly Repair[]): Generator<Reading> {
    if (!repair) {
      if (seen.has(reading.text)) return;
      seen.add(reading.text);
      yield reading;
      return;
    }
    if (budget < 0) return;
    const tried = new Set([reading.text]);
    for (const repaired of repair(reading.text)) {
      if (tried.has(repaired)) continue;
      tried.add(repaired);
      budget -= Math.max(reading.text.length, LEAST_CHARGE);
      if (budget < 0) return;
      yield* from({ text: repaired, repairs: reading.repairs + 1 }, later);
    }
    yield* from(reading, later);
  }

  yield { text, repairs: 0 };
  for (const plan of plans) yield* from({ text, repairs: 0 }, plan);
}
