import { findSigningKey } from '@idclaw/near-keys';
import { isLive, type Passport } from '@idclaw/rodit-passport';
import type { DelegationVerdict } from '../delegation/entry.js';
import { judgeSubagent } from '../delegation/judge-subagent.js';
import type { Hola } from '../line/parse-hola.js';
import { decodeBase32 } from './base32.js';
import * as failures from './failures.js';
import { pooledUtf8 } from './pooled-utf8.js';
import { prefetchSender } from './prefetch-hola.js';
import type { HolaFailure, HolaWarning } from './verification.js';
import type { HolaVerifier } from './verifier.js';

/** All that can be known of a line's sender, whatever the time and the nonce. */
export interface Sender {
  passport: Passport | null;
  isActive: boolean;
  /** The keys that may have signed. */
  keys: readonly Uint8Array[];
  hasValidSignature: boolean;
  delegation: DelegationVerdict | undefined;
  /** In the order token, key, signature. */
  failures: HolaFailure[];
  warnings: HolaWarning[];
}

export interface SenderEvidence {
  delegation: unknown;
  isRecordOptional: boolean;
  /** Whether the caller asks about a suspension again, after its own call to the store. */
  isRechecked?: boolean;
}

const utf8 = new TextEncoder();

async function examineSubagent(
  sender: Sender,
  passport: Passport,
  { delegateId, publicKey: keyText }: NonNullable<Hola['subagent']>,
  evidence: SenderEvidence,
  verifier: HolaVerifier,
): Promise<void> {
  const publicKey = decodeBase32(keyText);
  if (publicKey?.length !== 32) {
    sender.failures.push(
      publicKey ? failures.subagentKeyWrongLength() : failures.subagentKeyUndecodable(),
    );
    return;
  }
  sender.keys = [publicKey];
  const verdict = await judgeSubagent(
    { tokenId: passport.tokenId, delegateId, publicKey },
    passport,
    evidence.delegation,
    verifier,
  );
  sender.delegation = verdict;
  if (verdict === 'missing' && evidence.isRecordOptional) {
    sender.warnings.push(failures.warning('DELEGATION_UNVERIFIED'));
  } else if (verdict !== 'valid') {
    sender.failures.push(failures.notDelegated(verdict));
  } else if (!verifier.delegations) {
    sender.warnings.push(failures.warning('DELEGATION_STATE_UNKNOWN'));
  }
}

export function noteSuspension(sender: Sender): void {
  sender.isActive = false;
  sender.failures.push(failures.tokenSuspended());
}

export async function examineSender(
  hola: Hola,
  evidence: SenderEvidence,
  verifier: HolaVerifier,
): Promise<Sender> {
  const { registry, trust, suspensions, clock = Date.now } = verifier;
  prefetchSender(hola.tokenId, verifier);
  const passport = await registry.passport(hola.tokenId);
  const sender: Sender = {
    passport,
    isActive: false,
    keys: [],
    hasValidSignature: false,
    delegation: hola.subagent && (evidence.delegation === undefined ? 'missing' : 'invalid'),
    failures: [],
    warnings: [],
  };
  if (!passport) {
    sender.failures.push(failures.tokenMissing());
    return sender;
  }

  const isInDates = isLive(passport, clock());
  sender.isActive = isInDates && !(await trust?.isRevoked(hola.tokenId));
  if (!sender.isActive) sender.failures.push(failures.tokenInactive(isInDates));
  if (await suspensions?.isSuspended(hola.tokenId, { afterStoreCall: evidence.isRechecked })) {
    noteSuspension(sender);
  }
  if (!trust || (await trust.kinship(passport)) === 'stranger') {
    sender.warnings.push(failures.warning('ISSUER_UNVERIFIED'));
  }

  if (hola.subagent) {
    await examineSubagent(sender, passport, hola.subagent, evidence, verifier);
  } else {
    sender.keys = await registry.ownerKeys(passport.ownerId);
    if (sender.keys.length === 0) sender.failures.push(failures.ownerHasNoKey());
  }
  if (sender.keys.length === 0) return sender;

  const signature = decodeBase32(hola.signature);
  const message = verifier.verifySignature
    ? utf8.encode(hola.signedText)
    : pooledUtf8(hola.signedText);
  sender.hasValidSignature =
    signature?.length === 64 &&
    (await findSigningKey(signature, message, sender.keys, verifier.verifySignature)) !== undefined;
  if (!sender.hasValidSignature) sender.failures.push(failures.signatureInvalid(!!hola.subagent));
  return sender;
}
