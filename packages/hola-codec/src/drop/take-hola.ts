import { IdclawError, isIdclawError } from '@idclaw/error-envelope';
import { isTokenId } from '@idclaw/rodit-passport';
import type { DropStore } from '../drop-store.js';
import { DEFAULT_CEILING_MS, maxAgeFrom } from '../verify/freshness.js';
import type { HolaVerification } from '../verify/verification.js';
import type { HolaVerifier } from '../verify/verifier.js';
import { verifyHola } from '../verify/verify-hola.js';
import { verifyOptionsFrom } from '../verify/verify-request.js';
import { DROP_LIMITS } from './drop-hola.js';

/** The reply of `POST /api/hola/drop/take`: a verdict, and the line that it is about. */
export interface TakenHola extends HolaVerification {
  hola: string;
}

function signerFrom(request: Record<string, unknown>): string | undefined {
  const [signer, other = signer] = ['expectedSigner', 'peerTokenId'].flatMap((name) => {
    const value = request[name];
    if (value == null) return [];
    if (typeof value === 'string' && isTokenId(value.toLowerCase())) return value.toLowerCase();
    throw new IdclawError('INVALID_PARAMETER', `"${name}" must be a passport id: 12 letters.`);
  });
  if (signer === other) return signer;
  const message = '"expectedSigner" and "peerTokenId" mean the same, and differ. Send one.';
  throw new IdclawError('INVALID_PARAMETER', message);
}

/**
 * Takes one line that was dropped for the caller, and verifies it. The line is gone whatever the
 * verdict. With none waiting it throws `HOLA_DROP_EMPTY`.
 *
 * @param request - A body of `POST /api/hola/drop/take`: `expectedSigner`, and verify's options.
 * @example
 * const { verified, hola } = await takeHola({ expectedSigner }, { ...verifier, drops }, { caller });
 */
export async function takeHola(
  request: Record<string, unknown>,
  verifier: HolaVerifier & { drops: DropStore },
  { caller }: { caller: string },
): Promise<TakenHola> {
  const { drops, clock = Date.now, maxAgeCeilingMs = DEFAULT_CEILING_MS } = verifier;
  // The whole request is checked first, so that a mistake in it costs no line.
  const signer = signerFrom(request);
  const options = verifyOptionsFrom(request, caller);
  maxAgeFrom(options.maxAgeMs, maxAgeCeilingMs);

  const drop = await drops.take({ recipient: caller.toLowerCase(), signer }, clock());
  if (!drop) {
    const message = `No line${signer ? ` from ${signer}` : ''} is waiting. A dropped line is taken once, and expires after ${DROP_LIMITS.lifetimeMs / 1000} s.`;
    throw new IdclawError('HOLA_DROP_EMPTY', message);
  }
  try {
    return { ...(await verifyHola(drop.line, verifier, options)), hola: drop.line };
  } catch (error) {
    // An outage is no verdict, and the caller's next try must not read as "nothing was sent".
    if (isIdclawError(error, 'SERVICE_UNAVAILABLE')) {
      const { maxPerSigner } = DROP_LIMITS;
      await drops.put(drop, { now: clock(), maxPerSigner, onlyIfEmpty: true });
    }
    throw error;
  }
}
