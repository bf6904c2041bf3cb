import type { NonceUse } from '@idclaw/hola-codec';
import type { AuthSettings } from '../auth-options.js';
import { refusal } from './refusal.js';

const MAX_AGE_MS = 300_000;
const MAX_AHEAD_MS = 30_000;
// Covers the differences between the clocks of instances that share a store.
const KEEP_MARGIN_MS = 60_000;

type Signed = 'login' | 'proof';

export function requireFresh(what: Signed, signedAt: number, now: number): void {
  if (now - signedAt <= MAX_AGE_MS && signedAt - now <= MAX_AHEAD_MS) return;
  const seconds = Math.round(Math.abs(now - signedAt) / 1000);
  const offset = signedAt < now ? `${seconds} s old, over 300` : `${seconds} s ahead, over 30`;
  throw refusal('LOGIN_CHALLENGE_TIMESTAMP_INVALID', `The ${what}'s time is ${offset}.`);
}

export async function spendOnce(
  what: Signed,
  use: Pick<NonceUse, 'key' | 'signedAt' | 'graceMs'>,
  { nonces, clock }: AuthSettings,
): Promise<void> {
  // Checked again after the slow steps, so that nothing can outlive its stored key.
  const now = clock();
  requireFresh(what, use.signedAt, now);
  const keepUntil = use.signedAt + MAX_AGE_MS + KEEP_MARGIN_MS;
  const outcome = await nonces.spend({ ...use, now, keepUntil });
  if (outcome === 'spent') return;
  throw refusal(
    'LOGIN_NONCE_REPLAY',
    outcome === 'replayed'
      ? `This ${what} was used before. Sign a new one.`
      : `The store lost its memory and cannot tell whether this ${what} was used. Sign a new one in 30 s.`,
  );
}
