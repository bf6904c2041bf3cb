/** From one date to another, both included, in Unix milliseconds. */
export type Span = [from: number, to: number];

/**
 * The dates of the nonces that a store has removed, by kind, oldest first. A use with such a date
 * may be a replay. One newest date would do, but for a clock that ran ahead: a date from that time
 * would then refuse everything until the right clock reached it.
 */
export type Swept = Record<string, Span[]>;

export const MAX_SPANS = 8;
/** Spans that are no further apart than this become one. */
export const JOIN_MS = 60_000;

/** Logins are kept for minutes and lines for a day, so one's dates say nothing of the other's. */
export const kindOf = (key: string) => {
  const first = key.charAt(0);
  return first >= 'a' && first <= 'z' ? first : '-';
};

export const isSwept = (swept: Swept, key: string, signedAt: number) =>
  swept[kindOf(key)]?.some(([from, to]) => from <= signedAt && signedAt <= to) ?? false;

/** Closes the gap that is the smallest for its age. */
function closeOneGap(spans: Span[]): void {
  const spanAt = (index: number) => spans.at(index) as Span;
  const sizes = spans
    .slice(1)
    .map(([from], before) => (from - spanAt(before)[1]) / (spanAt(-1)[1] - from + JOIN_MS));
  const before = sizes.indexOf(Math.min(...sizes));
  spans.splice(before, 2, [spanAt(before)[0], spanAt(before + 1)[1]]);
}

export function noteSwept(swept: Swept, kind: string, added: Span): void {
  const spans: Span[] = [];
  for (const [from, to] of [...(swept[kind] ?? []), added].sort(([one], [other]) => one - other)) {
    const last = spans.at(-1);
    if (last && from - last[1] <= JOIN_MS) last[1] = Math.max(last[1], to);
    else spans.push([from, to]);
  }
  if (spans.length > MAX_SPANS) closeOneGap(spans);
  swept[kind] = spans;
}

export function noteAllSwept(swept: Swept, added: Swept): void {
  for (const [kind, spans] of Object.entries(added)) {
    for (const span of spans) noteSwept(swept, kind, span);
  }
}
