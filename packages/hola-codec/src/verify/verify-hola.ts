import { publicProfile } from '@idclaw/rodit-passport';
import { publicStatus } from '../delegation/entry.js';
import { type Hola, parseHola } from '../line/parse-hola.js';
import { examineSender, noteSuspension, type Sender } from './examine-sender.js';
import * as failures from './failures.js';
import { DEFAULT_CEILING_MS, isFresh, maxAgeFrom } from './freshness.js';
import { isAddressedTo, nonceUse } from './nonce-use.js';
import type { HolaVerification } from './verification.js';
import type { HolaVerifier } from './verifier.js';

export interface VerifyHolaOptions {
  /** The id of the agent that is verifying. Without it, only lines to `MUNDO` are its own. */
  self?: string;
  /** The recipient must be exactly this, in any case. `MUNDO` then no longer does. */
  expectedRecipient?: string;
  /** Passes a line that is addressed to someone else, with a warning. */
  allowOtherRecipient?: boolean;
  /** Default 300,000. */
  maxAgeMs?: number;
  /** A subagent's record, unchecked. */
  delegation?: unknown;
  includeProfile?: boolean;
}

export function subagentFields(hola: Hola, sender: Sender) {
  if (!hola.subagent) return undefined;
  return {
    isSubagentFormat: true as const,
    delegateId: hola.subagent.delegateId,
    issuerTokenId: hola.tokenId.toUpperCase(),
    delegation: { status: publicStatus(sender.delegation ?? 'missing') },
  };
}

/**
 * Runs every check on a line, and spends its nonce if all of them pass. A refusal is a result with
 * `verified: false`. It throws for a fault of form, and `SERVICE_UNAVAILABLE` when the registry or
 * the store does not answer.
 *
 * @example
 * const { verified, peerTokenId } = await verifyHola(line, { registry, nonces }, { self: ownId });
 */
export async function verifyHola(
  line: unknown,
  verifier: HolaVerifier,
  options: VerifyHolaOptions = {},
): Promise<HolaVerification> {
  const { nonces, clock = Date.now, maxAgeCeilingMs: ceilingMs = DEFAULT_CEILING_MS } = verifier;
  const { suspensions } = verifier;
  const { self, expectedRecipient } = options;
  const hola = parseHola(line);
  const maxAgeMs = maxAgeFrom(options.maxAgeMs, ceilingMs);
  const isRecordOptional = verifier.subagentPolicy === 'warn';
  const delegation = options.delegation ?? undefined;
  const evidence = { delegation, isRecordOptional, isRechecked: true };
  const sender = await examineSender(hola, evidence, verifier);
  const { failures: found, warnings } = sender;

  // Read after the slow steps, so that a line cannot outlive its stored nonce while it waits.
  const now = clock();
  const timestampFresh = isFresh(hola.signedAt, now, maxAgeMs);
  if (!timestampFresh) found.unshift(failures.stale(hola.signedAt, now, maxAgeMs));

  const isOwn = isAddressedTo(hola, self);
  if (!isOwn) warnings.push(failures.warning('RECIPIENT_MISMATCH'));
  const isRecipientRight =
    expectedRecipient === undefined
      ? isOwn || options.allowOtherRecipient
      : expectedRecipient.toUpperCase() === hola.recipient;
  if (!isRecipientRight) found.push(failures.wrongRecipient());

  const use = nonceUse('verify', hola, { self, now, ceilingMs });
  const outcome = found.length === 0 ? await nonces.spend(use) : undefined;
  const nonceReplaySafe = outcome ? outcome === 'spent' : !(await nonces.isSpent(use.key, now));
  if (!nonceReplaySafe)
    found.push(outcome === 'unprovable' ? failures.unprovable() : failures.replayed());
  // The store's reply told whether suspensions have changed, so this costs no round trip.
  if (sender.isActive && (await suspensions?.isSuspended(hola.tokenId, { afterStoreCall: true }))) {
    noteSuspension(sender);
  }

  const result: HolaVerification = {
    verified: outcome === 'spent' && sender.isActive,
    peerTokenId: hola.tokenId,
    destinatary: hola.recipient,
    checks: {
      tokenExists: sender.passport !== null,
      tokenActive: sender.isActive,
      timestampFresh,
      nonceReplaySafe,
      signatureValid: sender.hasValidSignature,
      checksumValid: true,
    },
    failureReasons: found.map(({ reasonCode }) => reasonCode),
    failureDetails: found,
    warnings,
    signatureVerificationImplemented: true,
  };
  if (expectedRecipient !== undefined) result.checks.destinataryMatch = isRecipientRight;
  if (!nonceReplaySafe) {
    result.nonceReplayDetails = { holaTimestamp: new Date(hola.signedAt).toISOString(), maxAgeMs };
  }
  if (hola.subagent) Object.assign(result, subagentFields(hola, sender));
  if (options.includeProfile && result.verified && sender.passport) {
    result.profile = publicProfile(sender.passport);
  }
  return result;
}
