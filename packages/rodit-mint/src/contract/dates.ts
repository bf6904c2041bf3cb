import { IdclawError } from '@idclaw/error-envelope';
import { parsePassportDate } from '@idclaw/rodit-passport';

const FIRST_DAY = Date.UTC(2026, 0, 1);
const AFTER_LAST_DAY = Date.UTC(2101, 0, 1);
const NO_BOUND = '1970-01-01';

const dayOf = (time: number) => new Date(time).toISOString().slice(0, 10);

/** The contract takes no time of day, so a passport ends as the UTC day of `notAfter` begins. */
export function endDate(notAfter: string, now: number): string {
  const end = parsePassportDate(notAfter);
  if (end === null) return NO_BOUND;
  if (end < AFTER_LAST_DAY && Date.parse(dayOf(end)) > now) return dayOf(end);
  const message =
    'On NEAR a passport ends at 00:00 UTC on a date from tomorrow to 2100-12-31. Choose an end in that range.';
  throw new IdclawError('SIGNCLIENT_FEE_PARAMS_INVALID', message, {
    details: { field: 'not_after' },
  });
}

/** A seller's own start, which an earlier contract may have taken in another form. */
export function startDate(notBefore: string): string {
  const start = parsePassportDate(notBefore) ?? 0;
  if (Number.isNaN(start)) return notBefore;
  return start < FIRST_DAY ? NO_BOUND : dayOf(start);
}
