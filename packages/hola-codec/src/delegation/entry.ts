import { IdclawError } from '@idclaw/error-envelope';
import { MAX_AHEAD_MS } from '../line/format.js';
import { type DelegationRecord, keyOf } from './record.js';

export type DelegationStatus = 'valid' | 'missing' | 'invalid' | 'expired' | 'revoked';
/** `forgotten`: the store may have lost this record's revocation. It counts as revoked. */
export type DelegationVerdict = DelegationStatus | 'forgotten';

export const publicStatus = (verdict: DelegationVerdict): DelegationStatus =>
  verdict === 'forgotten' ? 'revoked' : verdict;

/** A record whose signature was checked. */
export interface SignedRecord {
  record: DelegationRecord;
  /** The owner's key that signed it. The record holds only while the owner has that key. */
  signedBy: string;
}

interface Kept extends SignedRecord {
  /** The holder's own registration of this key. */
  registration: { at: number; unixTimestamp: number; expiresAt: number | null } | null;
}

/** All that is stored for one delegate id, as JSON. Times are Unix milliseconds. */
export interface Entry {
  version: typeof VERSION;
  /** The earliest expiry ever set. It binds every key that has no registration of its own. */
  expiresAt: number | null;
  revokedAt: number | null;
  /** One for each subagent key, the newest last. */
  kept: Kept[];
}

const VERSION = 1;
const MAX_KEYS_PER_ID = 8;

const earlier = (one: number | null, other: number | null) =>
  one === null || other === null ? (one ?? other) : Math.min(one, other);

export function parseEntry(stored: string | null): Entry {
  if (stored === null) return { version: VERSION, expiresAt: null, revokedAt: null, kept: [] };
  let cause: unknown;
  try {
    const entry = JSON.parse(stored);
    if (entry.version === VERSION) return entry;
  } catch (error) {
    cause = error;
  }
  const message = 'A stored delegation is damaged, or was written by a newer version.';
  throw new IdclawError('STORE_UNUSABLE', message, { cause });
}

export function keptFor(entry: Entry, key: string): Kept | undefined {
  return entry.kept.find(({ record }) => keyOf(record) === key);
}

export function expiryOf(entry: Entry, record: DelegationRecord): number | null {
  return (keptFor(entry, keyOf(record))?.registration ?? entry).expiresAt;
}

export function isDatedAhead(record: DelegationRecord, now: number): boolean {
  return record.unixTimestamp * 1000 > now + MAX_AHEAD_MS;
}

/** Judges a record that the current owner signed. */
export function standingOf(
  record: DelegationRecord,
  entry: Entry,
  { now, lostAt }: { now: number; lostAt: number | null },
): DelegationVerdict {
  if (isDatedAhead(record, now)) return 'invalid';
  const registration = keptFor(entry, keyOf(record))?.registration;
  const isEndedBy = (moment: number | null) =>
    moment !== null &&
    !isDatedAhead(record, moment) &&
    !(registration?.unixTimestamp === record.unixTimestamp && registration.at >= moment);
  if (isEndedBy(entry.revokedAt)) return 'revoked';
  if (isEndedBy(lostAt)) return 'forgotten';
  return now >= (expiryOf(entry, record) ?? Number.POSITIVE_INFINITY) ? 'expired' : 'valid';
}

/** Makes room by dropping the oldest record, and a registered one only if there is no other. */
function withKept(others: Kept[], added: Kept): Kept[] {
  const all = [...others, added];
  if (all.length <= MAX_KEYS_PER_ID) return all;
  const dropped = all.find(({ registration }) => !registration) ?? all[0];
  return all.filter((kept) => kept !== dropped);
}

/** Anyone may hand in a record, so this never touches an expiry or a revocation. */
export function withRecord(entry: Entry, signed: SignedRecord): Entry {
  const known = keptFor(entry, keyOf(signed.record));
  if (known && known.record.unixTimestamp > signed.record.unixTimestamp) return entry;
  const others = entry.kept.filter((kept) => kept !== known);
  const registration = known?.registration ?? null;
  return { ...entry, kept: withKept(others, { ...signed, registration }) };
}

/** A later expiry extends this key alone, and an earlier one binds every key of the id. */
export function withRegistration(
  entry: Entry,
  signed: SignedRecord,
  { at, expiresAt }: { at: number; expiresAt: number | null },
): Entry {
  const others = entry.kept
    .filter(({ record }) => keyOf(record) !== keyOf(signed.record))
    .map(({ registration, ...kept }) => ({
      ...kept,
      registration: registration && {
        ...registration,
        expiresAt: earlier(registration.expiresAt, expiresAt),
      },
    }));
  const registration = { at, unixTimestamp: signed.record.unixTimestamp, expiresAt };
  return {
    ...entry,
    expiresAt: earlier(entry.expiresAt, expiresAt),
    kept: withKept(others, { ...signed, registration }),
  };
}

export function withRevocation(entry: Entry, now: number): Entry {
  // An instance whose clock is ahead of ours may have kept a record that `now` would not reach.
  const keptSince = entry.kept.map(({ record }) => record.unixTimestamp * 1000 - MAX_AHEAD_MS);
  return {
    ...entry,
    revokedAt: Math.max(entry.revokedAt ?? 0, now, ...keptSince),
    kept: entry.kept.map((kept) => ({ ...kept, registration: null })),
  };
}
