import { IdclawError } from '@idclaw/error-envelope';
import { MAX_AHEAD_MS } from '../line/format.js';
import { expiryOf, heldUpTo, standingOf } from './entry.js';
import type { DelegationRecord } from './record.js';
import type { KnownEntry } from './stored-entry.js';

const MAX_CLOCK_ERROR_MS = 300_000;

const secondOf = (time: number) => Math.floor(time / 1000);

/**
 * The earliest date that shows a record to be new. A record has whole seconds, so one of the very
 * second of a revocation counts, unless it was held before.
 */
export function newFrom(
  latestHeld: number,
  { entry, lostAt, tenure }: KnownEntry,
  { extendsExpiry, now }: { extendsExpiry: boolean; now: number },
): number {
  const registrations = extendsExpiry ? entry.kept.map(({ registration }) => registration) : [];
  const dates = [
    latestHeld + 1,
    secondOf(entry.revokedAt ?? 0),
    ...registrations.map((registration) => secondOf(registration?.at ?? 0)),
    // Nothing says which records a store held before a loss, or were shown before a transfer.
    lostAt === null ? 0 : secondOf(lostAt + MAX_AHEAD_MS) + 1,
    tenure?.otherSeenAt ? secondOf(tenure.otherSeenAt) + 1 : 0,
  ];
  // A date from a clock that was far ahead must not lock the id until then.
  const plausible = secondOf(now + MAX_CLOCK_ERROR_MS);
  return Math.max(...dates.map((date) => (date > plausible ? secondOf(now) : date)));
}

export const needsNewSignature = (datedFrom: number, what = 'record') =>
  new IdclawError(
    'DELEGATION_INVALID',
    `Undoing a revocation or extending an expiry takes a new signature. Sign a ${what} dated ${datedFrom} or later.`,
    { details: { reason: 'needs-new-signature', datedFrom } },
  );

/** Records are no secret, so a session and an old record must not give a subagent more than it has. */
export function requireNewIfLifting(
  record: DelegationRecord,
  known: KnownEntry,
  { expiresAt, now }: { expiresAt: number | null; now: number },
): void {
  const { entry } = known;
  const extendsExpiry = (expiresAt ?? Infinity) > (expiryOf(entry, record) ?? Infinity);
  if (!extendsExpiry && standingOf(record, known, now) === 'valid') return;
  const datedFrom = newFrom(heldUpTo(entry, record), known, { extendsExpiry, now });
  if (record.unixTimestamp < datedFrom) throw needsNewSignature(datedFrom);
}
