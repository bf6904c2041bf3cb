import { parsePassportDate } from '@idclaw/rodit-passport';
import { usageError } from './failure.js';
import { parseDuration } from './values.js';

const LAST_MOMENT = Date.UTC(9999, 11, 31);

/** Reads a future moment: a length of time from now, a date (midnight UTC) or an ISO 8601 time. */
export function requireFutureMoment(flag: string, text: string): Date {
  const duration = parseDuration(text);
  const moment = duration === undefined ? parsePassportDate(text.trim()) : Date.now() + duration;
  if (moment !== null && moment > Date.now() && moment <= LAST_MOMENT) return new Date(moment);
  throw usageError(
    `${flag} takes a future time: a length such as 1h or 30d, a date such as 2040-01-31, or an ISO 8601 time with a zone.`,
  );
}
