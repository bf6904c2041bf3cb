import type { NonceUse, SpendOutcome } from '@idclaw/hola-codec';

export interface Spent {
  keepUntil: number;
  /** The end of the grace in which the key may be used again, or 0 if it has none. */
  reuseUntil: number;
}

export interface NonceRecord extends Spent {
  key: string;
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

export const spentBy = ({ now, keepUntil, graceMs }: NonceUse): Spent => ({
  keepUntil: Math.ceil(keepUntil),
  reuseUntil: graceMs ? Math.floor(now + graceMs) : 0,
});

export const isKept = (spent: Spent | undefined, now: number): spent is Spent =>
  spent !== undefined && now <= spent.keepUntil;

export const longerKept = (held: Spent | undefined, other: Spent): Spent =>
  held && held.keepUntil >= other.keepUntil ? held : other;

/** `first` means that the use counts once it has been stored. */
export function judgeUse(
  use: NonceUse,
  earlier: Spent | undefined,
  lostAt: number,
): SpendOutcome | 'first' {
  if (isKept(earlier, use.now)) {
    const inGrace = use.graceMs && earlier.reuseUntil > 0 && use.now <= earlier.reuseUntil;
    return inGrace ? 'spent' : 'replayed';
  }
  return lostAt > 0 && use.signedAt <= lostAt + MAX_AHEAD_MS ? 'unprovable' : 'first';
}
