import type { NonceUse, SpendOutcome } from '@idclaw/hola-codec';
import { isSwept, type Span, type Swept } from './swept.js';

export interface Spent {
  keepUntil: number;
  /** The end of the grace in which the key may be used again, or 0 if it has none. */
  reuseUntil: number;
}

export interface DatedSpent extends Spent {
  /** When it was signed. That is one moment, unless it was stored in format 1, which kept no date. */
  dates: Span;
}

export interface NonceRecord extends DatedSpent {
  key: string;
}

/** What a store knows of the nonces that it does not have. */
export interface Forgotten {
  lostAt: number;
  swept: Swept;
}

/** The most that an accepted line or login can be dated ahead. */
export const MAX_AHEAD_MS = 30_000;
const MAX_KEY_LENGTH = 512;

/** Every comparison with NaN is false, which would read as "never used". */
export function checkUse({ key, signedAt, now, keepUntil, graceMs = 0 }: NonceUse): void {
  if (key.length > MAX_KEY_LENGTH) {
    throw new TypeError(`A nonce key has at most ${MAX_KEY_LENGTH} characters.`);
  }
  if (!Number.isFinite(signedAt + now + keepUntil + graceMs)) {
    throw new TypeError('The times of a nonce must be finite numbers.');
  }
}

export const spentBy = ({ signedAt, now, keepUntil, graceMs }: NonceUse): DatedSpent => ({
  dates: [Math.floor(signedAt), Math.ceil(signedAt)],
  keepUntil: Math.ceil(keepUntil),
  reuseUntil: graceMs ? Math.floor(now + graceMs) : 0,
});

export const isKept = (spent: Spent | undefined, now: number) =>
  spent !== undefined && now <= spent.keepUntil;

export const longerKept = <One extends Spent>(held: One | undefined, other: One): One =>
  held && held.keepUntil >= other.keepUntil ? held : other;

/** `first` means that the use counts once it has been stored. */
export function judgeUse(
  use: NonceUse,
  earlier: Spent | undefined,
  { lostAt, swept }: Forgotten,
): SpendOutcome | 'first' {
  // An expired record still counts against its own line, which a longer ceiling makes fresh again.
  if (earlier && isKept(earlier, Math.min(use.now, use.signedAt))) {
    const inGrace = use.graceMs && earlier.reuseUntil > 0 && use.now <= earlier.reuseUntil;
    return inGrace ? 'spent' : 'replayed';
  }
  if (isSwept(swept, use.key, use.signedAt)) return 'unprovable';
  return lostAt > 0 && use.signedAt <= lostAt + MAX_AHEAD_MS ? 'unprovable' : 'first';
}
