import { usageError } from './failure.js';

const UNIT_MS: Record<string, number> = {
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 36e5,
  d: 864e5,
  w: 6048e5,
  y: 31_536e6,
};

/** Reads a length of time such as `90s`, `1h` or `30d` to milliseconds. */
export function parseDuration(text: string): number | undefined {
  const [, count, unit = ''] = /^(\d{1,9}(?:\.\d+)?) ?(ms|[smhdwy])$/.exec(text.trim()) ?? [];
  const scale = UNIT_MS[unit];
  return scale && Math.round(Number(count) * scale);
}

export function requireDuration(flag: string, text: string): number {
  const milliseconds = parseDuration(text);
  if (milliseconds !== undefined) return milliseconds;
  throw usageError(`${flag} takes a length of time with a unit, such as 90s, 15m, 1h or 30d.`);
}

export function requireCount(flag: string, text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text.trim())) return Number(text);
  throw usageError(`${flag} takes a whole number above 0.`);
}

/** Reads `name=value` arguments. */
export function requirePairs(texts: readonly string[], example: string): Record<string, string> {
  const pairs = texts.map((text) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
    if (!name) throw usageError(`"${text}" must be a name and a value, as in ${example}.`);
    return [name, value];
  });
  return Object.fromEntries(pairs);
}

/** Reads a repeatable `--scope`. An empty one, as from an unset variable, must not mean all scopes. */
export function requireScopes(texts: readonly string[] = []): string[] {
  if (texts.some((text) => !text.trim()))
    throw usageError('--scope takes a name, such as notes:read.');
  return texts.flatMap((text) => text.trim().split(/\s+/));
}
