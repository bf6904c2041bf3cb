import { IdclawError } from '@idclaw/error-envelope';
import { isTokenId } from '@idclaw/rodit-passport';
import type { DropStore } from '../drop-store.js';
import { parseHola } from '../line/parse-hola.js';
import { stale } from '../verify/failures.js';

/**
 * How long a dropped line waits, and for how many recipients one passport can leave one.
 *
 * @example
 * DROP_LIMITS.lifetimeMs; // 300000
 */
export const DROP_LIMITS = { lifetimeMs: 300_000, maxPerSigner: 100 } as const;

/** The reply of `PUT /api/hola/drop`. */
export interface DropReceipt {
  ok: true;
  /** When the line is deleted if nobody has taken it, in ISO 8601. */
  expiresAt: string;
}

/**
 * Leaves the caller's own line for its recipient to take, in place of any earlier one between the
 * two. It checks the line's form and age. The signature and the nonce are left to `takeHola`.
 *
 * @example
 * const { expiresAt } = await dropHola(line, { drops }, { caller: callerTokenId });
 */
export async function dropHola(
  line: unknown,
  { drops, clock = Date.now }: { drops: DropStore; clock?: () => number },
  { caller }: { caller: string },
): Promise<DropReceipt> {
  const { lifetimeMs, maxPerSigner } = DROP_LIMITS;
  const { tokenId: signer, signedAt, recipient: written } = parseHola(line);
  const recipient = written.toLowerCase();
  if (!isTokenId(recipient)) {
    const message = 'A dropped line must be addressed to a passport id, which is 12 letters.';
    const hint = "Sign a line for the peer's id. Nobody can take one that is for MUNDO.";
    throw new IdclawError('HOLA_DROP_RECIPIENT_INVALID', message, { details: { hint } });
  }
  const now = clock();
  const expiresAt = Math.min(signedAt, now) + lifetimeMs;
  if (expiresAt <= now) {
    const { description, ...details } = stale(signedAt, now, lifetimeMs);
    throw new IdclawError('HOLA_TIMESTAMP_INVALID', description, { details });
  }
  if (signer !== caller.toLowerCase()) {
    const message = `The line is from ${signer}. A passport can drop only its own lines.`;
    throw new IdclawError('PERMISSION_DENIED', message);
  }
  const drop = { recipient, signer, line: String(line).trim(), expiresAt };
  if (!(await drops.put(drop, { now, maxPerSigner }))) {
    const message = `Lines from this passport are already waiting for ${maxPerSigner} recipients. Try again when one is taken or expires, within ${lifetimeMs / 1000} s.`;
    throw new IdclawError('HOLA_DROP_LIMIT_REACHED', message, { details: { limit: maxPerSigner } });
  }
  return { ok: true, expiresAt: new Date(expiresAt).toISOString() };
}
