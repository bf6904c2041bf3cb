import { ANYONE } from '../line/format.js';
import type { Hola } from '../line/parse-hola.js';
import type { NonceUse } from '../nonce-store.js';

/** Covers the differences between the clocks of instances that share a store. */
const KEEP_MARGIN_MS = 60_000;

/**
 * Tells whether a line is addressed to this agent or to anyone.
 *
 * @example
 * isAddressedTo(parseHola(line), ownTokenId);
 */
export function isAddressedTo({ recipient }: Pick<Hola, 'recipient'>, self?: string): boolean {
  return recipient === ANYONE || recipient === self?.toUpperCase();
}

/** The keys are stored, so their form must never change. */
export function nonceUse(
  purpose: 'verify' | 'test',
  hola: Hola,
  { self, now, ceilingMs }: { self: string | undefined; now: number; ceilingMs: number },
): NonceUse {
  // A bystander spends a copy of its own, and so cannot burn a line that is meant for another.
  const spender = isAddressedTo(hola, self) ? '' : `:${self?.toLowerCase() ?? ''}`;
  return {
    key: `${purpose === 'verify' ? 'v' : 't'}:${hola.tokenId}:${hola.nonce}${spender}`,
    signedAt: hola.signedAt,
    now,
    keepUntil: hola.signedAt + ceilingMs + KEEP_MARGIN_MS,
  };
}
