import { IdclawError } from '@idclaw/error-envelope';
import { MAX_AHEAD_MS } from '../line/format.js';
import { type DelegationRecord, keyOf } from './record.js';
import type { KnownEntry } from './stored-entry.js';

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
  /** Format 1 lacks it. */
  keptAt?: number;
  /** The date, in seconds, of a later record that this one may have replaced. */
  heldUpTo?: number;
  /** The holder's own registration of this key. */
  registration: { at: number; unixTimestamp: number; expiresAt: number | null } | null;
}

/** A grant whose signature was checked. Times are Unix milliseconds, and keys are base64url. */
export interface SignedGrant {
  /** The grant itself, by which its signer can tell later what it signed. */
  jwt: string;
  grantId: string;
  publicKey: string;
  resources: string[];
  scopes: string[];
  issuedAt: number;
  expiresAt: number;
  /** The owner's key that signed it. */
  signedBy: string;
}

export interface KeptGrant extends SignedGrant {
  keptAt: number;
  /** When the holder registered it, unless a revocation came after. */
  registeredAt?: number;
}

/** All that is stored for one delegate id, as JSON. Times are Unix milliseconds. */
export interface Entry {
  version: typeof VERSION;
  /** The earliest expiry ever set. It binds every key that has no registration of its own. */
  expiresAt: number | null;
  revokedAt: number | null;
  /** One for each subagent key, the newest last. */
  kept: Kept[];
  /** The latest date, in seconds, of the records that made way for other keys. */
  droppedUpTo?: number;
  /** The newest last. They are no records: nothing that judges a line or a proof reads them. */
  grants?: KeptGrant[];
  /** The latest date, in seconds, of any grant that was kept here. */
  grantsUpTo?: number;
}

const VERSION = 1;
const MAX_KEYS_PER_ID = 8;

const earlier = (one: number | null, other: number | null) =>
  one === null || other === null ? (one ?? other) : Math.min(one, other);

const newestOf = (kept: Kept) => kept.heldUpTo ?? kept.record.unixTimestamp;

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

/** The latest date, in seconds, of any record of this key that the entry may have held. */
export function heldUpTo(entry: Entry, record: DelegationRecord): number {
  const kept = keptFor(entry, keyOf(record));
  return kept ? newestOf(kept) : (entry.droppedUpTo ?? -1);
}

/**
 * Tells what has ended a delegation of this id that was signed at `signedAt`, if anything has.
 * `registeredAt` is when the holder registered that very signature.
 */
export function endOf(
  { signedAt, registeredAt = -1 }: { signedAt: number; registeredAt?: number },
  { entry, lostAt, tenure }: KnownEntry,
): 'revoked' | 'forgotten' | undefined {
  const isEndedBy = (moment: number | null) =>
    moment !== null && signedAt <= moment + MAX_AHEAD_MS && registeredAt < moment;
  if (isEndedBy(entry.revokedAt)) return 'revoked';
  if (isEndedBy(lostAt)) return 'forgotten';
  // With no allowance for clocks, which would refuse the first records of every buyer.
  const isEarlier = tenure?.since && signedAt <= tenure.otherSeenAt && registeredAt < tenure.since;
  return isEarlier ? 'revoked' : undefined;
}

/** Judges a record that the current owner signed. */
export function standingOf(
  record: DelegationRecord,
  known: KnownEntry,
  now: number,
): DelegationVerdict {
  if (isDatedAhead(record, now)) return 'invalid';
  const { entry, tenure } = known;
  const kept = keptFor(entry, keyOf(record));
  const { unixTimestamp } = record;
  const registration = kept?.registration;
  const registeredAt = registration?.unixTimestamp === unixTimestamp ? registration.at : undefined;
  const end = endOf({ signedAt: unixTimestamp * 1000, registeredAt }, known);
  if (end) return end;
  // What was kept before the passport came back has ended, whatever its date.
  if (kept && unixTimestamp <= newestOf(kept)) {
    const keptAt = kept.keptAt ?? registeredAt ?? unixTimestamp * 1000;
    if (keptAt < (tenure?.since ?? 0)) return 'revoked';
  }
  return now >= (expiryOf(entry, record) ?? Number.POSITIVE_INFINITY) ? 'expired' : 'valid';
}

/** Makes room by dropping the oldest record, and a registered one only if there is no other. */
function withKept(entry: Entry, added: Kept): Entry {
  const held = heldUpTo(entry, added.record);
  const others = entry.kept.filter(({ record }) => keyOf(record) !== keyOf(added.record));
  const all = [...others, held > added.record.unixTimestamp ? { ...added, heldUpTo: held } : added];
  if (all.length <= MAX_KEYS_PER_ID) return { ...entry, kept: all };
  const dropped = all.find(({ registration }) => !registration) ?? (all[0] as Kept);
  const droppedUpTo = Math.max(entry.droppedUpTo ?? 0, newestOf(dropped));
  return { ...entry, droppedUpTo, kept: all.filter((kept) => kept !== dropped) };
}

/** Anyone may hand in a record, so this never touches an expiry or a revocation. */
export function withRecord(entry: Entry, signed: SignedRecord, keptAt: number): Entry {
  const known = keptFor(entry, keyOf(signed.record));
  const age = known ? known.record.unixTimestamp - signed.record.unixTimestamp : -1;
  if (age > 0 || (age === 0 && known?.signedBy === signed.signedBy)) return entry;
  return withKept(entry, { ...signed, keptAt, registration: known?.registration ?? null });
}

/** A later expiry extends this key alone, and an earlier one binds every key of the id. */
export function withRegistration(
  entry: Entry,
  signed: SignedRecord,
  { at, keptAt, expiresAt }: { at: number; keptAt: number; expiresAt: number | null },
): Entry {
  const kept = entry.kept.map(({ registration, ...kept }) => ({
    ...kept,
    registration: registration && {
      ...registration,
      expiresAt: earlier(registration.expiresAt, expiresAt),
    },
  }));
  const registration = { at, unixTimestamp: signed.record.unixTimestamp, expiresAt };
  const limited = { ...entry, expiresAt: earlier(entry.expiresAt, expiresAt), kept };
  return withKept(limited, { ...signed, keptAt, registration });
}

export function withRevocation(entry: Entry, now: number): Entry {
  // An instance whose clock is ahead of ours may have kept a record that `now` would not reach.
  const dates = [...entry.kept.map(({ record }) => record.unixTimestamp), entry.grantsUpTo ?? 0];
  const keptSince = dates.map((date) => date * 1000 - MAX_AHEAD_MS);
  return {
    ...entry,
    revokedAt: Math.max(entry.revokedAt ?? 0, now, ...keptSince),
    kept: entry.kept.map((kept) => ({ ...kept, registration: null })),
    grants: entry.grants?.map((grant) => ({ ...grant, registeredAt: undefined })),
  };
}
