const ISO_TIME =
  /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)$/;
/** What `toISOString` writes, and so nearly every line has. */
const USUAL_TIME =
  /^[2-9]\d{3}-(?:0[1-9]|1[0-2])-[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const ZERO = 48;
const DAY_MS = 86_400_000;

function parseUsualTime(text: string): number | undefined {
  const digit = (at: number) => text.charCodeAt(at) - ZERO;
  const pair = (at: number) => 10 * digit(at) + digit(at + 1);
  const [year, month, day] = [100 * pair(0) + pair(2), pair(5) - 1, pair(8)];
  const midnight = Date.UTC(year, month) + (day - 1) * DAY_MS;
  if (day === 0 || (day > 28 && midnight >= Date.UTC(year, month + 1))) return undefined;
  return midnight + ((pair(11) * 60 + pair(14)) * 60 + pair(17)) * 1000 + pair(20) * 10 + digit(22);
}

/**
 * Reads an ISO 8601 date and time that has a zone, to Unix milliseconds. Unlike `Date.parse`, it
 * gives `undefined` for a day that does not exist and for a time without a zone.
 *
 * @example
 * parseIsoTime('2026-01-02T05:04:05.123456+02:00'); // 1767323045123
 */
export function parseIsoTime(text: string): number | undefined {
  if (USUAL_TIME.test(text)) return parseUsualTime(text);
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const part = (group: number) => Number(match[group] ?? 0);
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(9) > 23 || part(10) > 59)
    return undefined;

  const day = new Date(0);
  const midnight = day.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (day.getUTCMonth() !== part(2) - 1) return undefined;

  const offsetMinutes = (match[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
  const milliseconds = Number((match[7] ?? '').slice(0, 3).padEnd(3, '0'));
  return midnight + ((part(4) * 60 + part(5) - offsetMinutes) * 60 + part(6)) * 1000 + milliseconds;
}
