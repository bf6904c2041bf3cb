import { parseIsoTime } from './iso-time.js';

const NO_BOUND = ['', '0', '1970-01-01'];

/**
 * Reads `not_before` or `not_after`: Unix milliseconds, `null` for no bound, `NaN` if unreadable.
 *
 * @example
 * parsePassportDate('1970-01-01'); // null
 */
export function parsePassportDate(text: string): number | null {
  if (NO_BOUND.includes(text)) return null;
  return parseIsoTime(text.length === 10 ? `${text}T00:00Z` : text) ?? Number.NaN;
}
