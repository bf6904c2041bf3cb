import { type ErrorCode, IdclawError } from '@idclaw/error-envelope';
import { faultError, LAYOUT } from '../line/fault.js';
import { readLine } from '../line/parse-hola.js';
import { claimOf, type HolaSender, signHola } from '../line/sign-hola.js';
import { diagnoseSignature } from './diagnose-signature.js';
import { examineSender, type Sender } from './examine-sender.js';
import * as failures from './failures.js';
import { DEFAULT_CEILING_MS, isFresh, maxAgeFrom } from './freshness.js';
import { isAddressedTo, nonceUse } from './nonce-use.js';
import type { FailureReason, HolaFailure, HolaVerification } from './verification.js';
import type { HolaVerifier } from './verifier.js';
import { subagentFields } from './verify-hola.js';
import { expectedRecipientFrom } from './verify-request.js';

/** The reply of `POST /api/testhola`. */
export interface HolaSelfTest
  extends Pick<
    HolaVerification,
    | 'peerTokenId'
    | 'destinatary'
    | 'warnings'
    | 'isSubagentFormat'
    | 'delegateId'
    | 'issuerTokenId'
    | 'delegation'
  > {
  valid: true;
  /** False for a subagent whose line is right but whose delegation is unknown. */
  peerVerified: boolean;
  /** The server's own line, addressed to the caller. */
  hola: string;
  serverTokenId: string;
  serverDestinatary: string;
  serverTimestamp: string;
  checks: Record<string, boolean>;
}

interface SelfTestOptions {
  caller: string;
  server: HolaSender;
  delegation?: unknown;
  /** A line for this recipient gets no `RECIPIENT_MISMATCH`. Anything but a string is refused. */
  expectedRecipient?: unknown;
}

const documentation = [
  '/api/mcp/resource/guide:troubleshooting',
  '/api/mcp/resource/skills:skills',
];
const FORM_CHECKS = {
  formatValid: true,
  checksumValid: true,
  timestampValid: true,
  noncetsValid: true,
};
const STAGES: Partial<Record<FailureReason, [ErrorCode, string]>> = {
  timestamp_stale_or_future: ['HOLA_TIMESTAMP_INVALID', 'timestamp_freshness_validation'],
  nonce_replay: ['HOLA_VALIDATION_FAILED', 'nonce_replay_validation'],
};
const REASONS: Partial<Record<FailureReason, string>> = {
  signature_invalid: 'signature_mismatch',
  subagent_public_key_decode_failed: 'public_key_decode_failed',
  subagent_public_key_invalid_length: 'public_key_unavailable',
};

function refusal(failure: HolaFailure, checks: object, facts: object = {}): IdclawError {
  const { reasonCode, description, hint } = failure;
  const [code, stage] = STAGES[reasonCode] ?? ['HOLA_SIGNATURE_INVALID', 'signature_verification'];
  const details = { valid: false, stage, reasonCode: REASONS[reasonCode] ?? reasonCode, hint };
  return new IdclawError(code, description, {
    details: {
      ...details,
      checks: { ...FORM_CHECKS, ...checks },
      ...facts,
      documentation,
      example: LAYOUT,
    },
  });
}

function senderChecks({ passport, isActive, keys, hasValidSignature, failures: found }: Sender) {
  const isKeyRefused = found.some(({ reasonCode }) => reasonCode === 'public_key_unavailable');
  return {
    tokenExists: passport !== null,
    tokenActive: isActive,
    publicKeyAvailable: isActive && keys.length > 0 && !isKeyRefused,
    signatureValid: hasValidSignature,
  };
}

/**
 * Tests an agent's own line and answers with the server's, as `POST /api/testhola` does. The first
 * failure is thrown with a diagnosis. Its nonces are apart from those of `verifyHola`, so a tested
 * line can still be sent.
 *
 * @example
 * const { hola } = await selfTestHola(line, verifier, { caller: callerTokenId, server });
 */
export async function selfTestHola(
  line: unknown,
  verifier: HolaVerifier,
  options: SelfTestOptions,
): Promise<HolaSelfTest> {
  const { caller, server, delegation } = options;
  const { clock = Date.now, maxAgeCeilingMs = DEFAULT_CEILING_MS } = verifier;
  const hola = readLine(line);
  if ('reasonCode' in hola) throw faultError(hola, { documentation, example: hola.example });
  const expectedRecipient = expectedRecipientFrom(options.expectedRecipient);

  const now = clock();
  const maxAgeMs = maxAgeFrom(undefined, maxAgeCeilingMs);
  if (!isFresh(hola.signedAt, now, maxAgeMs)) {
    const ages = {
      ageSeconds: Math.round((now - hola.signedAt) / 1000),
      maxAgeSeconds: maxAgeMs / 1000,
    };
    throw refusal(failures.stale(hola.signedAt, now, maxAgeMs), { timestampFresh: false }, ages);
  }

  const evidence = { delegation: delegation ?? undefined, isRecordOptional: true };
  const sender = await examineSender(hola, evidence, verifier);
  const checks = { timestampFresh: true, ...senderChecks(sender) };
  const [first] = sender.failures;
  if (first) {
    const isMismatch = first.reasonCode === 'signature_invalid';
    const hint =
      (isMismatch && (await diagnoseSignature(String(line), hola, sender.keys))) || first.hint;
    const tokenExpired = first.reasonCode === 'token_expired';
    const facts = { ...senderChecks(sender), tokenExpired, ...subagentFields(hola, sender) };
    throw refusal({ ...first, hint }, checks, facts);
  }

  const use = nonceUse('test', hola, { self: caller, now, ceilingMs: maxAgeMs });
  const outcome = await verifier.nonces.spend(use);
  if (outcome !== 'spent') {
    const failure = outcome === 'unprovable' ? failures.unprovable() : failures.replayed();
    throw refusal(failure, { ...checks, nonceReplaySafe: false }, subagentFields(hola, sender));
  }
  if (!isAddressedTo(hola, caller) && !isAddressedTo(hola, expectedRecipient)) {
    sender.warnings.push(failures.warning('RECIPIENT_MISMATCH'));
  }
  return {
    valid: true,
    peerTokenId: hola.tokenId,
    destinatary: hola.recipient,
    peerVerified: sender.delegation !== 'missing',
    ...subagentFields(hola, sender),
    // Addressed to anyone but the caller, it would let the caller pose as the server.
    hola: await signHola(server, { recipient: caller, now }),
    serverTokenId: claimOf(server).tokenId,
    serverDestinatary: caller.toUpperCase(),
    serverTimestamp: new Date(now).toISOString(),
    checks: { ...FORM_CHECKS, ...checks, nonceReplaySafe: true },
    warnings: sender.warnings,
  };
}
